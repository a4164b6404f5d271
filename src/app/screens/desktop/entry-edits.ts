import type { Draft } from 'immer';
import type { Desktop, MenuEntry } from '../../../project/schema/desktop';
import { editDesktop } from './edits';

/** Sets each value of an entry, or removes it where it is undefined or empty text. */
export function changeEntry(desktop: Draft<Desktop>, index: number, change: MenuEntry): void {
  const { entries = [] } = desktop;
  const pairs = Object.entries({ ...entries[index], ...change });
  entries[index] = Object.fromEntries(
    pairs.filter(([key, value]) => value !== undefined && !(value === '' && key in change)),
  );
}

export function editEntry(index: number, change: MenuEntry): void {
  const coalesce = `desktop.entries.${index}.${Object.keys(change).join()}`;
  editDesktop('edit a menu entry', (desktop) => changeEntry(desktop, index, change), coalesce);
}
