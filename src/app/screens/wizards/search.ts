import { fieldsOf } from '../../../dsm/wizard/fields';
import { WIZARD_KINDS, wizardFileName } from '../../../dsm/wizard/files';
import { plainWords } from '../../../dsm/wizard/html';
import { textIn } from '../../../dsm/wizard/texts';
import type { SearchableField } from '../../shell/sections';
import { currentProject } from '../../store/project-store';

export function wizardFields(): SearchableField[] {
  const { wizards } = currentProject().document;
  return WIZARD_KINDS.flatMap((kind) => [
    {
      field: `wizards.${kind}`,
      label: `Wizard at ${kind}`,
      keywords: `${wizardFileName({ kind })} questions translations`,
    },
    ...fieldsOf(wizards?.[kind]?.steps ?? []).map(({ field, path }) => ({
      field: `wizards.${kind}.steps.${path.join('.')}`,
      label: `${plainWords(textIn(field.desc)) || field.key || 'Field'} (${kind} wizard)`,
      keywords: field.key,
    })),
  ]);
}
