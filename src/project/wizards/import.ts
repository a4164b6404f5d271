import { EXECUTABLE_MODE, file, PLAIN_MODE } from '../../base/entry';
import { languageName } from '../../dsm/languages';
import { parseWizardName, WIZARD_KINDS, type WizardKind } from '../../dsm/wizard/files';
import { needsTidying, tryReadWizard } from '../../dsm/wizard/read';
import type { Step } from '../../dsm/wizard/steps';
import { mapTexts, mergeTranslation, withTranslation } from '../../dsm/wizard/texts';
import { withFiles, WIZARDS_FOLDER, type Project } from '../project';
import type { Wizard } from '../schema/wizards';
import { withWizard } from './designed';

export function withoutLanguage(wizard: Wizard, language: string): Wizard {
  const { [language]: _removed, ...separate } = wizard.separate ?? {};
  return {
    ...wizard,
    languages: wizard.languages?.filter((code) => code !== language),
    steps: mapTexts(wizard.steps, ({ text }) => withTranslation(text, language)),
    separate,
  };
}

/** Takes in one language's file: as texts where the structure is the same, else as a wizard of its own. */
function withTranslatedSteps(before: Wizard, language: string, translated: Step[]): Wizard {
  const wizard = withoutLanguage(before, language);
  const steps = mergeTranslation(wizard.steps, translated, language);
  return steps
    ? { ...wizard, steps, languages: [...(wizard.languages ?? []), language] }
    : { ...wizard, separate: { ...wizard.separate, [language]: translated } };
}

interface ParsedFile {
  kind: WizardKind;
  language?: string;
  steps: Step[];
}

/** A fallback file starts the wizard afresh; translations alone join the one that is there. */
function wizardOf(files: readonly ParsedFile[], existing: Wizard | undefined): Wizard {
  const fallback = files.find(({ language }) => !language);
  const nearest = files.find(({ language }) => language === 'enu') ?? files[0];
  const start = fallback
    ? { steps: fallback.steps }
    : (existing ?? { steps: nearest?.steps ?? [], fallback: false });
  return files.reduce<Wizard>(
    (wizard, { language, steps }) =>
      language ? withTranslatedSteps(wizard, language, steps) : wizard,
    start,
  );
}

/**
 * Takes decoded texts, by their path within WIZARD_UIFILES, into a project. Scripts, files that do
 * not parse and files with other names are kept as they are in `wizards/`.
 */
export function importWizardFiles(
  before: Project,
  texts: ReadonlyMap<string, string>,
): { project: Project; notes: string[] } {
  const notes: string[] = [];
  const parsed: ParsedFile[] = [];

  function takeIn(name: string, text: string): boolean {
    const known = parseWizardName(name);
    // The planner writes no plain file beside a script, so a package that has both keeps a copy.
    if (!known || known.dynamic || texts.has(`${name}.sh`)) return false;
    const { steps, error } = tryReadWizard(text, name);
    if (error) {
      notes.push(`${error.message}. The file is kept as it is.`);
      return false;
    }
    parsed.push({ ...known, steps });
    if (needsTidying(text))
      notes.push(`${name}: comments and stray commas or semicolons were removed.`);
    return true;
  }

  let project = withFiles(
    before,
    Array.from(texts, ([name, text]) => {
      const mode = name.endsWith('.sh') ? EXECUTABLE_MODE : PLAIN_MODE;
      return [`${WIZARDS_FOLDER}/${name}`, takeIn(name, text) ? undefined : file(text, mode)];
    }),
  );
  for (const kind of WIZARD_KINDS) {
    const files = parsed.filter((candidate) => candidate.kind === kind);
    if (files.length === 0) continue;
    const wizard = wizardOf(files, before.document.wizards?.[kind]);
    project = withWizard(project, kind, wizard);
    for (const { language } of files) {
      if (!language || !wizard.separate?.[language]) continue;
      notes.push(
        `The ${languageName(language)} ${kind} wizard differs in more than its texts, so it stays a wizard of its own.`,
      );
    }
  }
  return { project, notes };
}

/** DSM's name for a wizard file that came on its own, perhaps as `Install_uifile (1).json`. Undefined if it is none. */
export function looseWizardName(fileName: string, text: string): string | undefined {
  const [named = ''] =
    /(?:uninstall|install|upgrade)_uifile(?:_[a-z]{3}(?![a-z]))?/.exec(fileName.toLowerCase()) ??
    [];
  const suffix = /\.sh$/i.test(fileName) || text.startsWith('#!') ? '.sh' : '';
  if (named) {
    const name = parseWizardName(named) ? named : named.replace(/_uifile.*/, '_uifile');
    return name + suffix;
  }
  const hasSteps = /"(step_title|subitems|custom_render_fn)\\?"\s*:/.test(text);
  const isWizard =
    hasSteps && (suffix ? text.includes('SYNOPKG_TEMP_LOGFILE') : /^\s*[[/]/.test(text));
  return isWizard ? `install_uifile${suffix}` : undefined;
}
