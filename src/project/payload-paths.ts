import { utf8 } from '../base/bytes';
import type { Tree, TreeNode } from '../base/entry';
import { isDesktopJunk, parentOf, pathProblem } from '../base/paths';
import { layerLabel } from './layers';

/** A node with its path in the project folder, such as `payload/armv8/bin/demo`. */
export type Placed = readonly [path: string, node: TreeNode];

const MAX_NAME_BYTES = 255;

export function splitPayloadPath(path: string): { layer: string; inside: string } {
  const [, layer = '', ...inside] = path.split('/');
  return { layer, inside: inside.join('/') };
}

/** A path as the subject of a sentence. */
export function describePath(path: string): string {
  const { layer, inside } = splitPayloadPath(path);
  return inside ? `"${inside}" in ${layerLabel(layer)}` : `The ${layerLabel(layer)} tree`;
}

/** Why a typed name, or a path of names, will not do. */
export function nameProblem(path: string): string | undefined {
  if (/\p{Cc}|\p{Cs}/u.test(path)) return 'A name cannot hold control characters.';
  if (path.includes('\\')) return 'A name cannot hold a backslash. Folders are separated by "/".';
  if (path.split('/').some((name) => utf8(name).length > MAX_NAME_BYTES)) {
    return `A name can be at most ${MAX_NAME_BYTES} bytes long.`;
  }
  if (isDesktopJunk(path)) return 'File managers use this name for litter, which is never packed.';
  return pathProblem(path);
}

/** Every folder, whether it is listed or only implied by what it holds. */
export function listFolders(nodes: Iterable<Placed>): Set<string> {
  const folders = new Set<string>();
  let previous = '';
  for (const [path, node] of nodes) {
    const end = node.type === 'folder' ? path.length : path.lastIndexOf('/');
    // Neighbours mostly share a folder, which saves looking it up.
    if (end === previous.length && path.startsWith(previous)) continue;
    previous = path.slice(0, Math.max(end, 0));
    for (let folder = previous; folder && !folders.has(folder); folder = parentOf(folder)) {
      folders.add(folder);
    }
  }
  return folders;
}

const knownFolders = new WeakMap<Tree, ReadonlySet<string>>();

/** As `listFolders`, remembered for a tree that will not change. */
export function foldersOf(files: Tree): ReadonlySet<string> {
  const folders = knownFolders.get(files) ?? listFolders(files);
  knownFolders.set(files, folders);
  return folders;
}

export function exists(files: Tree, path: string): boolean {
  return files.has(path) || foldersOf(files).has(path);
}

/** A function that finds the outermost of the roots that is, or holds, a path. */
export function rootFinder(roots: Iterable<string>): (path: string) => string | undefined {
  const all = new Set(roots);
  const lengths = [...new Set([...all].map(({ length }) => length))].sort((a, b) => a - b);
  return (path) => {
    for (const length of lengths) {
      const endsHere = length === path.length || path[length] === '/';
      if (endsHere && all.has(path.slice(0, length))) return path.slice(0, length);
    }
    return undefined;
  };
}

/** The nodes at and under these paths. */
export function nodesUnder(files: Tree, paths: Iterable<string>): Placed[] {
  const roots = new Set(paths);
  const leaves = [...roots].flatMap((path): Placed[] => {
    const node = files.get(path);
    return node && node.type !== 'folder' ? [[path, node]] : [];
  });
  // Only a folder calls for a pass through the whole tree.
  if (leaves.length === roots.size) return leaves;

  const rootOf = rootFinder(roots);
  const found: Placed[] = [];
  files.forEach((node, path) => rootOf(path) && found.push([path, node]));
  return found;
}
