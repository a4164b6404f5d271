import { Bash, type BashOptions, type Command } from 'just-bash/browser';
import { messageOf } from '../../base/errors';
import type { InterpreterFiles } from './interpreter-files';
import type { Process } from './process';
import { LIMITS, type Limit } from './trace';

/** Network access, Python and JavaScript are off unless asked for, and nothing here asks. */
export function newInterpreter(
  process: Process,
  fs: InterpreterFiles,
  customCommands: Command[],
  commands: BashOptions['commands'] = [],
  pid = process.machine.nextPid(),
): Bash {
  const { id } = process.files.account;
  return new Bash({
    fs,
    commands,
    customCommands,
    cwd: process.cwd,
    env: { ...process.env, PWD: process.cwd },
    processInfo: { pid, ppid: 1, uid: id, gid: id },
    // This guard patches globals while a script runs, which breaks reading the payload.
    defenseInDepth: false,
    executionLimits: {
      maxExecutionTimeMs: process.trace.remainingMs,
      maxLoopIterations: LIMITS.commands,
      // Rewriting makes several of the interpreter's commands out of one.
      maxCommandCount: LIMITS.commands * 10,
      maxCallDepth: LIMITS.nesting * 2,
      maxOutputSize: LIMITS.outputBytes,
      maxStringLength: LIMITS.valueBytes,
      maxSourceBytes: LIMITS.valueBytes,
      maxHeredocSize: LIMITS.valueBytes,
      maxLiveBytes: LIMITS.diskBytes,
      maxArrayElements: 200_000,
    },
  });
}

/** Which limit the interpreter's own message speaks of. */
export function limitIn(error: unknown): Limit {
  const message = messageOf(error).slice(-300);
  if (/deadline|time/.test(message)) return 'time';
  if (/depth|nesting/.test(message)) return 'nesting';
  if (/output/.test(message)) return 'output';
  return /string|size|bytes|element|expansion/.test(message) ? 'memory' : 'commands';
}
