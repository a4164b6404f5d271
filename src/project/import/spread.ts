import type { ContentReader } from '../../base/content';
import { FOLDER, type Tree, type TreeNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { parentOf } from '../../base/paths';
import { NOARCH } from '../../dsm/target';
import { parseLayer } from '../layers';
import { kindsOf } from '../detect/programs';
import { digestsOf, fingerprint } from './fingerprints';

/** What one build must get, and the layers that reach it, most general first. */
export interface Variant {
  layers: readonly string[];
  tree: Tree;
}

/** Folders that their contents imply need no entry of their own. */
export function withoutImpliedFolders(tree: Tree): Tree {
  const filled = new Set(Array.from(tree.keys(), parentOf));
  return new Map(
    [...tree].filter(
      ([path, node]) => !(node.type === 'folder' && node.mode === FOLDER.mode && filled.has(path)),
    ),
  );
}

/**
 * Puts each file in the most general layer that gives every build exactly what it had. A program stays
 * with its CPU even when there is one CPU, so that another can be added. The keys are `layer/path`.
 */
export async function spreadOverLayers(
  variants: readonly Variant[],
  reader: ContentReader,
  control?: JobControl,
): Promise<Map<string, TreeNode>> {
  const nodes = variants.flatMap(({ tree }) => [...tree.values()]);
  const digests =
    variants.length > 1 ? await digestsOf(nodes, reader, control) : new Map<TreeNode, string>();
  const entries = variants.flatMap(({ tree }) =>
    Array.from(tree, ([path, node]) => ({ ...node, path })),
  );
  const programs = new Set(
    [...(await kindsOf(entries, reader))].flatMap(([{ path }, { kind }]) =>
      kind === 'program' ? path : [],
    ),
  );

  const reach = new Map(
    variants
      .flatMap(({ layers }) => layers)
      .map((layer) => [layer, variants.filter(({ layers }) => layers.includes(layer))]),
  );
  const widestFirst = [...reach].sort(([, a], [, b]) => b.length - a.length);
  const ofOneCpu = widestFirst.filter(([layer]) => (parseLayer(layer)?.cpu ?? NOARCH) !== NOARCH);
  const forPrograms = [...ofOneCpu, ...widestFirst];

  const spread = new Map<string, TreeNode>();
  for (const path of new Set(entries.map((entry) => entry.path))) {
    const printOf = ({ tree }: Variant) => {
      const node = tree.get(path);
      return node && fingerprint(node, digests);
    };
    const waiting = new Set(variants.filter(({ tree }) => tree.has(path)));
    for (const [layer, reached] of programs.has(path) ? forPrograms : widestFirst) {
      const [first] = reached;
      const node = first?.tree.get(path);
      if (
        !first ||
        !node ||
        !reached.every((variant) => waiting.has(variant) && printOf(variant) === printOf(first))
      )
        continue;
      spread.set(`${layer}/${path}`, node);
      for (const variant of reached) waiting.delete(variant);
    }
    if (waiting.size > 0)
      throw new InputError(
        `These packages cannot share a project: they overlap, and differ in "${path}".`,
      );
  }
  return spread;
}
