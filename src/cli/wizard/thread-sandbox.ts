import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { isAbort, messageOf } from '../../base/errors';
import {
  failedWith,
  type CodeResult,
  type PatternResult,
  type Sandbox,
} from '../../rehearsal/wizard/protocol';
import type { SandboxCall } from './wizard-code.worker';

// The bundler writes the worker beside this code, under a fixed name.
const WORKER_FILE = 'wizard-code.worker.js';
// QuickJS stops slow code itself, but not a loop of long built-in calls. This includes its start-up.
const WATCHDOG_MS = 10_000;

/** Runs a wizard's code in a thread that can be ended. The thread starts when first needed. */
export function threadSandbox(): Sandbox & { close(): void } {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function close() {
    void worker?.terminate();
    worker = undefined;
  }

  async function send<Result>(
    call: SandboxCall,
    failed: (fault: string) => Result,
  ): Promise<Result> {
    worker ??= new Worker(new URL(WORKER_FILE, import.meta.url));
    worker.postMessage(call);
    try {
      const [reply] = (await once(worker, 'message', {
        signal: AbortSignal.timeout(WATCHDOG_MS),
      })) as [Result];
      return reply;
    } catch (error) {
      close();
      return failed(
        isAbort(error) ? 'The code ran for too long and was stopped.' : messageOf(error),
      );
    }
  }

  function inTurn<Result>(call: SandboxCall, failed: (fault: string) => Result): Promise<Result> {
    const result = queue.then(() => send(call, failed));
    queue = result;
    return result;
  }

  return {
    runCode: (request) => inTurn<CodeResult>({ runCode: request }, failedWith),
    testPattern: (request) =>
      inTurn<PatternResult>({ testPattern: request }, (fault) => ({ fault })),
    close,
  };
}
