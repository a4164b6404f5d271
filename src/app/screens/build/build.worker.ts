import { expose } from 'comlink';
import type { GzipPiece } from '../../../archive/gzip-pieces';
import { createHash } from '../../../archive/hashes';
import type { Blobs } from '../../../base/blob-store';
import { isStored } from '../../../base/content';
import { isFile } from '../../../base/entry';
import type { JobControl, Progress } from '../../../base/job';
import { packPlans } from '../../../build/pack';
import { PayloadCache } from '../../../build/payload-cache';
import type { SigningKey } from '../../../build/signing/key-info';
import { signSpk } from '../../../build/signing/sign';
import { SpareBuffers } from '../../../build/spare-buffers';
import type { Spk } from '../../../build/spk';
import { WorkerPool } from '../../../build/worker-pool';
import type { Icons } from '../../../plan/artwork';
import { planTarget } from '../../../plan/plan-target';
import type { ProjectDocument } from '../../../project/schema/document';
import { targetsOf } from '../../../project/targets';
import { throttled } from '../../workers/throttled';
import { treeMirror } from '../../workers/tree-mirror';
import { PieceStore } from './piece-store';

interface BuildRequest {
  /** The files come beforehand, through `sendTree`. */
  document: ProjectDocument;
  blobs: Blobs;
  icons: Icons;
  key?: SigningKey;
}

export interface BuiltPackages {
  packages: Spk[];
  /** All that the packages' members refer to. */
  blobs: Blobs;
}

/** Beyond the payloads of the latest build, which the page holds anyway. */
const EARLIER_PAYLOAD_BYTES = 256 * 1024 * 1024;

const pool = new WorkerPool(navigator.hardwareConcurrency || 2, (events) => {
  const worker = new Worker(new URL('./compress.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<GzipPiece>) => events.onPiece(data));
  worker.addEventListener('error', (event) => {
    // Left alone, the error would go on to end this worker too.
    event.preventDefault();
    events.onDeath(event.message || 'it could not be loaded');
  });
  return {
    send: (bytes) => worker.postMessage(bytes, [bytes.buffer]),
    stop: () => worker.terminate(),
  };
});
pool.warmUp();

const spareBuffers = new SpareBuffers();
const files = treeMirror();
let cache = new PayloadCache();
let cachedBlobs: Blobs = new Map();

const only = (blobs: Blobs, ids: Set<string>): Blobs =>
  new Map([...blobs].filter(([id]) => ids.has(id)));

async function build(
  { document, icons, key }: BuildRequest,
  store: PieceStore,
  control: JobControl,
): Promise<BuiltPackages> {
  const project = { document, files: files.tree() };
  const plans = targetsOf(project).map((target) => planTarget(project, target, icons));
  const packer = { store, cache, createHash, compress: pool.compress, spareBuffers };
  const packages: Spk[] = [];
  for (const spk of await packPlans(plans, packer, control)) {
    packages.push(key ? await signSpk(spk, key, store, control) : spk);
  }

  const contents = packages.flatMap(({ members }) => members.filter(isFile).map((m) => m.content));
  const used = new Set(contents.filter(isStored).map(({ blob }) => blob));
  cachedBlobs = only(store.blobs, cache.trim(used, EARLIER_PAYLOAD_BYTES));
  return { packages, blobs: only(store.blobs, used) };
}

const api = {
  ...files.api,

  async build(request: BuildRequest, onProgress: (progress: Progress) => void) {
    const store = new PieceStore(new Map([...request.blobs, ...cachedBlobs]), spareBuffers);
    try {
      return await build(request, store, { onProgress: throttled(onProgress) });
    } catch (error) {
      // Whatever failed, the next build starts from nothing.
      pool.stop();
      [cache, cachedBlobs] = [new PayloadCache(), new Map<string, Blob>()];
      throw error;
    } finally {
      store.closeCursors();
    }
  },
};

export type BuildApi = typeof api;
expose(api);
