import type { Tree } from '../base/entry';

/** The paths whose node differs. An edit keeps the order of the rest, which spares most look-ups. */
export function changedPaths(before: Tree, after: Tree): Set<string> {
  const changed = new Set<string>();
  if (before === after) return changed;
  const old = before.entries();
  let next = old.next().value;
  after.forEach((node, path) => {
    while (next && next[0] !== path && !after.has(next[0])) {
      changed.add(next[0]);
      next = old.next().value;
    }
    const isInStep = next?.[0] === path;
    if ((isInStep ? next?.[1] : before.get(path)) !== node) changed.add(path);
    if (isInStep) next = old.next().value;
  });
  for (; next; next = old.next().value) if (!after.has(next[0])) changed.add(next[0]);
  return changed;
}
