import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import { checkProject } from '../../check/check-project';
import type { ProjectDocument } from '../../project/schema/document';
import { treeMirror } from './tree-mirror';

// One store for the worker's life, because the checks remember what they have read through it.
const store = new BlobStore();
const mirror = treeMirror();

const api = {
  ...mirror.api,

  check(document: ProjectDocument, blobs: Blobs) {
    for (const [id, blob] of blobs) store.blobs.set(id, blob);
    return checkProject({ document, files: mirror.tree() }, store);
  },
};

export type CheckApi = typeof api;
expose(api);
