import { sizeOf } from '../../../base/content';
import { FOLDER, type Tree, type TreeNode } from '../../../base/entry';
import { baseName, isInside, parentOf } from '../../../base/paths';
import { CPUS, cpuOf } from '../../../dsm/cpus';
import { parseLayer, payloadPath, SHARED_LAYER } from '../../../project/layers';
import { PAYLOAD_FOLDER } from '../../../project/project';

/** A file, link or folder of the payload. The outermost folders are the layers. */
export interface Item {
  readonly path: string;
  readonly name: string;
  node: TreeNode;
  /** Of a folder: summed over everything inside. */
  size: number;
  fileCount: number;
  /** Only a folder has them. Sorted when first shown. */
  children?: Item[];
  isSorted?: boolean;
}

export interface Row {
  readonly item: Item;
  /** 1 for a layer. */
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  readonly isOpen: boolean;
}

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

function leaf(path: string, name: string, node: TreeNode): Item {
  return { path, name, node, size: node.type === 'file' ? sizeOf(node.content) : 0, fileCount: 1 };
}

export function indexPayload(files: Tree): PayloadIndex {
  const folders = new Map<string, Item & { children: Item[] }>();
  const folderAt = (path: string) => {
    let folder = folders.get(path);
    if (folder) return folder;
    folder = { path, name: baseName(path), node: FOLDER, size: 0, fileCount: 0, children: [] };
    if (path !== PAYLOAD_FOLDER) folderAt(parentOf(path)).children.push(folder);
    folders.set(path, folder);
    return folder;
  };

  let parent = folderAt(payloadPath(SHARED_LAYER));
  files.forEach((node, path) => {
    const cut = path.lastIndexOf('/');
    // Neighbours mostly share a folder, which saves looking it up.
    const isNeighbour = cut === parent.path.length && path.startsWith(parent.path);
    if (!isNeighbour && !isInside(path, PAYLOAD_FOLDER)) return;
    if (node.type === 'folder') {
      folderAt(path).node = node;
      return;
    }
    if (!isNeighbour) parent = folderAt(path.slice(0, cut));
    const item = leaf(path, path.slice(cut + 1), node);
    parent.children.push(item);
    parent.size += item.size;
    parent.fileCount++;
  });
  for (const folder of [...folders.values()].reverse()) {
    const above = folders.get(parentOf(folder.path));
    if (!above) continue;
    above.size += folder.size;
    above.fileCount += folder.fileCount;
  }

  const { children: layers } = folderAt(PAYLOAD_FOLDER);
  return {
    layers: layers.sort((a, b) => (layerOrder(a.name) < layerOrder(b.name) ? -1 : 1)),
    folders,
    find(path) {
      const node = files.get(path);
      return folders.get(path) ?? (node && leaf(path, baseName(path), node));
    },
  };
}

/** Folders first, then by name. A collator would take too long over 50,000 names. */
function sortedChildren(folder: Item): Item[] {
  if (!folder.isSorted) {
    const keyed = (folder.children ?? []).map((item) => ({ item, key: item.name.toLowerCase() }));
    keyed.sort((a, b) => +!a.item.children - +!b.item.children || (a.key < b.key ? -1 : 1));
    folder.children = keyed.map(({ item }) => item);
    folder.isSorted = true;
  }
  return folder.children ?? [];
}

/** A test for items whose path in the package holds every word, and for the folders above them. */
export function searchFilter({ layers }: PayloadIndex, query: string) {
  const escaped = query.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const words = escaped.split(/\s+/).map((word) => new RegExp(word, 'gi'));
  const shown = new Set<Item>();
  let matchCount = 0;
  for (const layer of layers) {
    const holdsWords = ({ path }: Item) =>
      words.every((word) => {
        word.lastIndex = layer.path.length + 1;
        return word.test(path);
      });
    const visit = (item: Item): boolean => {
      let isShown = holdsWords(item);
      if (isShown) matchCount++;
      for (const child of item.children ?? []) isShown = visit(child) || isShown;
      if (isShown) shown.add(item);
      return isShown;
    };
    visit(layer);
  }
  return { matchCount, isShown: (item: Item) => shown.has(item) };
}

export function visibleRows(
  { layers }: PayloadIndex,
  isOpen: (folder: Item, layer: Item) => boolean,
  isShown?: (item: Item) => boolean,
): Row[] {
  const rows: Row[] = [];
  const add = (all: readonly Item[], level: number, layer?: Item) => {
    const items = isShown ? all.filter(isShown) : all;
    items.forEach((item, index) => {
      const opens = item.children !== undefined && isOpen(item, layer ?? item);
      rows.push({ item, level, position: index + 1, siblingCount: items.length, isOpen: opens });
      if (opens) add(sortedChildren(item), level + 1, layer ?? item);
    });
  };
  add(layers, 1);
  return rows;
}
