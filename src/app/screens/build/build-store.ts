import { proxy } from 'comlink';
import { create } from 'zustand';
import { isAbort, messageOf } from '../../../base/errors';
import type { Progress } from '../../../base/job';
import type { SigningKey } from '../../../build/signing/key-info';
import type { Spk } from '../../../build/spk';
import type { Project } from '../../../project/project';
import { targetsOf } from '../../../project/targets';
import { blobsFor } from '../../store/blobs';
import { currentProject, useProject, useProjectStore } from '../../store/project-store';
import { workerBridge } from '../../workers/bridge';
import { sendTree } from '../../workers/tree-mirror';
import { currentSigningKey, useSigningKey } from '../signing/key-store';
import type { BuildApi, BuildOutcome } from './build.worker';

export interface BuildResult extends BuildOutcome {
  /** As it was when the build began. */
  project: Project;
  key?: SigningKey;
  milliseconds: number;
}

interface BuildState {
  running?: { progress: Progress; controller: AbortController };
  /** Of the latest build that ran to its end. */
  result?: BuildResult;
  failure?: string;
}

export const useBuildStore = create<BuildState>(() => ({}));

const callWorker = workerBridge<BuildApi>(
  () => new Worker(new URL('./build.worker.ts', import.meta.url), { type: 'module' }),
);

export function cancelBuild(): void {
  useBuildStore.getState().running?.controller.abort();
}

/** Builds every target that is switched on. Never rejects: the outcome is in `useBuildStore`. */
export async function startBuild({ force = false } = {}): Promise<void> {
  const [project, key, startedAt] = [currentProject(), currentSigningKey(), performance.now()];
  if (useBuildStore.getState().running || targetsOf(project).length === 0) return;

  const controller = new AbortController();
  const isCurrent = () => useBuildStore.getState().running?.controller === controller;
  const update = (change: BuildState) => isCurrent() && useBuildStore.setState(change);
  const onProgress = (progress: Progress) => void update({ running: { progress, controller } });
  const running = { controller, progress: { label: 'Checking the project' } };
  useBuildStore.setState({ running, failure: undefined });

  try {
    const request = { document: project.document, blobs: blobsFor(project.files), key, force };
    const outcome = await callWorker(async (api) => {
      await sendTree(api, project.files);
      return api.build(request, proxy(onProgress));
    }, controller.signal);
    const milliseconds = performance.now() - startedAt;
    update({ running: undefined, result: { ...outcome, project, key, milliseconds } });
  } catch (error) {
    update({ running: undefined, failure: isAbort(error) ? undefined : messageOf(error) });
  }
}

/** Puts a package, such as one that has just been timestamped, in place of the one of its name. */
export function replacePackage(changed: Spk): void {
  const { result } = useBuildStore.getState();
  if (!result) return;
  const packages = result.packages.map((spk) =>
    spk.fileName === changed.fileName ? changed : spk,
  );
  useBuildStore.setState({ result: { ...result, packages } });
}

/** Whether building now would start from another project or key than this result did. */
export function useIsStale(result: BuildResult | undefined): boolean {
  const [project, key] = [useProject(), useSigningKey()];
  if (!result) return false;
  return result.project !== project || result.key?.info.fingerprint !== key?.info.fingerprint;
}

useProjectStore.subscribe(({ id }, before) => {
  if (id === before.id) return;
  cancelBuild();
  useBuildStore.setState({}, true);
});
