import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import type { Entry } from '../../base/entry';
import type { Progress } from '../../base/job';
import { openSource } from '../../project/import/open-source';
import type { Project } from '../../project/project';
import { writeSpkproj } from '../../project/spkproj';

const api = {
  async open(entries: readonly Entry[], blobs: Blobs, onProgress: (progress: Progress) => void) {
    const opened = await openSource(entries, new BlobStore(blobs), { now: new Date(), onProgress });
    return { ...opened, blobs };
  },

  async zip(project: Project, blobs: Blobs): Promise<Blob> {
    const store = new BlobStore(blobs);
    return store.toBlob(
      [await store.write(writeSpkproj(project, store))],
      'application/octet-stream',
    );
  },
};

export type ProjectApi = typeof api;
expose(api);
