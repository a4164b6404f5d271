import type { Progress } from '../../base/job';

const REPORT_EVERY_MS = 100;

/** Each report costs the page a render, on a core that the workers could use. */
export function throttled(onProgress: (progress: Progress) => unknown) {
  let reportedAt = performance.now();
  return (progress: Progress): void => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    onProgress(progress);
  };
}
