import { findLanguage } from '../languages';

export const WIZARD_MEMBERS_FOLDER = 'WIZARD_UIFILES';

export const WIZARD_KINDS = ['install', 'upgrade', 'uninstall'] as const;
export type WizardKind = (typeof WIZARD_KINDS)[number];

/** The scripts that receive each wizard's answers, in the order that they run. */
export const ANSWERS_REACH: Record<WizardKind, readonly string[]> = {
  install: ['preinst', 'postinst'],
  upgrade: ['preupgrade', 'preuninst', 'postuninst', 'preinst', 'postinst', 'postupgrade'],
  uninstall: ['preuninst', 'postuninst'],
};

export interface WizardName {
  readonly kind: WizardKind;
  /** Absent for the fallback, which serves every language that has no file of its own. */
  readonly language?: string;
  /** A shell script that writes the steps. */
  readonly dynamic?: boolean;
}

export function wizardFileName({ kind, language, dynamic }: WizardName): string {
  return `${kind}_uifile${language ? `_${language}` : ''}${dynamic ? '.sh' : ''}`;
}

/** Undefined for a name that DSM would not look for. */
export function parseWizardName(name: string): WizardName | undefined {
  const [, prefix, language, suffix] = /^(\w+?)_uifile(?:_(\w+))?(\.sh)?$/.exec(name) ?? [];
  const kind = WIZARD_KINDS.find((known) => known === prefix);
  if (!kind || (language && !findLanguage(language))) return undefined;
  return { kind, language, dynamic: Boolean(suffix) };
}

/** The file that a user of this language gets. Where a script and a plain file compete, we assume the script. */
export function chooseWizardFile(
  names: readonly string[],
  kind: WizardKind,
  language?: string,
): string | undefined {
  return [language, undefined]
    .flatMap((code) => [true, false].map((dynamic) => ({ kind, language: code, dynamic })))
    .map(wizardFileName)
    .find((name) => names.includes(name));
}
