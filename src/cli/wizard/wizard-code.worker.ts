import { parentPort } from 'node:worker_threads';
import type { Sandbox } from '../../rehearsal/wizard/protocol';
import { quickJsSandbox } from '../../rehearsal/wizard/quickjs-sandbox';

export type SandboxCall =
  | { runCode: Parameters<Sandbox['runCode']>[0] }
  | { testPattern: Parameters<Sandbox['testPattern']>[0] };

const sandbox = quickJsSandbox();

parentPort?.on('message', (call: SandboxCall) => {
  const result =
    'runCode' in call ? sandbox.runCode(call.runCode) : sandbox.testPattern(call.testPattern);
  void result.then((reply) => parentPort?.postMessage(reply));
});
