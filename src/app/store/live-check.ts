import { create } from 'zustand';
import { messageOf } from '../../base/errors';
import type { Report } from '../../check/check-project';
import type { Project } from '../../project/project';
import { workerBridge } from '../workers/bridge';
import type { CheckApi } from '../workers/check.worker';
import { sendTree } from '../workers/tree-mirror';
import { blobsFor } from './blobs';
import { useProjectStore } from './project-store';

const CHECK_DELAY_MS = 250;

interface CheckState extends Report {
  /** The project that the report is about; it lags behind the open one. */
  checked?: Project;
  /** Why it could not be checked. */
  failure?: string;
}

const NO_REPORT: CheckState = { findings: [], waived: [], runs: [] };

/** The latest result of the checks on the open project. */
export const useFindings = create<CheckState>(() => NO_REPORT);

const callWorker = workerBridge<CheckApi>(
  () => new Worker(new URL('../workers/check.worker.ts', import.meta.url), { type: 'module' }),
);

function reportOn({ document, files }: Project, signal: AbortSignal): Promise<Report> {
  return callWorker(async (api) => {
    await sendTree(api, files);
    return api.check(document, blobsFor(files));
  }, signal);
}

let watched = { id: useProjectStore.getState().id, controller: new AbortController() };
let queue = Promise.resolve();

async function checkLatest(): Promise<void> {
  const { project } = useProjectStore.getState();
  const { signal } = watched.controller;
  if (!project || project === useFindings.getState().checked) return;
  const outcome = await reportOn(project, signal).catch((error: unknown) => {
    return { ...NO_REPORT, failure: messageOf(error) };
  });
  if (!signal.aborted) useFindings.setState({ ...outcome, checked: project }, true);
}

/** Settles once the report has caught up with the project as it is now. One check runs at a time. */
export function checkNow(): Promise<void> {
  return (queue = queue.then(checkLatest));
}

export function checkAgain(): Promise<void> {
  useFindings.setState(NO_REPORT, true);
  return checkNow();
}

/** Checks the open project after each pause in editing, until the returned function is called. */
export function watchProject(): () => void {
  const { id } = useProjectStore.getState();
  if (id !== watched.id) {
    watched.controller.abort();
    watched = { id, controller: new AbortController() };
    useFindings.setState(NO_REPORT, true);
  }
  let timer: ReturnType<typeof setTimeout>;
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(() => void checkNow(), CHECK_DELAY_MS);
  };
  schedule();
  const unsubscribe = useProjectStore.subscribe(schedule);
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
