import { isJsonObject } from '../../base/json';
import { positionAt } from '../../base/text';
import { WIZARD_KINDS, type WizardKind } from '../../dsm/wizard/files';
import {
  isAuthoredText,
  LICENSE_PATH,
  textAt,
  withDocument,
  withText,
  type Project,
} from '../project';
import { withAnswerRenamedInService } from '../service/edits';
import { withWizard } from './designed';
import { wizardKeysOf } from './keys';
import { withKeysRenamed } from './step-edits';

export interface Mention {
  /** In the project. */
  readonly path: string;
  readonly line: number;
}

export interface Renaming {
  readonly project: Project;
  /** How many `{{key}}` uses followed. */
  readonly uses: number;
  /** Another wizard that still asks for the old key, which is why its uses were left alone. */
  readonly alsoAskedBy?: WizardKind;
}

function mapStrings<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value))
    return value.map((entry: unknown) => mapStrings(entry, change)) as Value;
  if (!isJsonObject(value)) return value;
  const entries = Object.entries(value).map(([name, entry]) => [
    change(name),
    mapStrings(entry, change),
  ]);
  return Object.fromEntries(entries) as Value;
}

function withUsesRenamed(before: Project, from: string, to: string): Renaming {
  let uses = 0;
  const rename = (text: string) =>
    text.replace(/\{\{\s*([^{}\s]+)\s*\}\}/g, (placeholder, key) => {
      if (key !== from) return placeholder;
      uses++;
      return `{{${to}}}`;
    });
  const { wizards, ...others } = before.document;
  let project = withDocument(before, (document) => {
    Object.assign(document, mapStrings(others, rename));
  });
  project = withAnswerRenamedInService(project, from, to);
  for (const path of before.files.keys()) {
    const text =
      path.endsWith('/conf/resource') && isAuthoredText(path) && textAt(before.files, path);
    if (text && text.includes(from)) project = withText(project, path, rename(text));
  }
  return { project, uses };
}

/** Renames a key in every language of one wizard, and wherever the rest of the project uses it. */
export function renameKey(before: Project, kind: WizardKind, from: string, to: string): Renaming {
  const wizard = before.document.wizards?.[kind];
  if (!wizard) return { project: before, uses: 0 };
  const renames = new Map([[from, to]]);
  const separate = Object.entries(wizard.separate ?? {}).map(
    ([language, steps]) => [language, withKeysRenamed(steps, renames)] as const,
  );
  const project = withWizard(before, kind, {
    ...wizard,
    steps: withKeysRenamed(wizard.steps, renames),
    separate: Object.fromEntries(separate),
  });
  const askers = wizardKeysOf(project).filter(({ key }) => key === from);
  const alsoAskedBy = WIZARD_KINDS.find((other) => askers.some((asker) => asker.kind === other));
  return alsoAskedBy ? { project, uses: 0, alsoAskedBy } : withUsesRenamed(project, from, to);
}

/** The first line of each of the author's scripts that names the key. Code is theirs to change. */
export function mentionsOf({ files }: Project, key: string): Mention[] {
  const word = new RegExp(`(?<!\\w)${key.replace(/\W/g, '\\$&')}(?!\\w)`);
  return [...files.keys()].flatMap((path) => {
    const text = (path !== LICENSE_PATH && isAuthoredText(path) && textAt(files, path)) || '';
    const offset = text.search(word);
    return offset < 0 ? [] : { path, line: positionAt(text, offset).line };
  });
}
