import { sortedChildren, type Item, type PayloadIndex } from './payload-index';

export interface Row {
  readonly item: Item;
  /** 1 for a layer. */
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  readonly isOpen: boolean;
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
