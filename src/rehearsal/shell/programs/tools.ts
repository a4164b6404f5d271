import { defineCommand, type CommandName } from 'just-bash/browser';
import { hookName, hookPath } from '../hooks';
import { limitIn, newInterpreter } from '../interpreter';
import { InterpreterFiles } from '../interpreter-files';
import { failed, Unsupported, type Process, type Result } from '../process';
import { script, simple, statement } from '../syntax';

import { mendedArguments } from './tool-gaps';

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

const GAP =
  /(invalid|unrecognized|unknown) (option|predicate)|not (supported|implemented)|invalid reg/;

/** Runs a tool in an interpreter of its own, so that it sees true modes and its bytes come back as they are. */
export async function runTool(name: Tool, args: string[], process: Process): Promise<Result> {
  const { files, trace, stdin, signal } = process;
  const mended = mendedArguments(name, args, process);
  let result = failed('');
  const capture = defineCommand(name, async (_args, context) => {
    try {
      result = (await context.origCommand?.(mended)) ?? result;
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
