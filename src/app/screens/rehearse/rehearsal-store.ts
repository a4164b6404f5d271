import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Blobs } from '../../../base/blob-store';
import type { Plan } from '../../../plan/plan';
import type { NasView } from '../../../rehearsal/lifecycle/browse';
import type { Action } from '../../../rehearsal/lifecycle/rehearsal';
import type { Setup } from '../../../rehearsal/lifecycle/setup';
import type { ActionName, PlayedAction } from '../../../rehearsal/lifecycle/timeline';
import type { StandIns } from '../../../rehearsal/shell/machine';
import type { Answers } from '../../../rehearsal/wizard/dialog-state';
import { blobsFor } from '../../store/blobs';
import { runJob } from '../../store/jobs';
import { reportError } from '../../store/notices';
import { useProjectStore } from '../../store/project-store';
import { workerBridge } from '../../workers/bridge';
import type { OpenWizard, RehearseApi, Scene } from './rehearse.worker';

interface RehearsalState {
  choices: Partial<Setup>;
  standIns: StandIns;
  older?: { plan: Plan; blobs: Blobs };
  /** What the author asked for. It is played again when the package or the NAS changes. */
  requested: readonly Action[];
  timeline: readonly PlayedAction[];
  /** What the worker's NAS was set up with. */
  staged?: Scene;
  running?: AbortController;
  wizard?: OpenWizard & { answer: (answers?: Answers) => void };
  /** Where the browser of the NAS is. */
  path?: string;
}

const initial = (): RehearsalState => ({
  choices: {},
  standIns: new Map(),
  requested: [],
  timeline: [],
});

export const useRehearsal = create(initial);
const { getState, setState } = useRehearsal;

useProjectStore.subscribe(({ id }, before) => {
  if (id === before.id) return;
  getState().running?.abort();
  setState(initial(), true);
});

const callWorker = workerBridge<RehearseApi>(
  () => new Worker(new URL('./rehearse.worker.ts', import.meta.url), { type: 'module' }),
);

export function isStaged({ plan, older, standIns, setup }: Scene): boolean {
  const { staged } = getState();
  const isSameSetup = JSON.stringify(staged?.setup) === JSON.stringify(setup);
  return (
    staged?.plan === plan && staged.older === older && staged.standIns === standIns && isSameSetup
  );
}

async function exclusively(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  getState().running?.abort();
  const running = new AbortController();
  setState({ running });
  try {
    await work(running.signal);
  } catch (error) {
    reportError(error);
    if (getState().running === running) startOver();
  } finally {
    if (getState().running === running) setState({ running: undefined, wizard: undefined });
  }
}

async function stage(scene: Scene, requested: readonly Action[], signal: AbortSignal) {
  setState({ staged: scene, requested });
  const own = blobsFor([...scene.plan.members, ...scene.plan.payload]);
  const blobs = new Map([...own, ...(getState().older?.blobs ?? [])]);
  setState({ timeline: await callWorker((api) => api.begin(scene, blobs, requested), signal) });
}

/** Plays these actions on a new NAS. */
export function playFromStart(scene: Scene, requested: readonly Action[]): void {
  void exclusively((signal) => stage(scene, requested, signal));
}

function ask(wizard: OpenWizard): Promise<Answers | undefined> {
  return new Promise((resolve) => {
    const answer = (answers?: Answers) => {
      setState({ wizard: undefined });
      resolve(answers);
    };
    setState({ wizard: { ...wizard, answer } });
  });
}

/** Plays one more action, and puts its wizard to the author. */
export function playNext(scene: Scene, name: ActionName): void {
  void exclusively(async (signal) => {
    if (!isStaged(scene)) await stage(scene, getState().requested, signal);
    const { timeline, history } = await callWorker((api) => api.play(name, proxy(ask)), signal);
    setState({ timeline, requested: history });
  });
}

export function startOver(): void {
  getState().running?.abort();
  setState({ requested: [], timeline: [], staged: undefined, path: undefined });
}

export async function chooseOlder(file: File): Promise<void> {
  const older = await runJob(`Opening ${file.name}`, ({ signal }) => {
    // Cancelling ends the worker, and its NAS with it.
    signal.addEventListener('abort', startOver);
    return callWorker((api) => api.openPackage(file), signal);
  });
  if (older) setState({ older });
}

export const viewOfNas = (path: string) => callWorker<NasView>((api) => api.browse(path));
