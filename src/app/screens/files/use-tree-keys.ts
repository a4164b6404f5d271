import { useRef, type KeyboardEvent } from 'react';
import { parentOf } from '../../../base/paths';
import { plural } from '../../../base/text';
import { notify } from '../../store/notices';
import { folderAt, type Command } from './commands';
import { transfer } from './edits';
import { rowIndexOf, rowStartingWith, select, type SelectMode } from './selection';
import type { Row } from './tree-rows';
import { setOpen, setSelection, useView } from './view-store';

const PAGE_ROWS = 15;
const TYPING_PAUSE_MS = 700;

function selectAll(rows: readonly Row[]): void {
  const { selection, query } = useView.getState();
  // In a search, a folder would bring along files that were not found.
  const wanted = rows.filter(({ item, level }) => (query.trim() ? !item.children : level > 1));
  setSelection({ ...selection, paths: new Set(wanted.map(({ item }) => item.path)) });
}

function pickUp(isCut: boolean): void {
  const paths = [...useView.getState().selection.paths];
  if (paths.length === 0) return;
  useView.setState({ clipboard: { paths, isCut } });
  notify(
    `Go to a folder and paste to ${isCut ? 'move' : 'copy'} ${plural(paths.length, 'item')}.`,
    'info',
  );
}

function paste(folder: string): void {
  const { clipboard } = useView.getState();
  if (!clipboard) return;
  if (clipboard.isCut) useView.setState({ clipboard: undefined });
  transfer(clipboard.isCut ? 'move' : 'copy', clipboard.paths, folder);
}

/** The keys of the ARIA tree pattern, and those of a file manager. */
export function useTreeKeys(
  rows: readonly Row[],
  activeIndex: number,
  commands: readonly Command[],
) {
  const typed = useRef({ text: '', at: 0 });

  return (event: KeyboardEvent) => {
    const row = rows[activeIndex];
    if (!row || event.altKey) return;
    const { item, isOpen } = row;
    const hasControl = event.ctrlKey || event.metaKey;
    const movement = event.shiftKey ? 'range' : hasControl ? 'focus' : 'only';
    const goTo = (index: number, mode: SelectMode = movement) => {
      const path = rows[Math.min(Math.max(index, 0), rows.length - 1)]?.item.path ?? item.path;
      setSelection(select(useView.getState().selection, rows, path, mode));
    };
    const runCommand = (key: string) => commands.find((command) => command.key === key)?.run();
    const typeAhead = () => {
      const continues = event.timeStamp - typed.current.at < TYPING_PAUSE_MS;
      const text = (continues ? typed.current.text : '') + event.key.toLowerCase();
      typed.current = { text, at: event.timeStamp };
      goTo(rowStartingWith(rows, activeIndex, text) ?? activeIndex, 'only');
    };

    const keys: Record<string, () => unknown> = {
      ArrowDown: () => goTo(activeIndex + 1),
      ArrowUp: () => goTo(activeIndex - 1),
      PageDown: () => goTo(activeIndex + PAGE_ROWS),
      PageUp: () => goTo(activeIndex - PAGE_ROWS),
      Home: () => goTo(0),
      End: () => goTo(rows.length),
      ArrowRight: () =>
        isOpen
          ? item.children?.length && goTo(activeIndex + 1)
          : item.children && setOpen(item.path, true),
      ArrowLeft: () =>
        isOpen
          ? setOpen(item.path, false)
          : row.level > 1 && goTo(rowIndexOf(rows, parentOf(item.path))),
      ' ': () => goTo(activeIndex, 'toggle'),
      Delete: () => runCommand('Delete'),
      Backspace: () => runCommand('Delete'),
    };
    const plainKeys: typeof keys = {
      Enter: () => (item.children ? setOpen(item.path, !isOpen) : runCommand('Enter')),
      F2: () => runCommand('F2'),
      Escape: () => useView.setState({ clipboard: undefined }),
    };
    const controlKeys: typeof keys = {
      a: () => selectAll(rows),
      x: () => pickUp(true),
      c: () => pickUp(false),
      v: () => paste(folderAt(item)),
    };
    const isLetter = event.key.length === 1 && !hasControl;
    const action =
      keys[event.key] ??
      (hasControl ? controlKeys : plainKeys)[event.key] ??
      (isLetter && typeAhead);
    if (!action) return;
    event.preventDefault();
    action();
  };
}
