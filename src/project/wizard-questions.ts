import { parseWizardName, type WizardKind } from '../dsm/wizard/files';
import type { Item, Step } from '../dsm/wizard/steps';
import { withDocument, type Project } from './project';
import { wizardFilesOf, wizardKeysOf } from './wizards/keys';

/** A question cannot be added to a wizard that the author keeps as a file or a script. */
export function canAsk({ files }: Project, kind: WizardKind): boolean {
  return !wizardFilesOf(files).some(({ name }) => parseWizardName(name)?.kind === kind);
}

/** A key for a new question about this subject. */
export function freeWizardKey(project: Project, subject: string): string {
  const taken = new Set(wizardKeysOf(project).map(({ key }) => key));
  const stem = `wizard_${subject.toLowerCase().replace(/\W+/g, '_')}`;
  let key = stem;
  for (let number = 2; taken.has(key); number++) key = `${stem}_${number}`;
  return key;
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
      const step = steps.find(({ step_title }) => step_title === stepTitle);
      const first: Step = { step_title: stepTitle, invalid_next_disabled: true, items: [item] };
      if (step) (step.items ??= []).push(item);
      else steps.push(first);
    }
  });
}
