import { freeName } from '../../base/text';
import { parseWizardName, WIZARD_KINDS, type WizardKind } from '../../dsm/wizard/files';
import type { DesignedItem, DesignedStep, Item, Step } from '../../dsm/wizard/steps';
import { textIn } from '../../dsm/wizard/texts';
import { isAuthoredText, textAt, withDocument, type Project } from '../project';
import { isVariableName } from './service';
import { withWizard } from '../wizards/designed';
import { wizardFilesOf, wizardKeysOf } from '../wizards/keys';

/** A question cannot be added to a wizard that the author keeps as a file or a script. */
export function canAsk({ files }: Project, kind: WizardKind): boolean {
  return !wizardFilesOf(files).some(({ name }) => parseWizardName(name)?.kind === kind);
}

/** A key for a new question about this subject. */
export function freeWizardKey(project: Project, subject: string): string {
  const taken = new Set(wizardKeysOf(project).map(({ key }) => key));
  const stem = `wizard_${subject.toLowerCase().replace(/\W+/g, '_')}`;
  return freeName(stem, (key) => taken.has(key));
}

/** Adds an item to the step with this title, which is made if need be, in every language. */
export function withQuestion(
  project: Project,
  kind: WizardKind,
  stepTitle: string,
  item: Item,
): Project {
  return withDocument(project, (document) => {
    const wizard = ((document.wizards ??= {})[kind] ??= { steps: [] });
    for (const steps of [wizard.steps, ...Object.values(wizard.separate ?? {})]) {
      const step = steps.find(({ step_title }) => textIn(step_title) === stepTitle);
      const first: Step = { step_title: stepTitle, invalid_next_disabled: true, items: [item] };
      if (step) (step.items ??= []).push(item);
      else steps.push(first);
    }
  });
}

function isMentioned({ document, files }: Project, key: string): boolean {
  const texts = [...files.keys()].filter(isAuthoredText).map((path) => textAt(files, path) ?? '');
  const word = new RegExp(`\\b${key}\\b`);
  return [JSON.stringify({ ...document, wizards: undefined }), ...texts].some((text) =>
    word.test(text),
  );
}

/** Removes a question from steps with these titles, unless a script or a setting still names its key. */
export function withoutUnusedQuestion(
  before: Project,
  key: string,
  stepTitles: readonly string[],
): Project {
  if (!isVariableName(key) || isMentioned(before, key)) return before;
  const isQuestion = ({ subitems = [] }: DesignedItem) =>
    subitems.length === 1 && subitems[0]?.key === key;
  function without<AStep extends DesignedStep>(steps: AStep[]): AStep[] {
    return steps.flatMap((step) => {
      const { step_title, items = [] } = step;
      if (!stepTitles.includes(textIn(step_title)) || !items.some(isQuestion)) return [step];
      const others = items.filter((item) => !isQuestion(item));
      return others.length > 0 ? [{ ...step, items: others }] : [];
    });
  }
  return WIZARD_KINDS.reduce((project, kind) => {
    const wizard = project.document.wizards?.[kind];
    if (!wizard?.steps.length) return project;
    const steps = without(wizard.steps);
    const separate = Object.fromEntries(
      Object.entries(wizard.separate ?? {}).map(([language, own]) => [language, without(own)]),
    );
    const isEmpty = [steps, ...Object.values(separate)].flat().length === 0;
    return withWizard(project, kind, isEmpty ? undefined : { ...wizard, steps, separate });
  }, before);
}
