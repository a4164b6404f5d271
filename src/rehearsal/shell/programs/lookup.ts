import { baseName } from '../../../base/paths';
import { childOf } from '../disk';
import { failed, printed, type Process, type Program, type Result } from '../process';
import { absolutePath, ENTER } from '../user-files';

/** Programs that a NAS is expected to have. Any other name is taken to be missing there too. */
const ON_DSM = new Set(
  (
    'cmp crontab curl dd depmod df dmesg docker free get_key_value getent groups gunzip gzip ' +
    'hostname ifconfig insmod ip iptables killall ldconfig logger lsmod mknod modprobe mount ' +
    'netstat nginx nproc openssl pgrep php pidof pkill ps python python3 rmmod rsync servicetool ' +
    'start-stop-daemon su sudo sysctl systemctl tar ulimit umount uuidgen wget xz zcat'
  ).split(' '),
);

/** Programs that leave no files for a script to find. */
const REPORTS_ONLY =
  /^(syno(dsmnotify|notify|getkeyvalue|logset1?)|get_key_value|logger|df|free|hostname|netstat|pgrep|pidof|pkill|killall|ps)$/;

export const mayTouchFiles = (program: string) => !REPORTS_ONLY.test(program);
export const isOnDsm = (name: string) => /^syno\w+$/.test(name) || ON_DSM.has(name);

/** The path that a command's name stands for. */
export function findProgram(name: string, { files, cwd, env }: Process): string | undefined {
  if (name.includes('/')) return absolutePath(cwd, name);
  return (env.PATH ?? '/usr/bin')
    .split(':')
    .map((folder) => childOf(absolutePath(cwd, folder || '.'), name))
    .find((path) => {
      const node = files.peek(path);
      return node?.type === 'file' && files.rights(node) & ENTER;
    });
}

/** What `which` and `command -v` answer. */
export function pathOfProgram(name: string, process: Process): Result {
  const path = findProgram(name, process);
  if (path && process.files.peek(path)) return printed(`${path}\n`);
  const { machine, trace } = process;
  if (path && !machine.mightExist(path)) return failed('');
  trace.doubt(`Whether a NAS has ${name} is not known.`);
  const program = baseName(name);
  const isPresent = isOnDsm(program) || machine.standIns.has(program);
  return isPresent ? printed(`${path ?? `/usr/bin/${name}`}\n`) : failed('');
}

export const which: Program = ([name = ''], process) => pathOfProgram(name, process);

/** There is no process table, so these are recorded too, and answer from the jobs that are taken to run. */
export const processSearch =
  (program: 'pidof' | 'pgrep' | 'pkill' | 'killall'): Program =>
  (args, process) => {
    const { machine } = process;
    const wanted = args.findLast((arg) => !arg.startsWith('-')) ?? '';
    const pids = [...machine.daemons.values()].flatMap(({ pid, command }) =>
      command.includes(wanted) ? pid : [],
    );
    const ends = program.includes('kill');
    if (ends) for (const pid of pids) machine.endDaemon(pid);
    const usual = pids.length > 0 ? printed(ends ? '' : `${pids.join('\n')}\n`) : failed('');
    return notRun([program, ...args], process, usual);
  };

/** Records a call that cannot be played, and answers for it. */
export function notRun(words: readonly string[], process: Process, usual = printed()): Result {
  const { machine, trace, job } = process;
  const program = baseName(words[0] ?? '');
  const chosen = machine.standIns.get(program);
  if (mayTouchFiles(program)) machine.skippedPrograms.add(program);
  const isDaemon = !chosen && usual.exitCode === 0 && !isOnDsm(program);
  if (job && isDaemon) {
    trace.skip({ program, words, exitCode: undefined, output: '' });
    job.park(words.join(' '));
    return printed();
  }
  const { exitCode, output } = chosen ?? { exitCode: usual.exitCode, output: usual.stdout };
  trace.skip({ program, words, exitCode, output });
  return chosen ? { stdout: output.replace(/[^\n]$/, '$&\n'), stderr: '', exitCode } : usual;
}
