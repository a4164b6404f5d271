import { create } from 'zustand';
import { InputError, messageOf } from '../../base/errors';
import { database } from '../storage/database';
import { holdsProjectFiles, type Preference } from '../storage/linked-folder';
import { pickFolder, READ_WRITE } from '../ui/pick-folder';
import { workerBridge } from '../workers/bridge';
import type { FolderApi } from '../workers/folder.worker';
import { sendTree } from '../workers/tree-mirror';
import { isBehindStorage, useSaveState } from './autosave';
import { adoptBlobs, blobsFor } from './blobs';
import { notify } from './notices';
import { currentProject, useProjectStore } from './project-store';
import { createProject, editWithNewFiles } from './session';

/** Chromium's additions to the file system API. */
type PermittedHandle = FileSystemDirectoryHandle &
  Record<
    'queryPermission' | 'requestPermission',
    (options: typeof READ_WRITE) => Promise<PermissionState>
  >;

interface FolderState {
  /** Absent while the open project lives in the browser alone. */
  handle?: PermittedHandle;
  trouble?: { kind: 'permission' | 'conflict' | 'failed'; detail?: string };
}

export const useFolderLink = create<FolderState>(() => ({}));

const callWorker = workerBridge<FolderApi>(
  () => new Worker(new URL('../workers/folder.worker.ts', import.meta.url), { type: 'module' }),
);

async function sync(prefer?: Preference): Promise<FolderState['trouble']> {
  const { handle } = useFolderLink.getState();
  const { id, project } = useProjectStore.getState();
  // A tab that has fallen behind another must not write its older project to the folder.
  if (!handle || !id || !project || (await isBehindStorage())) return undefined;
  if ((await handle.queryPermission(READ_WRITE)) !== 'granted') return { kind: 'permission' };

  const result = await callWorker(async (api) => {
    await sendTree(api, project.files);
    return api.sync(id, project.document, blobsFor(project.files), prefer);
  });
  if (result && 'conflictAt' in result) return { kind: 'conflict', detail: result.conflictAt };
  // An edit made meanwhile brings another round, which sees that both sides have changed.
  if (!result || currentProject() !== project) return undefined;
  const { reloaded, link, blobs } = result;
  adoptBlobs(blobs);
  await editWithNewFiles('reload from the folder', () => reloaded);
  await (await database()).put('folders', link, id);
  notify(`Loaded the changes in the folder "${handle.name}".`);
  return undefined;
}

let queue = Promise.resolve();

export function syncWithFolder(prefer?: Preference): Promise<void> {
  return (queue = queue.then(async () => {
    const { handle } = useFolderLink.getState();
    const trouble = await sync(prefer).catch((error: unknown) => ({
      kind: 'failed' as const,
      detail: messageOf(error),
    }));
    if (useFolderLink.getState().handle === handle) useFolderLink.setState({ trouble });
  }));
}

async function followLinkOf(id: string | undefined): Promise<void> {
  useFolderLink.setState({}, true);
  // Where storage is refused, no folder was ever linked.
  const link =
    id &&
    (await database().then(
      (opened) => opened.get('folders', id),
      () => undefined,
    ));
  if (!link || useProjectStore.getState().id !== id) return;
  useFolderLink.setState({ handle: link.handle as PermittedHandle });
  await syncWithFolder();
}

/** Browsers forget the permission between visits, and ask again only after a click. */
export async function allowFolder(): Promise<void> {
  await useFolderLink.getState().handle?.requestPermission(READ_WRITE);
  await syncWithFolder();
}

export async function unlinkFolder(): Promise<void> {
  await (await database()).delete('folders', useProjectStore.getState().id ?? '');
  useFolderLink.setState({}, true);
}

export async function editFolderInPlace(
  handle: FileSystemDirectoryHandle,
  signal: AbortSignal,
): Promise<void> {
  const opened = await callWorker((api) => api.open(handle), signal);
  adoptBlobs(opened.blobs);
  await createProject(opened.reloaded);
  const { id = '' } = useProjectStore.getState();
  await (await database()).put('folders', opened.link, id);
  await followLinkOf(id);
}

/** From now on the open project is kept in a folder of the user's choosing too. */
export async function keepInFolder(): Promise<void> {
  const handle = await pickFolder();
  if (await holdsProjectFiles(handle)) {
    throw new InputError(
      `"${handle.name}" already holds a project's files. Choose an empty folder.`,
    );
  }
  const { id = '' } = useProjectStore.getState();
  await (await database()).put('folders', { handle, known: new Map() }, id);
  await followLinkOf(id);
}

void followLinkOf(useProjectStore.getState().id);
useProjectStore.subscribe(({ id }, before) => id === before.id || void followLinkOf(id));
useSaveState.subscribe(({ status }) => status === 'saved' && void syncWithFolder());
// Coming back from a compiler or an editor is when the folder has changed.
window.addEventListener('focus', () => void syncWithFolder());
