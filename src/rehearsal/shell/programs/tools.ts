import { defineCommand, type CommandName } from 'just-bash/browser';
import { hookName, hookPath } from '../hooks';
import { limitIn, newInterpreter } from '../interpreter';
import { InterpreterFiles } from '../interpreter-files';
import { failed, Unsupported, type Process, type Result } from '../process';
import { script, simple, statement } from '../syntax';

/** The interpreter's own text tools. */
// prettier-ignore
export const TOOLS = [
  'awk', 'base64', 'basename', 'cat', 'comm', 'cut', 'date', 'diff', 'dirname', 'du', 'echo',
  'egrep', 'expr', 'false', 'fgrep', 'find', 'fold', 'grep', 'head', 'join', 'jq', 'ls', 'md5sum',
  'mktemp', 'nl', 'od', 'paste', 'printenv', 'printf', 'rev', 'sed', 'seq', 'sha1sum', 'sha256sum',
  'sort', 'tac', 'tail', 'tee', 'tr', 'true', 'uniq', 'wc', 'xargs',
] as const satisfies CommandName[];

type Tool = (typeof TOOLS)[number];

export const isTool = (name: string): name is Tool => TOOLS.some((tool) => tool === name);

const GAP = /(invalid|unrecognized|unknown) (option|predicate)|not (supported|implemented)/;

const SUBSTITUTION =
  /((?:^|[\s;{/$!\d]|^-e)s([^\w\s\\])(?:\\.|\[\^?\]?[^\]]*\]|(?!\2)[^\\[])*\2)((?:\\.|(?!\2)[^\\])*)/gs;

/** This sed takes two levels of backslashes out of a replacement, where one is right. */
function withDoubledBackslashes(program: string): string {
  if (!program.includes('\\\\')) return program;
  return program.replace(
    SUBSTITUTION,
    (_all, start: string, _mark, replacement: string) =>
      start + replacement.replace(/\\./gs, (pair) => (pair === '\\\\' ? pair + pair : pair)),
  );
}

/** Runs a tool in an interpreter of its own, so that it sees true modes and its bytes come back as they are. */
export async function runTool(name: Tool, args: string[], process: Process): Promise<Result> {
  const { files, trace, stdin, signal } = process;
  if (name === 'printf' && /\\([23][0-7]{2}|x[89a-f])/i.test(args[0] ?? '')) {
    trace.doubt('printf writes bytes above 127 as characters here.');
  }
  let result = failed('');
  const capture = defineCommand(name, async (_args, context) => {
    try {
      result =
        (await context.origCommand?.(name === 'sed' ? args.map(withDoubledBackslashes) : args)) ??
        result;
    } catch (error) {
      if (!signal.aborted) trace.stop(limitIn(error));
    }
    return failed('');
  });
  // For what xargs and find -exec start.
  const run = defineCommand(hookName('run'), async (words, { cwd }) =>
    process.spawn(words, { ...process, cwd, stdin: '' }),
  );
  const fs = new InterpreterFiles(files, trace, 'tool');
  const bash = newInterpreter(process, fs, [capture, run], [name], 1);
  let hasStarted = false;
  bash.registerTransformPlugin({
    name: 'spawn',
    transform({ ast }) {
      const command = ast.statements[0]?.pipelines[0]?.commands[0];
      if (hasStarted && command?.type === 'SimpleCommand' && command.name) {
        return { ast: script([statement(simple(hookPath('run'), command.name, ...command.args))]) };
      }
      hasStarted = true;
      return { ast };
    },
  });
  await bash.exec(`/usr/bin/${name}`, { stdin, stdinKind: 'bytes', signal });
  if (result.exitCode !== 0 && GAP.test(result.stderr)) throw new Unsupported();
  if (result.exitCode === 126 && /exceeded/.test(result.stderr)) trace.stop(limitIn(result.stderr));
  const { stdout, stderr, exitCode, stdoutKind, stdoutEncoding } = result;
  return { stdout, stderr, exitCode, stdoutKind, stdoutEncoding };
}
