import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { GzipPiece } from '../../archive/gzip-pieces';
import { WorkerPool } from '../../build/worker-pool';

// The bundler writes the worker beside this code, under a fixed name.
const WORKER_FILE = 'compress.worker.js';

export function createThreadPool(cacheFolder: string | undefined): WorkerPool {
  return new WorkerPool(availableParallelism(), (events) => {
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: cacheFolder });
    worker.on('message', (piece: GzipPiece) => events.onPiece(piece));
    worker.on('error', (error) => events.onDeath(error.message));
    worker.on('exit', (code) => events.onDeath(`exit code ${code}`));
    return {
      send: (bytes) => worker.postMessage(bytes, [bytes.buffer]),
      stop: () => void worker.terminate(),
    };
  });
}
