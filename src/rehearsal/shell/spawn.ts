import { readBytes, sliceContent } from '../../base/content';
import { baseName } from '../../base/paths';
import { looksBinary } from '../../base/text';
import { folderOf } from './disk';
import { fromBytesIfUtf8 } from './interpreter-files';
import { failed, Unsupported, type Process, type Result } from './process';
import { PROGRAMS, SHELLS } from './programs';
import { findProgram, isOnDsm, notRun } from './programs/lookup';
import { isTool, runTool } from './programs/tools';
import { Shell, type Invocation } from './shell';
import { LIMITS } from './trace';
import { absolutePath, ENTER, FileError } from './user-files';

/** Starts a program: a script, one that is played here, or one that can only be recorded. */
export async function spawn(words: readonly string[], parent: Process): Promise<Result> {
  const process = { ...parent, depth: parent.depth + 1 };
  const { trace, files, machine } = process;
  const [name = '', ...args] = words;
  trace.countCommand(words);
  if (process.depth > LIMITS.nesting) trace.stop('nesting');
  if (process.signal.aborted) return failed('');

  const path = findProgram(name, process);
  if (path === undefined) {
    if (isOnDsm(name)) return notRun(words, process);
    const notFound = failed(`${name}: command not found`, 127);
    return /^[\w.+-]+$/.test(name) ? notRun(words, process, notFound) : notFound;
  }
  if (!files.peek(path) && machine.mightExist(path.replace(/^\/s?bin\//, '/usr/bin/'))) {
    return notRun(words, process);
  }
  try {
    const { path: real, node } = files.find(path);
    if (node.type !== 'file') return failed(`${name}: Is a directory`, 126);
    if (!(files.rights(node) & ENTER)) return failed(`${name}: Permission denied`, 126);
    if (folderOf(real) === '/usr/bin' && !node.byScript) {
      return await runPlayed(baseName(real), args, process);
    }
    return await runFile(path, words, process);
  } catch (error) {
    if (error instanceof Unsupported) return notRun(words, process);
    if (!(error instanceof FileError)) throw error;
    return failed(`${name}: ${error.reason}`, error.code === 'ENOENT' ? 127 : 126);
  }
}

async function runPlayed(name: string, args: string[], process: Process): Promise<Result> {
  if (SHELLS.includes(name)) return runShell(name, args, process);
  const program = PROGRAMS.get(name);
  if (program) return program(args, process);
  if (isTool(name)) return runTool(name, args, process);
  throw new Unsupported();
}

async function runFile(path: string, words: readonly string[], process: Process): Promise<Result> {
  const [name = '', ...args] = words;
  const start = sliceContent(process.files.content(path), 0, 256);
  const head = await readBytes(start, process.machine.reader);
  if (looksBinary(head)) throw new Unsupported();
  const line = /^#![ \t]*([^\n]*)/.exec(new TextDecoder().decode(head))?.[1] ?? '/bin/sh';
  if (line.endsWith('\r')) {
    return failed(`${name}: ${line.trim()}^M: bad interpreter: No such file or directory`, 126);
  }
  const [shell = '', ...options] = line
    .replace(/^\S*\/env\s+/, '')
    .trim()
    .split(/\s+/);
  if (!SHELLS.includes(baseName(shell))) throw new Unsupported();
  return runShell(
    baseName(shell),
    [...options, name.includes('/') ? name : path, ...args],
    process,
  );
}

async function runShell(shell: string, args: string[], process: Process): Promise<Result> {
  const end = args.findIndex(
    (arg, index) => !/^[-+]/.test(arg) && !/^-\w*o$/.test(args[index - 1] ?? ''),
  );
  const flags = end < 0 ? args : args.slice(0, end);
  const [first, ...rest] = end < 0 ? [] : args.slice(end);
  const isInline = flags.some((flag) => /^-\w*c/.test(flag));
  const options = flags
    .map((flag) => (flag.startsWith('-') ? flag.replace(/[cls]/g, '') : flag))
    .filter((flag) => !/^-+$/.test(flag));
  const run = (text: string, invocation: Pick<Invocation, 'name' | 'args'>) =>
    new Shell(process, { ...invocation, options, posix: shell !== 'bash' }).run(text);

  if (first === undefined) return run(fromBytesIfUtf8(process.stdin), { name: shell, args: [] });
  if (isInline) return run(first, { name: rest[0] ?? shell, args: rest.slice(1) });
  const bytes = await process.files.read(absolutePath(process.cwd, first));
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return run(text, { name: first, args: rest });
}
