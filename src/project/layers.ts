import type { Tree, TreeNode } from '../base/entry';
import { parentOf, parentsOf } from '../base/paths';
import { CPUS, cpuLabel, cpuOf } from '../dsm/platforms/cpus';
import { OTHER_PLATFORM_NAMES } from '../dsm/platforms/platforms';
import { dsmKey, NOARCH, targetId, type DsmMajor, type Target } from '../dsm/target';
import { layerOrigin, MEMBERS_FOLDER, PAYLOAD_FOLDER } from './project';

/** A layer is a folder under payload/ or members/: `all`, `dsm7`, `armv8` or `armv8-dsm7`. */
export const SHARED_LAYER = 'all';

export type LayeredFolder = typeof PAYLOAD_FOLDER | typeof MEMBERS_FOLDER;

export function payloadPath(layer: string, path = ''): string {
  return path ? `${PAYLOAD_FOLDER}/${layer}/${path}` : `${PAYLOAD_FOLDER}/${layer}`;
}

/** Which builds a layer reaches; undefined for a name that is no layer. */
export function parseLayer(layer: string): Partial<Target> | undefined {
  if (layer === SHARED_LAYER) return {};
  const [, cpu, major] = /^(?:(\w+)-)?dsm([67])$/.exec(layer) ?? [layer, layer];
  const dsm = major ? (Number(major) as DsmMajor) : undefined;
  if (cpu === undefined) return { dsm };
  return cpuOf(cpu) || cpu === NOARCH || OTHER_PLATFORM_NAMES.includes(cpu)
    ? { cpu, dsm }
    : undefined;
}

export function layerLabel(layer: string): string {
  const { cpu, dsm } = parseLayer(layer) ?? { cpu: layer };
  return [cpu && cpuLabel(cpu), dsm && `DSM ${dsm}`].filter(Boolean).join(', ') || 'Shared';
}

/** From the bottom up: a later layer wins. A platform's build lies over that of its CPU. */
export function layersFor({ cpu, dsm }: Target): string[] {
  const cpus = [...new Set([cpuOf(cpu) ?? cpu, cpu])];
  return [
    SHARED_LAYER,
    dsmKey(dsm),
    ...cpus.flatMap((name) => [name, targetId({ cpu: name, dsm })]),
  ];
}

type Layers = ReadonlyMap<string, Tree>;

// Trees are immutable, so what is derived from one can be kept as long as it lives.
const splitTrees = {
  [PAYLOAD_FOLDER]: new WeakMap<Tree, Layers>(),
  [MEMBERS_FOLDER]: new WeakMap<Tree, Layers>(),
};
const mergedTrees = new WeakMap<Layers, Map<string, Tree>>();
const knownCpus = new WeakMap<Tree, string[]>();

/** Visits what lies in the folder's layers. The path inside the layer starts at `start`. */
function forEachLayered(
  files: Tree,
  folder: LayeredFolder,
  visit: (layer: string, path: string, start: number, node: TreeNode) => void,
): void {
  const root = `${folder}/`;
  let layer = '';
  files.forEach((node, path) => {
    if (!path.startsWith(root)) return;
    // Neighbours mostly share a layer, which saves cutting out its name.
    const isSame = path[root.length + layer.length] === '/' && path.startsWith(layer, root.length);
    if (!isSame) [, layer = ''] = path.split('/', 2);
    if (layer) visit(layer, path, root.length + layer.length + 1, node);
  });
}

/** The tree of each layer that exists, by path inside the layer. */
export function layersOf(files: Tree, folder: LayeredFolder = PAYLOAD_FOLDER): Layers {
  const known = splitTrees[folder].get(layerOrigin(files));
  if (known) return known;
  const layers = new Map<string, Map<string, TreeNode>>();
  forEachLayered(files, folder, (layer, path, start, node) => {
    if (!layers.has(layer)) layers.set(layer, new Map());
    if (start < path.length) layers.get(layer)?.set(path.slice(start), node);
  });
  splitTrees[folder].set(layerOrigin(files), layers);
  return layers;
}

/** Later trees win. Where one has a file and another a folder of that name, the loser goes whole. */
export function overlay(...trees: Tree[]): Tree {
  const [bottom = new Map<string, TreeNode>(), ...upper] = trees.filter(({ size }) => size > 0);
  if (upper.length === 0) return bottom;
  const merged = new Map(bottom);
  for (const tree of upper) {
    const isNotFolder = (path: string) => (tree.get(path)?.type ?? 'folder') !== 'folder';
    // Neighbours share a parent, so each folder is looked at once.
    const hidden = new Map<string, boolean>([['', false]]);
    const isHiddenFolder = (folder: string): boolean => {
      const answer =
        hidden.get(folder) ?? (isNotFolder(folder) || isHiddenFolder(parentOf(folder)));
      hidden.set(folder, answer);
      return answer;
    };
    for (const path of merged.keys()) {
      if (isHiddenFolder(parentOf(path))) merged.delete(path);
    }
    for (const [path, node] of tree) {
      for (const parent of parentsOf(path)) {
        if (merged.get(parent)?.type !== 'folder') merged.delete(parent);
      }
      merged.set(path, node);
    }
  }
  return merged;
}

/** The author's files for one target. */
export function mergedLayers(
  files: Tree,
  target: Target,
  folder: LayeredFolder = PAYLOAD_FOLDER,
): Tree {
  const layers = layersOf(files, folder);
  const present = layersFor(target).filter((layer) => layers.has(layer));
  const known = mergedTrees.get(layers) ?? new Map<string, Tree>();
  mergedTrees.set(layers, known);
  const merged =
    known.get(present.join()) ?? overlay(...present.flatMap((layer) => layers.get(layer) ?? []));
  known.set(present.join(), merged);
  return merged;
}

/** The CPUs and platforms that have a layer, common ones first. */
export function cpusOf(files: Tree): string[] {
  const known = knownCpus.get(layerOrigin(files));
  if (known) return known;
  // Every screen needs the CPUs, but few the payload's layers, which cost far more.
  const layers = new Set(layersOf(files, MEMBERS_FOLDER).keys());
  forEachLayered(files, PAYLOAD_FOLDER, (layer) => layers.add(layer));
  const cpus = new Set([...layers].flatMap((layer) => parseLayer(layer)?.cpu ?? []));
  const common: string[] = CPUS.filter((cpu) => cpus.has(cpu));
  const ordered = [...common, ...[...cpus].filter((cpu) => !common.includes(cpu)).sort()];
  knownCpus.set(layerOrigin(files), ordered);
  return ordered;
}
