import { wrap, type Remote } from 'comlink';

export type WorkerCall<Api> = <Result>(
  call: (api: Remote<Api>) => Promise<Result>,
  signal?: AbortSignal,
) => Promise<Result>;

/**
 * Calls into a worker that `expose`s an API. It starts on first use. Aborting a call ends the worker,
 * with any other call in it, since busy code cannot be asked to stop; the next call starts a new one.
 */
export function workerBridge<Api>(start: () => Worker): WorkerCall<Api> {
  let running: ReturnType<typeof launch> | undefined;

  function launch() {
    const worker = start();
    const waiting = new Set<(reason: unknown) => void>();
    const end = (reason: unknown) => {
      worker.terminate();
      if (running?.end === end) running = undefined;
      for (const reject of waiting) reject(reason);
    };
    worker.addEventListener('error', ({ message }) => {
      end(
        new Error(
          `A background task stopped unexpectedly${message ? ` (${message})` : ''}. Please try again.`,
        ),
      );
    });
    return { api: wrap<Api>(worker), waiting, end };
  }

  return (call, signal) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const { api, waiting, end } = (running ??= launch());
      const abort = () => end(signal?.reason);
      waiting.add(reject);
      signal?.addEventListener('abort', abort);
      call(api)
        .finally(() => {
          waiting.delete(reject);
          signal?.removeEventListener('abort', abort);
        })
        .then(resolve, reject);
    });
}
