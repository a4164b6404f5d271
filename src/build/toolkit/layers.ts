import { isStored, type Content } from '../../base/content';
import { file, FOLDER, formatMode, isFile, PLAIN_MODE } from '../../base/entry';
import type { Entry, FileEntry } from '../../base/entry';
import { parentsOf } from '../../base/paths';
import { shellQuote } from '../../base/text';
import type { Plan } from '../../plan/plan';
import { SHARED_LAYER } from '../../project/layers';

function sameContent(a: Content, b: Content): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  if (isStored(a))
    return isStored(b) && a.blob === b.blob && a.offset === b.offset && a.size === b.size;
  return !isStored(b) && a.length === b.length && a.every((byte, index) => byte === b[index]);
}

function sameEntry(a: Entry, b: Entry | undefined): boolean {
  if (a.type === 'link') return b?.type === 'link' && a.target === b.target;
  if (a.type !== b?.type || a.mode !== b.mode) return false;
  return !isFile(a) || !isFile(b) || sameContent(a.content, b.content);
}

/** A plan's entries by their place in the install script's staging folder. */
function staged({ payload, members }: Plan): Map<string, Entry> {
  const under = (folder: string, entries: readonly Entry[]) =>
    entries.map((entry) => ({ ...entry, path: `${folder}/${entry.path}` }));
  const entries = [...under('payload', payload), ...under('members', members)];
  return new Map(entries.map((entry) => [entry.path, entry]));
}

function attributesScript(entries: readonly Entry[]): string {
  const filled = new Set(entries.filter(isFile).flatMap(({ path }) => [...parentsOf(path)]));
  const commands = entries.flatMap((entry) => {
    const path = shellQuote(entry.path);
    if (entry.type === 'link') return `ln -s -- ${shellQuote(entry.target)} ${path}`;
    const usualMode = isFile(entry) ? PLAIN_MODE : FOLDER.mode;
    return [
      ...(isFile(entry) || filled.has(entry.path) ? [] : [`mkdir -p ${path}`]),
      ...(entry.mode === usualMode ? [] : [`chmod ${formatMode(entry.mode)} ${path}`]),
    ];
  });
  const heading = [
    '# shellcheck shell=bash',
    '# Modes, links and empty folders, which zip files and git would lose. Other files get mode 0644.',
  ];
  return `${[...heading, ...commands].join('\n')}\n`;
}

function layerFiles(layer: string, entries: readonly Entry[]): FileEntry[] {
  const files = [
    ...entries.filter(isFile),
    { path: 'attributes.sh', ...file(attributesScript(entries)) },
  ];
  return files.map((entry) => ({ ...entry, path: `parts/${layer}/${entry.path}` }));
}

/** What every plan holds goes in one shared layer, and the rest in a layer named after each CPU. */
export function partsOf(plans: readonly Plan[]): FileEntry[] {
  const trees = plans.map((plan) => ({ layer: plan.target.cpu, tree: staged(plan) }));
  const isShared = (entry: Entry) =>
    trees.every(({ tree }) => sameEntry(entry, tree.get(entry.path)));
  const shared = [...(trees[0]?.tree.values() ?? [])].filter(isShared);
  const own = trees.flatMap(({ layer, tree }) =>
    layerFiles(
      layer,
      [...tree.values()].filter((entry) => !isShared(entry)),
    ),
  );
  return [...layerFiles(SHARED_LAYER, shared), ...own];
}
