/** Where a value lies in a list of steps, such as `[0, 'items', 2, 'desc']`. */
export type Path = readonly (string | number)[];

/** The indexes of a step, an item in it and a field in that, as far down as needed. */
export type Position = readonly number[];

const CHILD_LISTS = ['items', 'subitems'];

export function pathOf(at: Position): Path {
  return at.flatMap((index, depth) => (depth ? [CHILD_LISTS[depth - 1] ?? '', index] : [index]));
}

/** The step, item or field that holds a value. */
export function positionOf(path: Path): Position {
  const at: number[] = [];
  for (const [depth, list] of [undefined, ...CHILD_LISTS].entries()) {
    const index = Number(path[depth * 2]);
    if (path[depth * 2 - 1] !== list || !Number.isInteger(index)) break;
    at.push(index);
  }
  return at;
}

type Container = Record<string | number, unknown>;

const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root);
}

/** A copy that shares all that lies off the path. An undefined value removes the property. */
export function withValueAt<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const child = withValueAt(valueAt(root, [key]), rest, value);
  if (Array.isArray(root)) return root.with(Number(key), child) as Root;
  const copy: Container = { ...root, [key]: child };
  if (child === undefined) delete copy[key];
  return copy as Root;
}
