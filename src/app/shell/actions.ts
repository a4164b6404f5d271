import { create } from 'zustand';
import { keepInFolder, unlinkFolder, useFolderLink } from '../store/folder-link';
import { reportError } from '../store/notices';
import { redo, undo } from '../store/project-store';
import { downloadSpkproj } from '../store/project-files';
import { canEditFolders } from '../ui/pick-folder';
import { goTo, navigate } from './routes';

/** Something that the user can ask for by button, by shortcut or through the search. */
export interface Action {
  label: string;
  /** With Ctrl, or Cmd on a Mac. */
  keys?: readonly string[];
  isOffered?: () => boolean;
  run: () => unknown;
}

function build(): void {
  goTo('build');
  import('../screens/build/build-store').then(({ startBuild }) => startBuild(), reportError);
}

export const useSearch = create(() => ({ isOpen: false }));

const hasFolder = () => useFolderLink.getState().handle !== undefined;

export const ACTIONS = {
  search: { label: 'Search', keys: ['K'], run: () => useSearch.setState({ isOpen: true }) },
  undo: { label: 'Undo', keys: ['Z'], run: undo },
  redo: { label: 'Redo', keys: ['Shift+Z', 'Y'], run: redo },
  save: { label: 'Save as .spkproj', keys: ['S'], run: downloadSpkproj },
  build: { label: 'Build', keys: ['Enter'], run: build },
  keepInFolder: {
    label: 'Keep in a folder…',
    isOffered: () => canEditFolders() && !hasFolder(),
    run: () => keepInFolder().catch(reportError),
  },
  leaveFolder: {
    label: 'Stop using the folder',
    isOffered: hasFolder,
    run: () => unlinkFolder().catch(reportError),
  },
  start: { label: 'Go to the start page', run: () => navigate({}) },
} satisfies Record<string, Action>;

export function shortcutOf({ keys: [key] = [] }: Action): string | undefined {
  return key && `${navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+'}${key}`;
}

/** Text that is not part of the project, as in a search box or a dialog, keeps the browser's own undo. */
function hasOwnUndo(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.matches('input[type=search]') || target.closest('[role=dialog]') !== null;
}

export function runShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  const pressed = `${event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const action = Object.values<Action>(ACTIONS).find(({ keys }) =>
    keys?.some((key) => key.toLowerCase() === pressed),
  );
  if (!action || ((action === ACTIONS.undo || action === ACTIONS.redo) && hasOwnUndo(event.target)))
    return;
  event.preventDefault();
  action.run();
}
