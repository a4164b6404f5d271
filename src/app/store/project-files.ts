import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Entry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { displayNameOf, SPKPROJ_EXTENSION, type Project } from '../../project/project';
import { download } from '../ui/download';
import { workerBridge } from '../workers/bridge';
import type { ProjectApi } from '../workers/project.worker';
import { sendTree } from '../workers/tree-mirror';
import { adoptBlobs, blobsFor } from './blobs';
import { runJob } from './jobs';
import { notify } from './notices';
import { currentProject } from './project-store';
import { createProject } from './session';

const callWorker = workerBridge<ProjectApi>(
  () => new Worker(new URL('../workers/project.worker.ts', import.meta.url), { type: 'module' }),
);

/** Makes a new project of whatever was dropped, and opens it. */
export async function openDropped(
  entries: readonly Entry[],
  { signal, onProgress }: Required<JobControl>,
): Promise<void> {
  const opened = await callWorker(
    (api) => api.open(entries, blobsFor(entries), proxy(onProgress)),
    signal,
  );
  adoptBlobs(opened.blobs);
  await createProject(opened.project);
  if (opened.notes.length > 0)
    notify(`Opened ${displayNameOf(opened.project.document)}.`, 'info', opened.notes);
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
