import { useMemo } from 'react';
import { create } from 'zustand';
import { NOARCH, targetId, type Target } from '../../dsm/target';
import type { Icons } from '../../plan/artwork';
import type { Plan } from '../../plan/plan';
import { planTarget } from '../../plan/plan-target';
import type { Project } from '../../project/project';
import { possibleTargets, targetsOf } from '../../project/targets';
import { useIcons } from './icons';
import { useProject } from './project-store';

const useChoice = create<{ wanted: Partial<Target> }>(() => ({ wanted: { dsm: 7 } }));

export function choosePreviewTarget(change: Partial<Target>): void {
  useChoice.setState(({ wanted }) => ({ wanted: { ...wanted, ...change } }));
}

export function previewableTargets(project: Project): Target[] {
  const built = targetsOf(project);
  return built.length > 0 ? built : possibleTargets(project);
}

/** The one target that all live previews show: the nearest to what the user chose. */
export function usePreviewTarget(): Target {
  const { wanted } = useChoice();
  const project = useProject();
  const targets = previewableTargets(project);
  const ofDsm = targets.filter((target) => target.dsm === wanted.dsm);
  const near = ofDsm.length > 0 ? ofDsm : targets;
  const { cpu, dsm } = near.find((target) => target.cpu === wanted.cpu) ??
    near[0] ?? { cpu: NOARCH, dsm: 7 };
  return useMemo(() => ({ cpu, dsm }), [cpu, dsm]);
}

let latest: { project: Project; id: string; icons?: Icons; plan: Plan } | undefined;

/** What the chosen target's package would hold now. Many components may ask; it is planned once. */
export function usePreviewPlan(): Plan {
  const [project, target, { icons }] = [useProject(), usePreviewTarget(), useIcons()];
  const id = targetId(target);
  if (latest?.project !== project || latest.id !== id || latest.icons !== icons) {
    latest = { project, id, icons, plan: planTarget(project, target, icons) };
  }
  return latest.plan;
}
