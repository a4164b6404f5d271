import { workerBridge } from '../../workers/bridge';
import type { SigningApi } from './signing.worker';

export const inSigningWorker = workerBridge<SigningApi>(
  () => new Worker(new URL('./signing.worker.ts', import.meta.url), { type: 'module' }),
);
