import { sortedEntries, type Entry, type Tree } from '../base/entry';
import { comparePaths, parentsOf } from '../base/paths';

// Sorting the author's files is the dear part of a plan, and most edits leave that tree alone.
const sortedTrees = new WeakMap<Tree, { entries: Entry[]; byPath: Map<string, Entry> }>();

function sorted(tree: Tree) {
  const known = sortedTrees.get(tree);
  if (known) return known;
  const entries = sortedEntries(tree);
  const result = { entries, byPath: new Map(entries.map((entry) => [entry.path, entry])) };
  sortedTrees.set(tree, result);
  return result;
}

/** The author's files, and the generated ones that none of theirs is in the way of. */
export function sortedPayload(generated: Tree, authored: Tree): Entry[] {
  const { entries, byPath } = sorted(authored);
  const isOpen = (folder: string) => (byPath.get(folder)?.type ?? 'folder') === 'folder';
  const added = sortedEntries(generated).filter(
    ({ path }) => !byPath.has(path) && [...parentsOf(path)].every(isOpen),
  );
  return added.length === 0
    ? entries
    : entries.concat(added).sort((a, b) => comparePaths(a.path, b.path));
}
