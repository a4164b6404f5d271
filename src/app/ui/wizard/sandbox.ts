import type { Remote } from 'comlink';
import { messageOf } from '../../../base/errors';
import type { DynamicWizardRun } from '../../../rehearsal/shell/dynamic-wizard';
import { failedWith, type Sandbox } from '../../../rehearsal/wizard/protocol';
import { workerBridge } from '../../workers/bridge';
import type { WizardScriptApi } from '../../workers/wizard-script.worker';
import type { WizardApi } from '../../workers/wizard.worker';

// Both interpreters stop slow code themselves. These are for one long operation that they cannot interrupt.
const JAVASCRIPT_WATCHDOG_MS = 6000;
const SHELL_WATCHDOG_MS = 15_000;

function watchedBridge<Api extends { ready: () => boolean }>(limitMs: number, start: () => Worker) {
  const callWorker = workerBridge<Api>(start);
  return async <Result>(call: (api: Remote<Api>) => Promise<Result>): Promise<Result> => {
    // Loading the worker over a slow line must not count against the author's code.
    await callWorker((api) => (api as Remote<{ ready: () => boolean }>).ready());
    const watchdog = new AbortController();
    const stop = () => watchdog.abort(new Error('The code ran for too long and was stopped.'));
    const timer = setTimeout(stop, limitMs);
    return callWorker(call, watchdog.signal).finally(() => clearTimeout(timer));
  };
}

const callJavaScript = watchedBridge<WizardApi>(
  JAVASCRIPT_WATCHDOG_MS,
  () => new Worker(new URL('../../workers/wizard.worker.ts', import.meta.url), { type: 'module' }),
);
const callShell = watchedBridge<WizardScriptApi>(
  SHELL_WATCHDOG_MS,
  () =>
    new Worker(new URL('../../workers/wizard-script.worker.ts', import.meta.url), {
      type: 'module',
    }),
);

/** Runs validators, hooks and patterns in a worker, which loads when first needed. */
export const workerSandbox: Sandbox = {
  runCode: (request) =>
    callJavaScript((api) => api.runCode(request)).catch((error) => failedWith(messageOf(error))),
  testPattern: (request) =>
    callJavaScript((api) => api.testPattern(request)).catch((error) => ({
      fault: messageOf(error),
    })),
};

export function runWizardScript(
  script: string,
  variables: Record<string, string>,
): Promise<DynamicWizardRun> {
  return callShell((api) => api.runDynamicWizard(script, variables)).catch((error) => {
    return { text: '', exitCode: 1, output: '', stopped: messageOf(error), doubts: [] };
  });
}
