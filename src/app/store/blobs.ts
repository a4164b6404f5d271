import { BlobStore, type Blobs } from '../../base/blob-store';
import { isStored } from '../../base/content';
import type { Tree, TreeNode } from '../../base/entry';

/** The blobs of the open project, its undo history, and whatever was just dropped. */
export const blobStore = new BlobStore();

export function blobIdsIn(nodes: Iterable<TreeNode>): Set<string> {
  const ids = new Set<string>();
  for (const node of nodes) {
    if (node.type === 'file' && isStored(node.content)) ids.add(node.content.blob);
  }
  return ids;
}

/** What a worker needs in order to read these nodes: it wraps the map in a `BlobStore`. */
export function blobsFor(nodes: Tree | readonly TreeNode[]): Blobs {
  const ids = blobIdsIn(nodes.values());
  return new Map([...blobStore.blobs].filter(([id]) => ids.has(id)));
}

/** Takes in blobs that a worker wrote or that storage returned. */
export function adoptBlobs(blobs: Blobs): void {
  for (const [id, blob] of blobs) blobStore.blobs.set(id, blob);
}

/** The paths whose bytes are not here. */
export function lostFiles(files: Tree): string[] {
  const lost: string[] = [];
  files.forEach((node, path) => {
    if (node.type === 'file' && isStored(node.content) && !blobStore.blobs.has(node.content.blob))
      lost.push(path);
  });
  return lost;
}
