import { isFile } from '../../base/entry';
import { defaultAnswer, fieldsOf } from '../../dsm/wizard/fields';
import { parseWizardName, WIZARD_KINDS, type WizardKind } from '../../dsm/wizard/files';
import { plainWords } from '../../dsm/wizard/html';
import { tryReadWizard } from '../../dsm/wizard/read';
import { ITEM_TYPES, type DesignedStep, type ItemType } from '../../dsm/wizard/steps';
import { textIn } from '../../dsm/wizard/texts';
import type { Project } from '../project';

export interface WizardKey {
  readonly key: string;
  readonly label: string;
  /** Which wizard asks. A key that two wizards ask is listed for each. */
  readonly kind: WizardKind;
  /** Undefined where the key was only spotted in a script or in a file that does not parse. */
  readonly type?: ItemType;
  /** As scripts receive it: `true` or `false` for a checkbox or radio button. */
  readonly defaultValue: string;
}

function keysOfSteps(steps: readonly DesignedStep[], kind: WizardKind): WizardKey[] {
  return fieldsOf(steps).flatMap(({ item, field }) => {
    const { key } = field;
    if (!key) return [];
    const label = plainWords(textIn(field.desc) || textIn(item.desc)) || key;
    const type = ITEM_TYPES.find((known) => known === item.type);
    return { key, label, kind, type, defaultValue: defaultAnswer(item, field) };
  });
}

/** The keys of one file in WIZARD_UIFILES. */
export function keysOfWizardFile(name: string, text: string): WizardKey[] {
  const { kind, dynamic } = parseWizardName(name) ?? {};
  if (!kind) return [];
  const steps = dynamic ? undefined : tryReadWizard(text, name).steps;
  if (steps) return keysOfSteps(steps, kind);
  return Array.from(text.matchAll(/"key\\?"\s*:\s*\\?"(\w+)\\?"/g), ([, key = '']) => ({
    key,
    label: key,
    kind,
    defaultValue: '',
  }));
}

/** The files in `wizards/`, and those in `members/` that reach only some builds. */
export function wizardFilesOf(
  files: Project['files'],
): { path: string; name: string; text: string }[] {
  const found = [];
  for (const [path, node] of files) {
    const [, name] = /^(?:wizards|members\/[^/]+\/WIZARD_UIFILES)\/(.+)/.exec(path) ?? [];
    if (name && isFile(node) && typeof node.content === 'string') {
      found.push({ path, name, text: node.content });
    }
  }
  return found;
}

/** Every answer that the project's wizards can give, in the order that they are asked. */
export function wizardKeysOf({ document, files }: Project): WizardKey[] {
  const designed = WIZARD_KINDS.flatMap((kind) => {
    const { steps = [], separate = {} } = document.wizards?.[kind] ?? {};
    return [steps, ...Object.values(separate)].flatMap((version) => keysOfSteps(version, kind));
  });
  const written = wizardFilesOf(files).flatMap(({ name, text }) => keysOfWizardFile(name, text));
  const seen = new Set<string>();
  return [...designed, ...written].filter(
    ({ kind, key }) => !seen.has(`${kind} ${key}`) && seen.add(`${kind} ${key}`),
  );
}
