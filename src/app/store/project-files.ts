import { proxy } from 'comlink';
import { create } from 'zustand';
import { isFile, type Entry, type FileEntry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { displayNameOf, SPKPROJ_EXTENSION, type Project } from '../../project/project';
import { download } from '../ui/download';
import { workerBridge } from '../workers/bridge';
import type { ProjectApi } from '../workers/project.worker';
import { sendTree, treeMirror } from '../workers/tree-mirror';
import { adoptBlobs, blobsFor } from './blobs';
import { ask, runJob } from './jobs';
import { notify, reportError } from './notices';
import { currentProject } from './project-store';
import { createProject } from './session';

const callWorker = workerBridge<ProjectApi>(
  () => new Worker(new URL('../workers/project.worker.ts', import.meta.url), { type: 'module' }),
);

const shouldUnwrap = (folder: string) =>
  ask({
    title: `Leave out the folder "${folder}"?`,
    text: 'Everything in the archive lies in this one folder. Most packages are better off with its contents at the top, where their paths stay the same from release to release.',
    yes: 'Leave it out',
    no: 'Keep it',
  });

/** The callbacks of a worker call that brings files, and the tree in which they arrive. */
function arrivals({ onProgress }: Required<JobControl>) {
  const { tree, api } = treeMirror();
  const callbacks = [proxy(onProgress), proxy(shouldUnwrap), proxy(api.receiveChanges)] as const;
  return { tree, callbacks };
}

/** Makes a new project of whatever was dropped, and opens it. */
export async function openDropped(
  entries: readonly Entry[],
  control: Required<JobControl>,
): Promise<void> {
  const { tree, callbacks } = arrivals(control);
  const { document, blobs, notes, section, field } = await callWorker(
    (api) => api.open(entries, blobsFor(entries), ...callbacks),
    control.signal,
  );
  adoptBlobs(blobs);
  control.onProgress({ label: 'Storing the files in this browser' });
  await createProject({ document, files: tree() }, { section, field }, control.signal);

  const packages = entries.filter(isFile).filter(({ path }) => /^[^/]+\.spk$/i.test(path));
  if (notes.length === 0 && packages.length === 0) return;
  const inspect = () =>
    void import('../screens/inspect/inspected').then(
      ({ showPackages }) => showPackages(packages),
      reportError,
    );
  const summary = notes.length > 0 ? 'What you should know:' : 'Nothing needed tidying.';
  notify(
    `Opened ${displayNameOf(document)}. ${summary}`,
    'info',
    notes,
    packages[0] && { label: 'Inspect the original', run: inspect },
  );
}

/** What release archives hold, by where it goes in a project. */
export async function unpackDropped(archives: readonly FileEntry[], control: Required<JobControl>) {
  const { tree, callbacks } = arrivals(control);
  const { blobs, notes } = await callWorker(
    (api) => api.unpack(archives, blobsFor(archives), ...callbacks),
    control.signal,
  );
  adoptBlobs(blobs);
  return { placed: [...tree()], notes };
}

/** The project as it was last saved to a file. */
export const useLastExport = create<{ project?: Project }>(() => ({}));

export async function downloadSpkproj(): Promise<void> {
  const project = currentProject();
  await runJob('Saving the project', async ({ signal, onProgress }) => {
    const zip = await callWorker(async (api) => {
      await sendTree(api, project.files);
      return api.zip(project.document, blobsFor(project.files), proxy(onProgress));
    }, signal);
    download(zip, `${project.document.info.package || 'project'}${SPKPROJ_EXTENSION}`);
    useLastExport.setState({ project });
  });
}
