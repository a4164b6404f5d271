import type { WizardKind } from '../../dsm/wizard/files';
import type { Step } from '../../dsm/wizard/steps';
import { inLanguage, languagesInStep } from '../../dsm/wizard/texts';
import { withDocument, type Project } from '../project';
import type { Wizard } from '../schema/wizards';

/** The languages that share the steps: those listed, and those that any text is translated into. */
export function languagesOf({ languages = [], steps, separate = {} }: Wizard): string[] {
  const all = new Set([...languages, ...steps.flatMap(languagesInStep)]);
  return [...all].filter((language) => !(language in separate));
}

/** The steps of each file that a wizard gives, by language. The fallback's language is undefined. */
export function stepsByLanguage(wizard: Wizard): Map<string | undefined, Step[]> {
  const { steps, fallback = true, separate = {} } = wizard;
  const languages = languagesOf(wizard);
  const shared = fallback ? [undefined, ...languages] : languages;
  return new Map([
    ...shared.map((language) => [language, inLanguage(steps, language)] as const),
    ...Object.entries(separate),
  ]);
}

/** Sets or removes a wizard, and leaves nothing empty behind in the document. */
export function withWizard(project: Project, kind: WizardKind, wizard?: Wizard): Project {
  return withDocument(project, (document) => {
    const wizards = (document.wizards ??= {});
    if (wizard) {
      const { languages = [], fallback, steps, separate = {} } = wizard;
      wizards[kind] = {
        ...(languages.length > 0 && { languages }),
        ...(fallback === false && { fallback }),
        steps,
        ...(Object.keys(separate).length > 0 && { separate }),
      };
    } else delete wizards[kind];
    if (Object.keys(wizards).length === 0) delete document.wizards;
  });
}
