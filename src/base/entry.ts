import type { Content } from './content';
import { comparePaths, parentsOf } from './paths';

export interface FileNode {
  readonly type: 'file';
  readonly mode: number;
  readonly content: Content;
}

interface FolderNode {
  readonly type: 'folder';
  readonly mode: number;
}

interface LinkNode {
  readonly type: 'link';
  readonly target: string;
}

export type TreeNode = FileNode | FolderNode | LinkNode;

/** Nodes by relative path. A folder that holds something need not be listed. */
export type Tree = ReadonlyMap<string, TreeNode>;

export type Entry = TreeNode & { readonly path: string };
export type FileEntry = FileNode & { readonly path: string };

export const PLAIN_MODE = 0o644;
export const EXECUTABLE_MODE = 0o755;
export const FOLDER: FolderNode = { type: 'folder', mode: 0o755 };

export function file(content: Content, mode = PLAIN_MODE): FileNode {
  return { type: 'file', mode, content };
}

export function isFile<Node extends TreeNode>(node: Node | undefined): node is Node & FileNode {
  return node?.type === 'file';
}

export function formatMode(mode: number): string {
  return mode.toString(8).padStart(4, '0');
}

/** Every node and every folder above one, in bytewise order, so each folder precedes its files. */
export function sortedEntries(tree: Tree): Entry[] {
  const complete = new Map(tree);
  for (const path of tree.keys()) {
    for (const parent of parentsOf(path)) {
      if (complete.has(parent)) break;
      complete.set(parent, FOLDER);
    }
  }
  const entries = Array.from(complete, ([path, node]): Entry => ({ ...node, path }));
  return entries.sort((a, b) => comparePaths(a.path, b.path));
}

/** What lies under a folder, by path relative to it. */
export function subtree(tree: Tree, folder: string): Map<string, TreeNode> {
  const prefix = `${folder}/`;
  const inside = new Map<string, TreeNode>();
  for (const [path, node] of tree) {
    if (path.startsWith(prefix)) inside.set(path.slice(prefix.length), node);
  }
  return inside;
}

/** Of two entries with one path, the later wins, as when an archive is unpacked. */
export function treeOf(entries: readonly Entry[]): Map<string, TreeNode> {
  return new Map(entries.map(({ path, ...node }) => [path, node]));
}
