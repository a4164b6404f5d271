import { parentOf } from '../../../base/paths';
import type { Row } from './tree-rows';

export interface Selection {
  readonly paths: ReadonlySet<string>;
  /** Where the keyboard is. */
  readonly active?: string;
  /** Where a range starts. */
  readonly anchor?: string;
}

export type SelectMode = 'only' | 'toggle' | 'range' | 'focus';

export function selectionOf(paths: readonly string[]): Selection {
  return { paths: new Set(paths), active: paths[0], anchor: paths[0] };
}

export function rowIndexOf(rows: readonly Row[], path: string | undefined): number {
  return path === undefined ? -1 : rows.findIndex(({ item }) => item.path === path);
}

/** The row of a path or, once that is hidden or gone, of the nearest folder above it. */
export function nearestRowIndex(rows: readonly Row[], path = ''): number {
  for (let candidate = path; candidate; candidate = parentOf(candidate)) {
    const index = rowIndexOf(rows, candidate);
    if (index >= 0) return index;
  }
  return 0;
}

export function select(
  selection: Selection,
  rows: readonly Row[],
  path: string,
  mode: SelectMode,
): Selection {
  if (mode === 'only') return selectionOf([path]);
  if (mode === 'focus') return { ...selection, active: path };
  if (mode === 'toggle') {
    const paths = new Set(selection.paths);
    if (!paths.delete(path)) paths.add(path);
    return { paths, active: path, anchor: path };
  }
  const ends = [nearestRowIndex(rows, selection.anchor), rowIndexOf(rows, path)];
  const range = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
  // A tree that the range only passes would bring along all its files.
  const wanted = range.filter(({ level }) => level > 1 || range.length === 1);
  return { ...selection, paths: new Set(wanted.map(({ item }) => item.path)), active: path };
}

/** The next row whose name starts with what was typed; a longer prefix may stay on the same row. */
export function rowStartingWith(
  rows: readonly Row[],
  from: number,
  typed: string,
): number | undefined {
  const start = typed.length > 1 ? from : from + 1;
  for (let step = 0; step < rows.length; step++) {
    const index = (start + step) % rows.length;
    if (rows[index]?.item.name.toLowerCase().startsWith(typed)) return index;
  }
  return undefined;
}
