import { pathOf, valueAt, type Path, type Position } from '../../../dsm/wizard/paths';
import type { DesignedField, DesignedStep } from '../../../dsm/wizard/steps';
import { inLanguage } from '../../../dsm/wizard/texts';
import type { Wizard } from '../../../project/schema/wizards';
import { withWizard } from '../../../project/wizards/designed';
import {
  withAdded,
  withDuplicate,
  withMoved,
  withProperty,
  withRemoved,
} from '../../../project/wizards/step-edits';
import { currentProject, editProject } from '../../store/project-store';
import { select, useView } from './view';

const NOUNS = ['step', 'item', 'field'];
export const nounOf = (at: Position) => NOUNS[at.length - 1] ?? '';

/** Changes the wizard on show, or removes it. */
export function editWizard(
  label: string,
  change: (wizard: Wizard) => Wizard | undefined,
  coalesce?: string,
): void {
  const { kind } = useView.getState();
  editProject(
    label,
    (project) =>
      withWizard(project, kind, change(project.document.wizards?.[kind] ?? { steps: [] })),
    { coalesce: coalesce && `wizards.${kind}.${coalesce}` },
  );
}

/** The steps on show: the chosen language's own, if it has them, or else the shared ones. */
export function shownSteps(): DesignedStep[] {
  const { kind, language = '' } = useView.getState();
  const wizard = currentProject().document.wizards?.[kind];
  return wizard?.separate?.[language] ?? wizard?.steps ?? [];
}

export function editSteps(
  label: string,
  change: (steps: DesignedStep[]) => DesignedStep[],
  coalesce?: string,
): void {
  const { language = '' } = useView.getState();
  const steps = change(shownSteps());
  const withSteps = (wizard: Wizard) =>
    wizard.separate?.[language]
      ? { ...wizard, separate: { ...wizard.separate, [language]: inLanguage(steps) } }
      : { ...wizard, steps };
  editWizard(label, withSteps, coalesce && `${language}.${coalesce}`);
}

export function setProperty(path: Path, value: unknown): void {
  editSteps('a wizard edit', (steps) => withProperty(steps, path, value), path.join('.'));
}

/** How many steps, items or fields lie directly under a position. */
export function countUnder(parent: Position): number {
  const list = valueAt(shownSteps(), pathOf([...parent, 0]).slice(0, -1));
  return Array.isArray(list) ? list.length : 0;
}

export function append(parent: Position, thing: DesignedStep | DesignedField): void {
  const at = [...parent, countUnder(parent)];
  editSteps(`add a wizard ${nounOf(at)}`, (steps) => withAdded(steps, at, thing));
  useView.setState({ selected: at, tab: 'basics' });
}

export function move(from: Position, to: Position): void {
  editSteps(`move a wizard ${nounOf(from)}`, (steps) => withMoved(steps, from, to));
  const { selected } = useView.getState();
  const wasOpen = from.every((index, depth) => selected[depth] === index);
  const hasLeft = from.slice(0, -1).join() !== to.slice(0, -1).join();
  select(wasOpen || hasLeft || to.length === 1 ? to : to.slice(0, -1));
}

export function duplicate(at: Position): void {
  editSteps(`duplicate a wizard ${nounOf(at)}`, (steps) => withDuplicate(steps, at));
  select(at.with(-1, (at.at(-1) ?? 0) + 1));
}

export function remove(at: Position): void {
  const { kind } = useView.getState();
  const { steps, separate } = currentProject().document.wizards?.[kind] ?? {};
  const label = `delete a wizard ${nounOf(at)}`;
  if (at.length === 1 && steps?.length === 1 && !separate) editWizard(label, () => undefined);
  else editSteps(label, (before) => withRemoved(before, at));
  select(at.length > 1 ? at.slice(0, -1) : [Math.max(0, (at[0] ?? 0) - 1)]);
}
