import type { ContentReader } from '../base/content';
import { INFO_KEYS } from '../dsm/info-keys';
import { infoValueProblem } from '../dsm/info-values';
import { targetId } from '../dsm/target';
import type { Plan } from '../plan/plan';
import type { Project } from '../project/project';
import type { Finding } from './finding';

export function checkPlans(
  plans: readonly Plan[],
  context: { reader: ContentReader; project?: Project },
): Promise<Finding[]> {
  void context;
  const findings = new Map<string, Finding>();
  const required = INFO_KEYS.filter((known) => known.required).map(({ key }) => key);
  for (const { info, target } of plans) {
    for (const key of new Set([...required, ...info.keys()])) {
      const problem = infoValueProblem(key, info.get(key) ?? '', target.dsm);
      if (!problem) continue;
      const { severity, message } = problem;
      const finding = findings.get(message) ?? {
        rule: 'info-value',
        severity,
        message,
        path: 'INFO',
        targets: [],
      };
      finding.targets.push(targetId(target));
      findings.set(message, finding);
    }
  }
  return Promise.resolve([...findings.values()]);
}
