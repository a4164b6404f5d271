import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import type { Tree, TreeNode } from '../../base/entry';
import { checkProject } from '../../check/check-project';
import type { ProjectDocument } from '../../project/schema/document';

export type FileChange = readonly [path: string, node: TreeNode | undefined];

// One store for the worker's life, because the checks remember what they have read through it.
const store = new BlobStore();
const mirror = new Map<string, TreeNode>();
/** What is derived from a tree is cached, so an unchanged one must stay the same object. */
let snapshot: Tree | undefined;

const api = {
  update(changes: readonly FileChange[], blobs: Blobs): void {
    for (const [id, blob] of blobs) store.blobs.set(id, blob);
    for (const [path, node] of changes) {
      if (node) mirror.set(path, node);
      else mirror.delete(path);
    }
    snapshot = undefined;
  },

  check(document: ProjectDocument) {
    snapshot ??= new Map(mirror);
    return checkProject({ document, files: snapshot }, store);
  },
};

export type CheckApi = typeof api;
expose(api);
