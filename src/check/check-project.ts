import type { ContentReader } from '../base/content';
import { planTargets } from '../plan/plan-target';
import type { Project } from '../project/project';
import { isEnabled, possibleTargets } from '../project/targets';
import { judgePlans, type Verdict } from './check-plans';
import type { RunRow } from './run-table';
import { whereItRuns } from './where-it-runs';

export interface Report extends Verdict {
  runs: RunRow[];
}

export async function checkProject(project: Project, reader: ContentReader): Promise<Report> {
  const plans = await planTargets(project, possibleTargets(project), reader);
  const built = plans.filter(({ target }) => isEnabled(project.document, target));
  const unbuilt = plans.filter((plan) => !built.includes(plan));
  return {
    ...(await judgePlans(built, { reader, project })),
    runs: await whereItRuns(built, unbuilt, reader),
  };
}
