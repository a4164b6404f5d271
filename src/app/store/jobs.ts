import { create } from 'zustand';
import type { JobControl, Progress } from '../../base/job';
import { reportError } from './notices';

interface Job {
  title: string;
  progress?: Progress;
  cancel: () => void;
}

interface Question {
  title: string;
  text: string;
  yes: string;
  no: string;
}

export const useJobs = create<{
  jobs: Job[];
  question?: Question & { answer: (isYes: boolean) => void };
}>(() => ({ jobs: [] }));

/** For a job that cannot go on without the user. */
export function ask(question: Question): Promise<boolean> {
  return new Promise((settle) => {
    const answer = (isYes: boolean) => {
      useJobs.setState({ question: undefined });
      settle(isYes);
    };
    useJobs.setState({ question: { ...question, answer } });
  });
}

/** Runs work that the user waits for, with progress and Cancel. A failure is shown, and gives undefined. */
export async function runJob<Result>(
  title: string,
  work: (control: Required<JobControl>) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const cancel = () => controller.abort();
  const update = (change: (jobs: Job[]) => Job[]) =>
    useJobs.setState(({ jobs }) => ({ jobs: change(jobs) }));
  const onProgress = (progress: Progress) =>
    update((jobs) => jobs.map((job) => (job.cancel === cancel ? { ...job, progress } : job)));

  update((jobs) => [...jobs, { title, cancel }]);
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    reportError(error);
    return undefined;
  } finally {
    update((jobs) => jobs.filter((job) => job.cancel !== cancel));
  }
}
