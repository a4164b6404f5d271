import { sizeOf } from '../../../base/content';
import { FOLDER, type Tree, type TreeNode } from '../../../base/entry';
import { baseName, isInside, parentOf } from '../../../base/paths';
import { CPUS, cpuOf } from '../../../dsm/platforms/cpus';
import { parseLayer, payloadPath, SHARED_LAYER } from '../../../project/layers';
import { PAYLOAD_FOLDER } from '../../../project/project';
import { changedPaths } from '../../../project/tree-changes';

/** A file, link or folder of the payload. The outermost folders are the layers. */
export interface Item {
  readonly path: string;
  readonly name: string;
  /** Folders first, then by name. A collator would take too long over 50,000 names. */
  readonly sortKey: string;
  node: TreeNode;
  /** Of a folder: summed over everything inside. */
  size: number;
  fileCount: number;
  /** Only a folder has them. Sorted when first shown. */
  children: Item[] | undefined;
  isSorted: boolean;
}

type Folder = Item & { children: Item[] };

export interface PayloadIndex {
  readonly layers: readonly Item[];
  readonly folders: ReadonlyMap<string, Item>;
  find(path: string): Item | undefined;
}

/** Shared first, then each CPU followed by its platforms, each followed by its DSM versions. */
function layerOrder(layer: string): string {
  const { cpu, dsm = 0 } = parseLayer(layer) ?? { cpu: layer };
  if (!cpu) return `0 ${dsm}`;
  const family = cpuOf(cpu);
  return `1 ${family ? CPUS.indexOf(family) : CPUS.length} ${cpu === family ? '' : cpu} ${dsm}`;
}

export function isLayer({ path }: Item): boolean {
  return parentOf(path) === PAYLOAD_FOLDER;
}

function itemFor(path: string, node: TreeNode): Item {
  const name = baseName(path);
  const isFolder = node.type === 'folder';
  return {
    path,
    name,
    sortKey: `${isFolder ? 0 : 1}${name}`.toLowerCase(),
    node,
    size: node.type === 'file' ? sizeOf(node.content) : 0,
    fileCount: isFolder ? 0 : 1,
    children: isFolder ? [] : undefined,
    isSorted: false,
  };
}

export function sortedChildren(folder: Item): Item[] {
  if (!folder.isSorted) folder.children?.sort((a, b) => (a.sortKey < b.sortKey ? -1 : 1));
  folder.isSorted = true;
  return folder.children ?? [];
}

/**
 * A function that gives a tree as folders with their children. It only patches what it gave last,
 * so that an edit costs little however large the tree is. Each result replaces the one before.
 */
export function payloadIndexer(): (files: Tree) => PayloadIndex {
  const folders = new Map<string, Folder>();
  const sharedPath = payloadPath(SHARED_LAYER);
  let indexed: Tree = new Map();

  return (files) => {
    const changed = changedPaths(indexed, files);
    indexed = files;

    const touched = new Map<string, Folder>();
    const touch = (path: string): Folder => {
      const known = touched.get(path);
      if (known) return known;
      const parent = path === PAYLOAD_FOLDER ? undefined : touch(parentOf(path));
      const folder = folders.get(path) ?? { ...itemFor(path, FOLDER), children: [] };
      if (!folders.has(path)) parent?.children.push(folder);
      folder.children = folder.children.filter(
        (child) => child.children ?? !changed.has(child.path),
      );
      folder.isSorted = false;
      folders.set(path, folder);
      touched.set(path, folder);
      return folder;
    };

    touch(sharedPath);
    for (const path of changed) {
      if (!isInside(path, PAYLOAD_FOLDER)) continue;
      const node = files.get(path);
      const parent = touch(parentOf(path));
      if (node && node.type !== 'folder') parent.children.push(itemFor(path, node));
      if (node?.type === 'folder' || folders.has(path)) touch(path);
    }

    // Innermost first, so that each folder sums children that are up to date.
    for (const folder of [...touched.values()].reverse()) {
      const node = files.get(folder.path);
      folder.node = node?.type === 'folder' ? node : FOLDER;
      folder.children = folder.children.filter(
        (child) => !child.children || folders.has(child.path),
      );
      folder.size = folder.children.reduce((sum, { size }) => sum + size, 0);
      folder.fileCount = folder.children.reduce((sum, { fileCount }) => sum + fileCount, 0);
      const isGone = folder.children.length === 0 && node?.type !== 'folder';
      if (isGone && folder.path !== sharedPath) folders.delete(folder.path);
    }

    const layers = touch(PAYLOAD_FOLDER).children;
    return {
      layers: layers.toSorted((a, b) => (layerOrder(a.name) < layerOrder(b.name) ? -1 : 1)),
      folders,
      find(path) {
        const node = files.get(path);
        return folders.get(path) ?? (node && itemFor(path, node));
      },
    };
  };
}
