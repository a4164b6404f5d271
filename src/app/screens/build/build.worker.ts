import { expose } from 'comlink';
import type { GzipPiece } from '../../../archive/gzip-pieces';
import { createHash } from '../../../archive/hashes';
import type { Blobs } from '../../../base/blob-store';
import { isStored } from '../../../base/content';
import { isFile } from '../../../base/entry';
import type { Progress } from '../../../base/job';
import { packPlans } from '../../../build/pack';
import { PayloadCache } from '../../../build/payload-cache';
import type { SigningKey } from '../../../build/signing/key-info';
import { signSpk } from '../../../build/signing/sign';
import type { Spk } from '../../../build/spk';
import { WorkerPool } from '../../../build/worker-pool';
import { checkPlans } from '../../../check/check-plans';
import type { Finding } from '../../../check/finding';
import { renderIcons, type Icons } from '../../../plan/artwork';
import { planTarget } from '../../../plan/plan-target';
import type { ProjectDocument } from '../../../project/document';
import { targetsOf } from '../../../project/targets';
import { SpillingStore } from '../../storage/spilling-store';
import { treeMirror } from '../../workers/tree-mirror';
import { throttled } from './throttled';

interface BuildRequest {
  /** The files come beforehand, through `sendTree`. */
  document: ProjectDocument;
  blobs: Blobs;
  key?: SigningKey;
  force: boolean;
}

export interface BuildOutcome {
  findings: Finding[];
  /** Empty when errors stopped the build. */
  packages: Spk[];
  /** All that the packages' members refer to. */
  blobs: Blobs;
  icons: Icons;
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

const files = treeMirror();
let cache = new PayloadCache();
let cachedBlobs: Blobs = new Map();

const only = (blobs: Blobs, ids: Set<string>): Blobs =>
  new Map([...blobs].filter(([id]) => ids.has(id)));

async function build(
  request: BuildRequest,
  onProgress: (progress: Progress) => void,
): Promise<BuildOutcome> {
  const { document, key, force } = request;
  const project = { document, files: files.tree() };
  const store = new SpillingStore(new Map([...request.blobs, ...cachedBlobs]));
  const icons = await renderIcons(project, store);
  const plans = targetsOf(project).map((target) => planTarget(project, target, icons));
  const findings = await checkPlans(plans, { reader: store, project });
  if (!force && findings.some(({ severity }) => severity === 'error')) {
    return { findings, icons, packages: [], blobs: new Map() };
  }

  const packer = { store, cache, createHash, compress: pool.compress };
  const packages: Spk[] = [];
  for (const spk of await packPlans(plans, packer, { onProgress })) {
    packages.push(key ? await signSpk(spk, key, store, { onProgress }) : spk);
  }

  const contents = packages.flatMap(({ members }) => members.filter(isFile).map((m) => m.content));
  const used = new Set(contents.filter(isStored).map(({ blob }) => blob));
  cachedBlobs = only(store.blobs, cache.trim(used, EARLIER_PAYLOAD_BYTES));
  return { findings, icons, packages, blobs: only(store.blobs, used) };
}

const api = {
  ...files.api,

  async build(request: BuildRequest, onProgress: (progress: Progress) => void) {
    try {
      return await build(request, throttled(onProgress));
    } catch (error) {
      // Whatever failed, the next build starts from nothing.
      pool.stop();
      [cache, cachedBlobs] = [new PayloadCache(), new Map<string, Blob>()];
      throw error;
    }
  },
};

export type BuildApi = typeof api;
expose(api);
