import { failed, printed, Unsupported, type Program } from '../process';
import { absolutePath } from '../user-files';
import { readOptions } from './options';

/** A job that sleeps this long in all is taken to be a daemon's loop. */
const DAEMON_SLEEP_SECONDS = 5;
const SECONDS: Record<string, number> = { m: 60, h: 3600, d: 86_400 };

/** No time passes. */
export const sleep: Program = ([time = ''], { job, trace }) => {
  const seconds =
    time === 'infinity' ? Infinity : parseFloat(time) * (SECONDS[time.slice(-1)] ?? 1);
  if (Number.isNaN(seconds)) return failed(`sleep: invalid time interval '${time}'`);
  if (job) {
    job.sleptSeconds += Math.max(seconds, 0.5);
    if (job.sleptSeconds >= DAEMON_SLEEP_SECONDS) job.park(trace.at?.file ?? 'sleep');
  }
  return printed();
};

const HARMLESS_SIGNALS = /^(SIG)?(0|1|HUP|USR[12]|10|12|CONT)$/i;

export const kill: Program = (args, { machine, files, trace }) => {
  const words = args.filter((arg) => arg !== '--');
  const named = words[0] === '-s' ? words.splice(0, 2)[1] : undefined;
  const signal = named ?? (words[0]?.startsWith('-') ? words.shift()?.slice(1) : 'TERM') ?? '';
  if (words.length === 0) return failed('kill: usage: kill [-s sigspec | -sigspec] pid ...', 2);
  const errors = words.flatMap((word) => {
    if (!/^-?\d+$/.test(word)) return `kill: ${word}: arguments must be process or job IDs`;
    const daemon = machine.daemons.get(Math.abs(Number(word)));
    if (!daemon) return `kill: (${word}) - No such process`;
    trace.chiefDoubt('Whether the background program really runs can be seen only on a NAS.');
    const { id, name } = files.account;
    if (id !== 0 && name !== daemon.user) return `kill: (${word}) - Operation not permitted`;
    if (!HARMLESS_SIGNALS.test(signal)) machine.endDaemon(daemon.pid);
    return [];
  });
  return errors.length > 0 ? failed(errors.join('\n')) : printed();
};

export const env: Program = (args, process) => {
  const options = readOptions(args, 'iu:', true);
  const variables = new Map(options.has('i') ? [] : Object.entries(process.env));
  variables.delete(options.value('u') ?? '');
  const words = options.operands;
  for (let word = words[0]; word?.includes('='); word = words[0]) {
    variables.set(word.slice(0, word.indexOf('=')), word.slice(word.indexOf('=') + 1));
    words.shift();
  }
  if (words[0]) return process.spawn(words, { ...process, env: Object.fromEntries(variables) });
  return printed(Array.from(variables, ([name, value]) => `${name}=${value}\n`).join(''));
};

/** A program that only starts another, after its own options and this many operands. */
export const launcher =
  (known: string, ownOperands = 0): Program =>
  (args, process) => {
    const words = readOptions(args, known, true).operands.slice(ownOperands);
    return words.length > 0 ? process.spawn(words, process) : failed('missing operand', 125);
  };

/** Nothing else runs, so the lock is always free. */
export const flock: Program = (args, process) => {
  const [lock = '', first, ...rest] = readOptions(args, 'enosuxw:', true).operands;
  if (first === undefined) return printed();
  const path = absolutePath(process.cwd, lock);
  if (!process.files.peek(path)) process.files.write(path, '');
  return process.spawn(first === '-c' ? ['/bin/sh', '-c', ...rest] : [first, ...rest], process);
};

export const uname: Program = (args, { machine }) => {
  const answer = { '-s': 'Linux', '-m': machine.hardware }[args.join(' ') || '-s'];
  if (typeof answer !== 'string') throw new Unsupported();
  return printed(`${answer}\n`);
};
