import type { ContentReader } from '../base/content';
import { planTargets } from '../plan/plan-target';
import type { Project } from '../project/project';
import { targetsOf } from '../project/targets';
import { judgePlans, type Verdict } from './check-plans';

export type Report = Verdict;

export async function checkProject(project: Project, reader: ContentReader): Promise<Report> {
  const plans = await planTargets(project, targetsOf(project), reader);
  return judgePlans(plans, { reader, project });
}
