import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import type { Entry } from '../../base/entry';
import type { Progress } from '../../base/job';
import { openSource } from '../../project/import/open-source';
import type { ProjectDocument } from '../../project/document';
import { spkprojContents } from '../../project/spkproj';
import { SpillingStore } from '../storage/spilling-store';
import { treeMirror } from './tree-mirror';

const mirror = treeMirror();

const api = {
  ...mirror.api,

  async open(entries: readonly Entry[], blobs: Blobs, onProgress: (progress: Progress) => void) {
    const opened = await openSource(entries, new SpillingStore(blobs), {
      now: new Date(),
      onProgress,
    });
    return { ...opened, blobs };
  },

  async zip(document: ProjectDocument, blobs: Blobs, onProgress: (progress: Progress) => void) {
    const store = new BlobStore(blobs);
    return store.toBlob(
      await spkprojContents({ document, files: mirror.tree() }, store, { onProgress }),
    );
  },
};

export type ProjectApi = typeof api;
expose(api);
