import { create } from 'zustand';
import { messageOf } from '../../base/errors';
import type { Project } from '../../project/project';
import { database } from '../storage/database';
import { ConflictError, storeProject } from '../storage/projects';
import { adoptBlobs, blobsFor } from './blobs';
import { useIcons } from './icons';
import { useProjectStore } from './project-store';

const SAVE_DELAY_MS = 250;
export const THUMBNAIL_SIZE = 72;

export type SaveState =
  { status: 'saved' | 'saving' } | { status: 'failed' | 'conflict'; message: string };

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

/** What storage holds of the open project, as far as this tab knows. */
let stored: { id: string; revision: number; project?: Project } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue = Promise.resolve();

/** Call before the project is shown. Without `project`, storage has no copy yet. */
export function trackStored(id: string, revision: number, project?: Project): void {
  stored = { id, revision, project };
  useSaveState.setState({ status: project ? 'saved' : 'saving' }, true);
}

/** Closes a project that was deleted, if it is the open one. */
export function forgetStored(id: string): void {
  if (stored?.id !== id) return;
  stored = undefined;
  useProjectStore.setState({ past: [], future: [] }, true);
  useSaveState.setState({ status: 'saved' }, true);
}

export async function isBehindStorage(): Promise<boolean> {
  await queue;
  const known = stored;
  return (
    !known || (await (await database()).get('projects', known.id))?.revision !== known.revision
  );
}

async function save(): Promise<void> {
  const { id, project } = useProjectStore.getState();
  const known = stored;
  if (!project || !known || known.id !== id) return;
  try {
    if (project !== known.project) {
      const since = known.project?.files;
      const changed =
        project.files === since ? undefined : { since, blobs: blobsFor(project.files) };
      const icon = useIcons.getState().icons?.get(THUMBNAIL_SIZE);
      adoptBlobs(await storeProject({ id, project, revision: known.revision, changed, icon }));
      Object.assign(known, { revision: known.revision + 1, project });
    }
    if (useProjectStore.getState().project === project)
      useSaveState.setState({ status: 'saved' }, true);
  } catch (error) {
    const status = error instanceof ConflictError ? 'conflict' : 'failed';
    useSaveState.setState({ status, message: messageOf(error) }, true);
  }
}

/** Never rejects: the outcome is in `useSaveState`. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (queue = queue.then(save));
}

useProjectStore.subscribe(({ project }, before) => {
  if (
    project === before.project ||
    (project === stored?.project && useSaveState.getState().status === 'saved')
  )
    return;
  if (useSaveState.getState().status === 'saved') useSaveState.setState({ status: 'saving' }, true);
  // Not restarted by each edit, so steady typing is saved too.
  timer ??= setTimeout(() => void saveNow(), SAVE_DELAY_MS);
});

document.addEventListener('visibilitychange', () => void saveNow());
window.addEventListener('beforeunload', (event) => {
  if (useSaveState.getState().status === 'saved') return;
  void saveNow();
  event.preventDefault();
});
