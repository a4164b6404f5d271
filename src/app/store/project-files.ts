import { proxy } from 'comlink';
import type { Entry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { displayNameOf } from '../../project/project';
import { download } from '../ui/download';
import { workerBridge } from '../workers/bridge';
import type { ProjectApi } from '../workers/project.worker';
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

export async function downloadSpkproj(): Promise<void> {
  const project = currentProject();
  await runJob('Saving the project', async ({ signal }) => {
    const zip = await callWorker((api) => api.zip(project, blobsFor(project.files)), signal);
    download(zip, `${project.document.info.package || 'project'}.spkproj`);
  });
}
