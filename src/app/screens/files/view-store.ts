import { create } from 'zustand';
import { parentsOf } from '../../../base/paths';
import type { OnClash } from '../../../project/file-edits';
import { useProjectStore } from '../../store/project-store';
import { selectionOf, type Selection } from './selection';

export type Dialog =
  | { kind: 'create'; type: 'file' | 'folder' | 'link'; folder: string }
  | { kind: 'rename' | 'edit' | 'retarget'; path: string }
  | { kind: 'move' | 'copy' | 'modes'; paths: readonly string[] }
  | { kind: 'layer' }
  | { kind: 'clash'; paths: readonly string[]; retry: (onClash: OnClash) => void };

/** How the tree is being looked at. None of it is part of the project. */
interface View {
  selection: Selection;
  query: string;
  /** Folders that were opened or closed by hand. A search has its own, since it opens all it finds. */
  opened: ReadonlyMap<string, boolean>;
  openedInSearch: ReadonlyMap<string, boolean>;
  clipboard?: { paths: readonly string[]; isCut: boolean };
  dialog?: Dialog;
}

export const useView = create<View>(() => ({
  selection: selectionOf([]),
  query: '',
  opened: new Map(),
  openedInSearch: new Map(),
}));

useProjectStore.subscribe(({ id }, before) => {
  if (id !== before.id) useView.setState(useView.getInitialState(), true);
});

export const showDialog = (dialog: Dialog) => useView.setState({ dialog });
export const closeDialog = () => useView.setState({ dialog: undefined });
export const setSelection = (selection: Selection) => useView.setState({ selection });

/** The selection goes too, so that no command acts on what the search hides. */
export function setQuery(query: string): void {
  useView.setState(({ selection }) => ({
    query,
    openedInSearch: new Map(),
    selection: query.trim() ? selectionOf([]) : selection,
  }));
  if (!query.trim()) reveal([...useView.getState().selection.paths]);
}

export function setOpen(path: string, isOpen: boolean): void {
  useView.setState((view) => {
    const key = view.query.trim() ? 'openedInSearch' : 'opened';
    return { [key]: new Map(view[key]).set(path, isOpen) };
  });
}

/** Selects the paths and opens the folders above them. */
export function reveal(paths: readonly string[]): void {
  useView.setState(({ opened }) => {
    const above = paths.flatMap((path) =>
      [...parentsOf(path)].map((folder) => [folder, true] as const),
    );
    const query = paths.length > 0 && { query: '' };
    return { ...query, selection: selectionOf(paths), opened: new Map([...opened, ...above]) };
  });
}
