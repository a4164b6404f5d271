import { defaultArch, platformsNamedBy, runsDsm } from '../dsm/platforms/arch';
import { DSM_MAJORS, dsmKey, NOARCH, targetId, type Target } from '../dsm/target';
import type { ProjectDocument } from './schema/document';
import { cpusOf } from './layers';
import type { Project } from './project';

export function archOf({ targets, info }: ProjectDocument, target: Target): string {
  const chosen = targets.arch?.[targetId(target)] ?? targets.arch?.[target.cpu];
  // An `arch` typed among the INFO values narrows the one build that has no CPU of its own.
  return chosen ?? (target.cpu === NOARCH ? info.arch : undefined) ?? defaultArch(target.cpu);
}

function canExist(document: ProjectDocument, target: Target): boolean {
  if (document.targets.arch?.[targetId(target)] !== undefined) return true;
  const platforms = platformsNamedBy(defaultArch(target.cpu));
  return platforms.length === 0 || platforms.some((platform) => runsDsm(platform, target.dsm));
}

/** Each CPU with each DSM major that has a model for it, whether switched on or not. */
export function possibleTargets({ document, files }: Project): Target[] {
  const cpus = cpusOf(files);
  return (cpus.length ? cpus : [NOARCH])
    .flatMap((cpu) => DSM_MAJORS.map((dsm) => ({ cpu, dsm })))
    .filter((target) => canExist(document, target));
}

export function isEnabled({ targets }: ProjectDocument, target: Target): boolean {
  return targets[dsmKey(target.dsm)].enabled && !targets.skip?.includes(targetId(target));
}

/** The packages that a build makes. */
export function targetsOf(project: Project): Target[] {
  return possibleTargets(project).filter((target) => isEnabled(project.document, target));
}
