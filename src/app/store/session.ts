import { randomId } from '../../base/bytes';
import { InputError } from '../../base/errors';
import { renderIconsOf } from './icons';
import { readDocument } from '../../project/schema/migrations';
import { displayNameOf, withFiles, type Project } from '../../project/project';
import { navigate, type Route } from '../shell/routes';
import { StorageRefusedError } from '../storage/database';
import {
  deleteBlobs,
  deleteProject,
  fetchProject,
  storeBlobs,
  storeProject,
} from '../storage/projects';
import { saveNow, THUMBNAIL_SIZE, trackStored, useSaveState } from './autosave';
import { adoptBlobs, blobIdsIn, blobsFor, lostFiles } from './blobs';
import { notify } from './notices';
import { currentProject, editProject, showProject, useProjectStore } from './project-store';

const MAX_NAMED_FILES = 100;

/** Another project may take the place of the open one only once that is safe, or the user has agreed. */
async function leaveOpenProject(): Promise<void> {
  await saveNow();
  const { project } = useProjectStore.getState();
  if (!project || useSaveState.getState().status === 'saved') return;
  const name = displayNameOf(project.document);
  if (!confirm(`The latest changes to "${name}" could not be saved. Discard them?`)) {
    throw new InputError(`"${name}" is still open, with changes that are not saved.`);
  }
}

function reportLostFiles({ files }: Project): void {
  const lost = lostFiles(files);
  if (lost.length === 0) return;
  const withoutLost = (project: Project) =>
    withFiles(
      project,
      lostFiles(project.files).map((path) => [path, undefined]),
    );
  notify(
    'The browser has lost these stored files. Add them again before you build.',
    'error',
    lost.slice(0, MAX_NAMED_FILES),
    {
      label: 'Remove them from the project',
      run: () => editProject('remove lost files', withoutLost),
    },
  );
}

/** Shows what storage holds, discarding whatever this tab has of it. */
export async function loadStoredProject(id: string): Promise<void> {
  const { record, files, blobs } = await fetchProject(id);
  const project = { document: readDocument(record.document, 'The stored project'), files };
  adoptBlobs(blobs);
  trackStored(id, record.revision, project);
  showProject(id, project);
  reportLostFiles(project);

  // No undo history needs the rest now. A tab that still does holds its own handle, and stores it again.
  const used = blobIdsIn(files.values());
  const unused = [...blobs.keys()].filter((blobId) => !used.has(blobId));
  if (unused.length > 0) deleteBlobs(id, record.revision, unused).catch(console.warn);
}

export async function openStoredProject(id: string): Promise<void> {
  if (useProjectStore.getState().id === id) return;
  await leaveOpenProject();
  await loadStoredProject(id);
}

/** Stores the project under a new id and opens it, whatever was open before. */
export async function startAsNewProject(
  project: Project,
  place?: Pick<Route, 'section' | 'field'>,
  signal?: AbortSignal,
): Promise<void> {
  const id = randomId();
  const icon = (await renderIconsOf(project).catch(() => undefined))?.get(THUMBNAIL_SIZE);
  try {
    adoptBlobs(
      await storeProject(
        {
          id,
          project,
          revision: 0,
          changed: { blobs: blobsFor(project.files) },
          icon,
        },
        signal,
      ),
    );
    trackStored(id, 1, project);
    // Without this, a browser that is short of space may clear the project.
    if (window.isSecureContext) navigator.storage.persist().catch(console.warn);
  } catch (error) {
    // The writing may have been too far along to stop.
    if (signal?.aborted) deleteProject(id).catch(console.warn);
    // With no storage at all, the project can still be built and saved as a file; a banner says so.
    if (!(error instanceof StorageRefusedError)) throw error;
    trackStored(id, 0);
  }
  showProject(id, project);
  navigate({ projectId: id, ...place });
}

export async function createProject(
  project: Project,
  place?: Pick<Route, 'section' | 'field'>,
  signal?: AbortSignal,
): Promise<void> {
  await leaveOpenProject();
  await startAsNewProject(project, place, signal);
}

/** An edit that brings new blobs. They are stored first, so a full disk rejects and changes nothing. */
export async function editWithNewFiles(
  label: string,
  change: (project: Project) => Project,
  signal?: AbortSignal,
): Promise<void> {
  const { id = '' } = useProjectStore.getState();
  try {
    adoptBlobs(await storeBlobs(id, blobsFor(change(currentProject()).files), signal));
  } catch (error) {
    if (!(error instanceof StorageRefusedError)) throw error;
  }
  signal?.throwIfAborted();
  if (useProjectStore.getState().id === id) editProject(label, change);
}
