import { InputError } from '../../base/errors';
import type { Plan } from '../../plan/plan';
import { planTargets } from '../../plan/plan-target';
import type { Project } from '../../project/project';
import { targetsOf } from '../../project/targets';
import { fileStore } from '../file-store';

// Eleven octal digits, the most that a plain tar header holds.
const LATEST_TIME = 8 ** 11 - 1;

function sourceDateEpoch(): number | undefined {
  const text = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= LATEST_TIME) return Number(text);
  throw new InputError(`SOURCE_DATE_EPOCH must be whole seconds since 1970, not "${text}".`);
}

/** The plans of the targets that are switched on, for one DSM major or for both. */
export async function plansToBuild(project: Project, dsm: string | undefined): Promise<Plan[]> {
  const time = sourceDateEpoch();
  const targets = targetsOf(project).filter((target) => !dsm || String(target.dsm) === dsm);
  if (targets.length === 0) {
    const which = dsm ? `DSM ${dsm} target` : 'target';
    throw new InputError(`The project has no ${which} switched on. See "targets" in spk.json.`);
  }
  const plans = await planTargets(project, targets, fileStore);
  return plans.map((plan) => ({ ...plan, time: time ?? plan.time }));
}
