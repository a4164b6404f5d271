import { proxy } from 'comlink';
import { create } from 'zustand';
import { messageOf } from '../../../base/errors';
import type { JobControl, Progress } from '../../../base/job';
import type { SigningKey } from '../../../build/signing/key-info';
import type { Spk } from '../../../build/spk';
import type { Finding } from '../../../check/finding';
import type { Icons } from '../../../plan/artwork';
import type { Project } from '../../../project/project';
import { targetsOf } from '../../../project/targets';
import { blobsFor } from '../../store/blobs';
import { renderIconsOf } from '../../store/icons';
import { checkNow, useFindings } from '../../store/live-check';
import { currentProject, useProject, useProjectStore } from '../../store/project-store';
import { workerBridge } from '../../workers/bridge';
import { sendTree } from '../../workers/tree-mirror';
import { currentSigningKey, useSigningKey } from '../signing/key-store';
import type { BuildApi, BuiltPackages } from './build.worker';

export interface BuildResult extends BuiltPackages {
  /** As it was when the build began. */
  project: Project;
  key?: SigningKey;
  icons: Icons;
  findings: readonly Finding[];
  milliseconds: number;
}

/** Why the checks let no build start. */
export interface Refusal {
  project: Project;
  errors: readonly Finding[];
  /** Set when the checks themselves could not run. */
  failure?: string;
}

interface BuildState {
  running?: { progress: Progress; controller: AbortController };
  /** Of the latest build that ran to its end. */
  result?: BuildResult;
  refusal?: Refusal;
  failure?: string;
}

export const useBuildStore = create<BuildState>(() => ({}));

const callWorker = workerBridge<BuildApi>(
  () => new Worker(new URL('./build.worker.ts', import.meta.url), { type: 'module' }),
);

const loadWorkers = (signal?: AbortSignal) =>
  callWorker((api) => sendTree(api, currentProject().files), signal);

/** Loads the workers ahead of the first build. If that fails, the build tries again and says why. */
export function warmUpBuild(): void {
  loadWorkers().catch(() => undefined);
}

export function cancelBuild(): void {
  useBuildStore.getState().running?.controller.abort();
  useBuildStore.setState({ running: undefined });
}

/** The live checks have usually seen the project already, so this seldom waits. */
async function checkedProject(signal: AbortSignal) {
  while (useFindings.getState().checked !== currentProject()) {
    await checkNow();
    signal.throwIfAborted();
  }
  const { findings, failure } = useFindings.getState();
  return { project: currentProject(), findings, failure };
}

async function build(force: boolean, control: Required<JobControl>): Promise<BuildState> {
  const { signal, onProgress } = control;
  const startedAt = performance.now();
  // The workers load while the checks finish.
  const [{ project, findings, failure }] = await Promise.all([
    checkedProject(signal),
    loadWorkers(signal),
  ]);
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (!force && (failure || errors.length > 0)) return { refusal: { project, errors, failure } };

  const [key, icons] = [currentSigningKey(), await renderIconsOf(project)];
  const request = { document: project.document, blobs: blobsFor(project.files), icons, key };
  const built = await callWorker(async (api) => {
    await sendTree(api, project.files);
    return api.build(request, proxy(onProgress));
  }, signal);
  const milliseconds = performance.now() - startedAt;
  return { result: { ...built, project, key, icons, findings, milliseconds } };
}

/** Builds every target that is switched on. Never rejects: the outcome is in `useBuildStore`. */
export async function startBuild({ force = false } = {}): Promise<void> {
  if (useBuildStore.getState().running || targetsOf(currentProject()).length === 0) return;
  const controller = new AbortController();
  const update = (change: BuildState) => {
    if (useBuildStore.getState().running?.controller === controller) useBuildStore.setState(change);
  };
  const onProgress = (progress: Progress) => update({ running: { progress, controller } });
  const running = { controller, progress: { label: 'Checking the project' } };
  useBuildStore.setState({ running, refusal: undefined, failure: undefined });

  const outcome = await build(force, { signal: controller.signal, onProgress }).catch(
    (error: unknown) => ({ failure: messageOf(error) }),
  );
  update({ ...outcome, running: undefined });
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
