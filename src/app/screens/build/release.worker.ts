import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../../base/blob-store';
import type { Progress } from '../../../base/job';
import { checksumFiles, releaseZip } from '../../../build/release-files';
import type { SigningKey } from '../../../build/signing/key-info';
import type { Spk } from '../../../build/spk';
import { throttled } from '../../workers/throttled';

interface Release {
  packages: readonly Spk[];
  blobs: Blobs;
  key?: SigningKey;
}

type Report = (progress: Progress) => void;

const api = {
  checksums: ({ packages, blobs, key }: Release, report: Report) =>
    checksumFiles(packages, key, new BlobStore(blobs), { onProgress: throttled(report) }),

  async zip({ packages, blobs, key }: Release, report: Report): Promise<Blob> {
    const store = new BlobStore(blobs);
    return store.toBlob(await releaseZip(packages, key, store, { onProgress: throttled(report) }));
  },
};

export type ReleaseApi = typeof api;
expose(api);
