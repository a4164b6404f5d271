import type { Tree, TreeNode } from '../../base/entry';
import { changedPaths } from '../../project/tree-changes';

// Part of the stored format: a path's shard must be the same in every release.
const SHARD_COUNT = 64;

function shardOf(path: string): number {
  let hash = 0;
  for (let index = 0; index < path.length; index++)
    hash = (hash * 31 + path.charCodeAt(index)) % 65521;
  return hash % SHARD_COUNT;
}

/** The whole of each shard that differs between two trees, by its number. */
export function changedShards(files: Tree, before: Tree = new Map()): Map<number, Tree> {
  const shards = new Map<number, Map<string, TreeNode>>();
  for (const path of changedPaths(before, files)) shards.set(shardOf(path), new Map());
  files.forEach((node, path) => shards.get(shardOf(path))?.set(path, node));
  return shards;
}
