import type { ExecResult } from 'just-bash/browser';
import type { Machine } from './machine';
import type { Trace } from './trace';
import type { UserFiles } from './user-files';

export type Result = ExecResult;

/** A background job, which runs at once until it ends or would keep running. */
export interface Job {
  readonly pid: number;
  sleptSeconds: number;
  /** Stops playing the job, and takes it to be running from now on. */
  park(command: string): void;
}

/** What a program inherits from the one that starts it. */
export interface Process {
  readonly machine: Machine;
  readonly trace: Trace;
  readonly files: UserFiles;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  /** One character for each byte. */
  readonly stdin: string;
  readonly depth: number;
  readonly signal: AbortSignal;
  readonly job?: Job;
  /** Starts a program by name or path. */
  readonly spawn: (words: readonly string[], process: Process) => Promise<Result>;
}

export type Program = (args: string[], process: Process) => Result | Promise<Result>;

export const printed = (stdout = ''): Result => ({ stdout, stderr: '', exitCode: 0 });

export function failed(message: string, exitCode = 1): Result {
  return { stdout: '', stderr: message && `${message}\n`, exitCode };
}

/** Thrown by a program that is used in a way that it cannot play. The call counts as not run. */
export class Unsupported extends Error {}
