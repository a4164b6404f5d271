import { proxy } from 'comlink';
import { create } from 'zustand';
import { formatSize } from '../../../base/bytes';
import type { FileEntry } from '../../../base/entry';
import { InputError } from '../../../base/errors';
import type { Comparison } from '../../../build/inspect/compare';
import { navigate } from '../../shell/routes';
import { adoptBlobs, blobsFor } from '../../store/blobs';
import { runJob } from '../../store/jobs';
import { workerBridge } from '../../workers/bridge';
import type { InspectApi, Inspected, KeyFile } from './inspect.worker';

const MAX_KEY_BYTES = 10_000_000;

interface State {
  /** One package, or the older and the newer of two. */
  files: readonly FileEntry[];
  key?: KeyFile;
  packages: Inspected[];
  comparison?: Comparison;
}

export const useInspected = create<State>(() => ({ files: [], packages: [] }));

const callWorker = workerBridge<InspectApi>(
  () => new Worker(new URL('./inspect.worker.ts', import.meta.url), { type: 'module' }),
);

/** What is shown stays as it is if a file is refused. */
export async function showPackages(files: readonly FileEntry[], keyFile?: File): Promise<void> {
  await runJob('Reading the package', async ({ signal, onProgress }) => {
    if (keyFile && keyFile.size > MAX_KEY_BYTES)
      throw new InputError(`${keyFile.name} is ${formatSize(keyFile.size)}, which no key is.`);
    const key = keyFile
      ? { name: keyFile.name, bytes: new Uint8Array(await keyFile.arrayBuffer()) }
      : useInspected.getState().key;
    const pair = files.slice(0, 2);
    const { blobs, ...result } = await callWorker(
      (api) => api.inspect(pair, key, blobsFor(pair), proxy(onProgress)),
      signal,
    );
    adoptBlobs(blobs);
    useInspected.setState({ files: pair, key, ...result });
    navigate({ page: 'inspect' });
  });
}
