import { dsmKey, targetId, type DsmMajor, type Target } from '../../../dsm/target';
import { withDocument, type Project } from '../../../project/project';
import { isEnabled, possibleTargets } from '../../../project/targets';

/**
 * Switches on just these CPUs of a DSM major. With none, the major itself goes off, so that the
 * checks and previews leave it alone and a CPU added later stays off too.
 */
export function withEnabledCpus(project: Project, dsm: DsmMajor, cpus: readonly string[]): Project {
  const column = possibleTargets(project).filter((target) => target.dsm === dsm);
  const ids = column.map(targetId);
  const skipped = cpus.length ? column.filter(({ cpu }) => !cpus.includes(cpu)) : [];
  return withDocument(project, ({ targets }) => {
    targets[dsmKey(dsm)].enabled = cpus.length > 0;
    const others = targets.skip?.filter((id) => !ids.includes(id)) ?? [];
    targets.skip = [...others, ...skipped.map(targetId)].sort();
    if (targets.skip.length === 0) delete targets.skip;
  });
}

export function withTargetToggled(project: Project, { cpu, dsm }: Target): Project {
  const cpus = possibleTargets(project)
    .filter((target) => target.dsm === dsm)
    .filter((target) => isEnabled(project.document, target) !== (target.cpu === cpu))
    .map((target) => target.cpu);
  return withEnabledCpus(project, dsm, cpus);
}
