import type { ResolvedCommandContext } from 'just-bash/browser';
import { formatMode } from '../../base/entry';
import { BUILTINS, functionMark, jobStatus, STATE } from './hooks';
import { failed, printed, type Process, type Result } from './process';
import { pathOfProgram } from './programs/lookup';
import { runTool } from './programs/tools';

type Builtin = (
  args: string[],
  process: Process,
  shell: Pick<ResolvedCommandContext, 'env' | 'assignShellVariable'>,
) => Result | Promise<Result>;

/** Signals never arrive here, so only EXIT matters. */
const trap: Builtin = ([owner = '', ...words], { trace }, { env }) => {
  const [action = '', ...signals] = words[0] === '--' ? words.slice(1) : words;
  const isExit = (signal: string) => /^(0|exit)$/i.test(signal);
  if (signals.length === 0 ? isExit(action) : signals.some(isExit)) {
    env.set(STATE.trapOwner, action === '-' || signals.length === 0 ? '' : owner);
    env.set(STATE.exitTrap, action);
  }
  if (signals.some((signal) => /^(err|debug|return)$/i.test(signal))) {
    trace.doubt('Traps on ERR, DEBUG and RETURN do not run here.');
  }
  return printed();
};

const umask: Builtin = ([mask], { files, trace }, { env }) => {
  if (mask === undefined) return printed(`${formatMode(files.umask)}\n`);
  if (/^[0-7]{1,4}$/.test(mask)) env.set(STATE.umask, String(parseInt(mask, 8)));
  else trace.doubt('Only an octal umask can be played.');
  return printed();
};

const wait: Builtin = (pids, { machine, trace, job }, { env }) => {
  const awaited = pids.length > 0 ? pids : [env.get(STATE.lastJob)];
  const running = awaited.flatMap((pid) => machine.daemons.get(Number(pid)) ?? []);
  for (const { pid, command } of running) {
    machine.endDaemon(pid);
    // A job that waits for a daemon is one itself.
    if (job) job.park(command);
    else trace.doubt(`It waits for ${command}, which is taken to end.`);
  }
  const last = pids.at(-1);
  return failed('', last === undefined ? 0 : Number(env.get(jobStatus(last)) ?? 127));
};

const command: Builtin = (args, process, { env }) => {
  const start = args.findIndex((arg) => !arg.startsWith('-'));
  const name = args[start];
  if (name === undefined) return printed();
  if (!/v/i.test(args.slice(0, start).join(''))) return process.spawn(args.slice(start), process);
  const isOwn = BUILTINS.has(name) || SHELL_BUILTINS.has(name) || env.has(functionMark(name));
  return isOwn ? printed(`${name}\n`) : pathOfProgram(name, process);
};

const printf: Builtin = async (args, process, shell) => {
  const [option, variable = '', ...rest] = args;
  if (option !== '-v') return process.spawn(['/usr/bin/printf', ...args], process);
  const result = await runTool('printf', rest, process);
  await shell.assignShellVariable?.(variable, result.stdout);
  return { ...result, stdout: '' };
};

const builtIn =
  (name: string): Builtin =>
  (args, process) =>
    process.spawn([`/usr/bin/${name}`, ...args], process);

/** Builtins that the interpreter lacks or gets wrong. */
export const SHELL_BUILTINS = new Map<string, Builtin>(
  Object.entries({
    trap,
    umask,
    wait,
    command,
    printf,
    echo: builtIn('echo'),
    kill: builtIn('kill'),
    pwd: builtIn('pwd'),
    disown: () => printed(),
  } satisfies Record<string, Builtin>),
);
