import { proxy } from 'comlink';
import { BlobStore } from '../../../base/blob-store';
import { spkContents, type Spk } from '../../../build/spk';
import { runJob } from '../../store/jobs';
import { download } from '../../ui/download';
import { workerBridge } from '../../workers/bridge';
import type { BuildResult } from './build-store';
import type { ReleaseApi } from './release.worker';

// Apart from the build's worker, whose cache a cancelled download would take with it.
const callWorker = workerBridge<ReleaseApi>(
  () => new Worker(new URL('./release.worker.ts', import.meta.url), { type: 'module' }),
);

export function downloadPackage({ blobs }: BuildResult, spk: Spk): void {
  download(new BlobStore(blobs).toBlob(spkContents(spk)), spk.fileName);
}

function zipNameOf({ project }: BuildResult): string {
  const { package: name, version } = project.document.info;
  return `${
    [name, version]
      .filter(Boolean)
      .join('-')
      .replace(/[^\w.+-]+/g, '_') || 'packages'
  }.zip`;
}

export async function downloadZip(result: BuildResult): Promise<void> {
  const { packages, blobs, key } = result;
  await runJob('Preparing the download', async ({ signal, onProgress }) => {
    const release = { packages, blobs, key };
    const zip = await callWorker((api) => api.zip(release, proxy(onProgress)), signal);
    download(zip, zipNameOf(result));
  });
}

export async function downloadChecksums({ packages, blobs, key }: BuildResult): Promise<void> {
  await runJob('Computing checksums', async ({ signal, onProgress }) => {
    const release = { packages, blobs, key };
    const files = await callWorker((api) => api.checksums(release, proxy(onProgress)), signal);
    for (const [name, text] of files) download(text, name);
  });
}
