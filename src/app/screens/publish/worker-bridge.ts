import { workerBridge } from '../../workers/bridge';
import type { PublishApi } from './publish.worker';

export const inPublishWorker = workerBridge<PublishApi>(
  () => new Worker(new URL('./publish.worker.ts', import.meta.url), { type: 'module' }),
);
