import type { Remote } from 'comlink';
import { messageOf } from '../../../base/errors';
import { failedWith, type Sandbox } from '../../../rehearsal/wizard/protocol';
import { workerBridge } from '../../workers/bridge';
import type { WizardApi } from '../../workers/wizard.worker';

// The interpreter stops slow code itself. This is for one long native operation, which it cannot interrupt.
const WATCHDOG_MS = 6000;

const callWorker = workerBridge<WizardApi>(
  () => new Worker(new URL('../../workers/wizard.worker.ts', import.meta.url), { type: 'module' }),
);

async function watched<Result>(call: (api: Remote<WizardApi>) => Promise<Result>): Promise<Result> {
  // Loading the worker over a slow line must not count against the author's code.
  await callWorker((api) => api.ready());
  const watchdog = new AbortController();
  const stop = () => watchdog.abort(new Error('The code ran for too long and was stopped.'));
  const timer = setTimeout(stop, WATCHDOG_MS);
  return callWorker(call, watchdog.signal).finally(() => clearTimeout(timer));
}

/** Runs wizard code in a worker, which loads when first needed. */
export const workerSandbox: Sandbox = {
  runCode: (request) =>
    watched((api) => api.runCode(request)).catch((error) => failedWith(messageOf(error))),
  testPattern: (request) =>
    watched((api) => api.testPattern(request)).catch((error) => ({ fault: messageOf(error) })),
};
