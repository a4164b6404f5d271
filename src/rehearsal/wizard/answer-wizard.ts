import { plainWords } from '../../dsm/wizard/html';
import { WizardDialog, type DialogContent } from './dialog';
import {
  answersOf,
  errorOf,
  hookFaults,
  invalidFields,
  shownId,
  shownPage,
  type Answers,
} from './dialog-state';
import type { FieldPart } from './pages';
import type { Sandbox } from './protocol';

interface WizardOutcome {
  readonly answers: Answers;
  /** The fields at which the dialog would have stopped the user. */
  readonly refused: readonly { key?: string; label: string; message: string }[];
  /** Code that could not run here, so its verdict is not known. */
  readonly faults: readonly string[];
}

const labelOf = ({ field, item }: FieldPart) =>
  plainWords(field.desc || item.desc || field.key || '');

/** Goes through the dialog as a user who enters `given` and leaves all else as it is. */
export async function answerWizard(
  { steps, dsm }: DialogContent,
  given: Readonly<Answers>,
  sandbox: Sandbox,
): Promise<WizardOutcome> {
  const dialog = new WizardDialog({ steps, dsm }, sandbox);
  const refused: WizardOutcome['refused'][number][] = [];
  const visited = new Set<string>();
  await dialog.start();
  for (let page; (page = shownPage(dialog.state)) && !visited.has(page.id);) {
    visited.add(page.id);
    for (const { id, field } of page.fields) {
      const value = field.key && Object.hasOwn(given, field.key) ? given[field.key] : undefined;
      if (value !== undefined) await dialog.enter(id, value);
    }
    await dialog.next();
    if (shownId(dialog.state) !== page.id) continue;
    for (const part of invalidFields(dialog.state)) {
      const message = plainWords(errorOf(dialog.state, part) ?? '');
      refused.push({ key: part.field.key, label: labelOf(part), message });
    }
    await dialog.showStep(page.index + 1);
  }
  const { state } = dialog;
  const fieldFaults = state.pages
    .flatMap(({ fields }) => fields)
    .flatMap((part) => {
      const fault = state.verdicts.get(part.id)?.fault;
      return fault ? `${labelOf(part)}: ${fault}` : [];
    });
  return { answers: answersOf(state), refused, faults: [...hookFaults(state), ...fieldFaults] };
}
