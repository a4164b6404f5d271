import type { Account, Machine } from './machine';
import { spawn } from './spawn';
import { Trace } from './trace';
import { UserFiles } from './user-files';

const PATH =
  '/sbin:/bin:/usr/sbin:/usr/bin:/usr/syno/sbin:/usr/syno/bin:/usr/local/sbin:/usr/local/bin';

interface ProgramRun {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly trace: Trace;
}

/** Runs a script on the machine's disk, as an account, within the sandbox's limits. */
export async function runProgram(
  machine: Machine,
  account: Account,
  words: readonly string[],
  variables: Readonly<Record<string, string>>,
  trace = new Trace(),
): Promise<ProgramRun> {
  const { exitCode, stdout, stderr } = await spawn(words, {
    machine,
    trace,
    spawn,
    files: new UserFiles(machine, account, trace),
    cwd: '/',
    env: { PATH, HOME: account.home, USER: account.name, ...variables },
    stdin: '',
    depth: 0,
    signal: trace.signal,
  });
  // A file is opened before the program that would have filled it.
  for (const path of trace.notRun.length > 0 ? trace.redirected : []) {
    const node = machine.disk.get(path);
    if (node?.byScript) machine.disk.put(path, { ...node, doubtful: true });
  }
  // The interpreter's own words about a limit name its options, which mean nothing to the author.
  const plain = stderr.replace(/^bash: .*(executionLimits|exceeded|execution aborted).*\n?/gm, '');
  return { exitCode, stdout, stderr: trace.stoppedBy ? plain : stderr, trace };
}
