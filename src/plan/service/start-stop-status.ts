import type { ProjectDocument } from '../../project/schema/document';
import type { Service } from '../../project/schema/service';
import {
  answerKeyOf,
  answerKeysOf,
  DEFAULT_START_SECONDS,
  DEFAULT_STOP_SECONDS,
  defaultAnswer,
  partsOfService,
  servicePort,
} from '../../project/service/service';
import {
  ANSWERS_FOLDER,
  answerVariable,
  DATA_DIR,
  lines,
  literal,
  pathWord,
  script,
  shellWord,
} from './shell';

const MAX_LOG_BYTES = 5_000_000;

const LOAD_ANSWER = `# Sets $answer to what postinst saved for key $1, or else to $2. The file is read, never run.
load_answer() {
  answer=$2
  [ -f "$DATA_DIR/${ANSWERS_FOLDER}/$1" ] || return 0
  # The dot protects line breaks at the end.
  answer=$(cat "$DATA_DIR/${ANSWERS_FOLDER}/$1" && echo .)
  answer=\${answer%.}
}`;

const PROCESS_CONTROL = `# A pid is given out again, but never with the same start time in the same boot.
stamp_of() {
  cat /proc/sys/kernel/random/boot_id 2>/dev/null
  sed 's/.*) //' "/proc/$1/stat" 2>/dev/null | cut -d ' ' -f 20
}

# Also sets $pid. The order matters: the process may vanish between two of these tests.
is_running() {
  pid=$(cat "$pid_file" 2>/dev/null)
  [ -n "$pid" ] && ! grep -q '^State:.*zombie' "/proc/$pid/status" 2>/dev/null &&
    [ "$(stamp_of "$pid")" = "$(cat "$stamp_file" 2>/dev/null)" ] &&
    kill -0 "$pid" 2>/dev/null
}

has_children() {
  grep -q ") [^Z] [0-9]* $pid " /proc/[0-9]*/stat 2>/dev/null
}

# Reaches whatever the program has started, too.
signal() {
  kill "-$1" "-$pid" 2>/dev/null || kill "-$1" "$pid" 2>/dev/null
}

# Empties the log in place, as the program may have it open.
trim_log() {
  [ -f "$log_file" ] && [ "$(wc -c <"$log_file")" -gt "$max_log_bytes" ] || return 0
  tail -c "$max_log_bytes" "$log_file" >"$log_file.1" && : >"$log_file"
}

start_service() {
  is_running && return 0
  mkdir -p "$DATA_DIR" || return 1
  trim_log
  echo "$(date): starting" >>"$log_file"
  run_program >>"$log_file" 2>&1 </dev/null &
  pid=$!
  echo "$pid" >"$pid_file"
  stamp_of "$pid" >"$stamp_file"
  sleep "$start_seconds"
  is_running && return 0

  has_children && signal KILL
  rm -f "$pid_file" "$stamp_file"
  {
    echo 'The program ended right after it started. It must keep running in the foreground. Its log ends:'
    tail -n 5 "$log_file"
  } | tee -a "\${SYNOPKG_TEMP_LOGFILE:-/dev/null}"
  return 1
}

stop_service() {
  if is_running; then
    signal TERM
    waited=0
    while is_running || has_children; do
      if [ "$waited" -ge "$stop_seconds" ]; then
        echo "$(date): killed, as it did not stop within $stop_seconds s" >>"$log_file"
        signal KILL
        sleep 1
        break
      fi
      sleep 1
      waited=$((waited + 1))
    done
    is_running && return 1
  fi
  rm -f "$pid_file" "$stamp_file"
}`;

const dispatch = (command: string) => `case "$1" in
  start) start_service ;;
  stop) stop_service ;;
  status)
${lines(
  '    trim_log',
  '    is_running && exit 0',
  !command.startsWith('/') && '    [ -e "$program" ] || exit 150 # broken: install it again',
  '    [ -f "$pid_file" ] && exit 1 # died, and left its pid file',
  '    exit 3 # stopped',
)}
    ;;
  log) echo "$log_file" ;;
  prestart | prestop) exit 0 ;;
esac`;

function runProgram(document: ProjectDocument, service: Service): string {
  const portKey = answerKeyOf(service.port);
  const port = servicePort(document) ?? '';
  const hasPort =
    service.port !== undefined ||
    partsOfService(service).some((part) => 'variable' in part && part.variable === 'PORT');
  const environment = Object.entries(service.env ?? {}).map(
    ([name, value]) => `${name}=${shellWord(value)}`,
  );
  const folder = service.workingFolder ? pathWord(service.workingFolder) : '"$DATA_DIR"';

  return lines(
    'run_program() {',
    ...answerKeysOf(service).flatMap((key) => [
      `  load_answer ${key} ${literal(defaultAnswer(document, key))}`,
      `  ${answerVariable(key)}=$answer`,
    ]),
    hasPort &&
      `  export PORT=${portKey ? `"\${${answerVariable(portKey)}:-${port}}"` : port || "''"}`,
    '  # An upgrade wipes the home folder that DSM 6 gives.',
    '  export HOME="$DATA_DIR"',
    `  cd ${folder} || exit 1`,
    `  set -- ${['"$program"', ...(service.args ?? []).map(shellWord)].join(' ')}`,
    '  # A process group of its own lets stop reach its children.',
    '  setsid=$(command -v setsid) && set -- "$setsid" "$@"',
    // In one command, no variable changes before every value has been read.
    environment.length > 0 && `  export ${environment.join(' \\\n    ')}`,
    '  exec "$@"',
    '}',
  );
}

export function startStopStatus(
  document: ProjectDocument,
  service: Service,
  command: string,
): string {
  const program = command.startsWith('/') ? literal(command) : `"$PACKAGE_DIR"/${literal(command)}`;
  return script(
    'Runs the program in the background, on DSM 6 and DSM 7.',
    lines(
      'export PACKAGE_DIR="$SYNOPKG_PKGDEST"',
      `export DATA_DIR=${DATA_DIR}`,
      `program=${program}`,
      'pid_file="$DATA_DIR/service.pid"',
      'stamp_file="$DATA_DIR/service.stamp"',
      'log_file="$DATA_DIR/service.log"',
      `max_log_bytes=${MAX_LOG_BYTES}`,
      `start_seconds=${service.startSeconds ?? DEFAULT_START_SECONDS}`,
      `stop_seconds=${service.stopSeconds ?? DEFAULT_STOP_SECONDS}`,
    ),
    runProgram(document, service),
    answerKeysOf(service).length > 0 && LOAD_ANSWER,
    PROCESS_CONTROL,
    dispatch(command),
  );
}
