import { parentsOf } from '../../base/paths';
import { isWithin, type Change } from '../shell/disk';
import { EXCHANGE } from './nas';
import type { FileChange } from './timeline';

/** A folder that comes or goes with more than this is listed alone. */
const FEW = 6;
const MAX_LISTED = 200;

export function summarise(changes: readonly Change[]): FileChange[] {
  const kinds = new Map<string, FileChange['change']>();
  for (const { path, before, after } of changes) {
    if (isWithin(path, EXCHANGE) || isWithin(path, '/proc')) continue;
    kinds.set(path, !before ? 'added' : after ? 'changed' : 'removed');
  }
  const trees = new Map<string, string[]>();
  for (const [path, change] of kinds) {
    // DSM's own folders, such as @appstore, say less than the package's folder in them.
    const isTop = (parent: string) => kinds.get(parent) === change && !/\/@\w+$/.test(parent);
    const top = (change === 'changed' ? undefined : [...parentsOf(path)].findLast(isTop)) ?? path;
    const tree = trees.get(top) ?? [];
    trees.set(top, tree);
    tree.push(path);
  }
  const listed = Array.from(trees).flatMap(([top, paths]): FileChange[] => {
    const change = kinds.get(top) ?? 'changed';
    if (paths.length > FEW) return [{ change, path: top, inside: paths.length - 1 }];
    return paths.map((path) => ({ change, path }));
  });
  return listed.slice(0, MAX_LISTED);
}
