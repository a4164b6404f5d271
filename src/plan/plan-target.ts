import type { ContentReader } from '../base/content';
import { sortedEntries } from '../base/entry';
import type { Info } from '../dsm/info/info';
import { targetId, type Target } from '../dsm/target';
import { mergedLayers, overlay } from '../project/layers';
import type { Project } from '../project/project';
import { releaseTime } from '../project/release';
import { iconSource, planIcons, renderIcons, type Icons } from './artwork';
import { authoredMembers } from './authored-members';
import { planConf } from './conf';
import { planDesktop } from './desktop';
import { authoredInfo, extractSize, inInfoOrder } from './info';
import { sortedPayload } from './payload';
import type { Part, PlanContext, Planner } from './part';
import type { Plan } from './plan';
import { planScripts } from './scripts';
import { planWizards } from './wizards';

/** A later planner wins over an earlier one. */
const PLANNERS: readonly Planner[] = [planIcons, planScripts, planConf, planDesktop, planWizards];

export function planContext(project: Project, target: Target, icons?: Icons): PlanContext {
  const info = authoredInfo(project.document, target);
  return {
    project,
    target,
    info,
    payload: mergedLayers(project.files, target),
    icon: iconSource(icons),
  };
}

/** Everything that the designer writes for a target, before the author's own files are laid over it. */
function generatedParts(context: PlanContext): Required<Part> {
  const parts = PLANNERS.map((planner) => planner(context));
  return {
    info: Object.fromEntries(parts.flatMap(({ info }) => Object.entries(info ?? {}))),
    members: overlay(...parts.flatMap(({ members }) => members ?? [])),
    payload: overlay(...parts.flatMap(({ payload }) => payload ?? [])),
  };
}

function spkFileName(info: Info, target: Target): string {
  const name = [info.get('package'), info.get('version'), targetId(target)]
    .filter(Boolean)
    .join('-');
  return `${name.replace(/[^\w.+-]+/g, '_').replace(/^[.-]/, '_')}.spk`;
}

export function planTarget(project: Project, target: Target, icons?: Icons): Plan {
  const context = planContext(project, target, icons);
  const generated = generatedParts(context);
  const payload = sortedPayload(generated.payload, context.payload);
  const info = inInfoOrder([...Object.entries(generated.info), ...context.info]);
  info.set('extractsize', String(extractSize(payload)));
  return {
    target,
    fileName: spkFileName(info, target),
    time: releaseTime(project.document),
    info,
    members: sortedEntries(overlay(generated.members, authoredMembers(project, target))),
    payload,
  };
}

export async function planTargets(
  project: Project,
  targets: readonly Target[],
  reader: ContentReader,
): Promise<Plan[]> {
  const icons = await renderIcons(project, reader);
  return targets.map((target) => planTarget(project, target, icons));
}
