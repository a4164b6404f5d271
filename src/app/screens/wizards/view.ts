import { create } from 'zustand';
import { parseWizardName, WIZARD_KINDS, type WizardKind } from '../../../dsm/wizard/files';
import { positionOf, type Position } from '../../../dsm/wizard/paths';
import { FIELD_PROPERTIES } from '../../../dsm/wizard/properties';
import { baseName } from '../../../base/paths';
import type { Project } from '../../../project/project';
import { wizardFilesOf } from '../../../project/wizards/keys';

export type Mode = 'design' | 'languages' | 'json';
export type FieldTab = 'basics' | 'choices' | 'checks' | 'code' | 'messages' | 'look' | 'list';

/** Where the author is. It outlives the screen, and is no part of the project. */
export interface View {
  projectId?: string;
  kind: WizardKind;
  language?: string;
  /** A file that was asked for by name, in place of the one that DSM would choose. */
  file?: string;
  mode: Mode;
  selected: Position;
  tab: FieldTab;
}

const START: View = { kind: 'install', mode: 'design', selected: [0], tab: 'basics' };

export const useView = create<View>(() => START);

export function select(selected: Position): void {
  useView.setState({ selected });
}

export function showWizard(kind: WizardKind, more: Partial<View> = {}): void {
  useView.setState({ kind, language: undefined, file: undefined, selected: [0], ...more });
}

export function showLanguage(language: string | undefined): void {
  useView.setState({ language, file: undefined });
}

/** Starts at the first wizard that a newly opened project has. */
export function enterProject(projectId: string | undefined, { document, files }: Project): void {
  if (useView.getState().projectId === projectId) return;
  const written = wizardFilesOf(files).map(({ name }) => parseWizardName(name)?.kind);
  const kind = WIZARD_KINDS.find((known) => document.wizards?.[known] ?? written.includes(known));
  useView.setState({ ...START, projectId, kind: kind ?? START.kind }, true);
}

function tabOf(property: readonly string[]): FieldTab {
  const listed = FIELD_PROPERTIES.find(({ path }) => path.join() === property.join());
  if (listed) return listed.group;
  if (property[0] === 'validator') return property[1] === 'fn' ? 'code' : 'checks';
  return property[0]?.endsWith('store') ? 'choices' : 'basics';
}

/** Shows a path in the document, such as `wizards.install.steps.0.items.1`, or a file. */
export function reveal(field: string): void {
  if (field.includes('/')) {
    const { kind = useView.getState().kind, language } = parseWizardName(baseName(field)) ?? {};
    return showWizard(kind, { language, file: field, mode: 'json' });
  }
  const [, name, part, ...rest] = field.split('.');
  const kind = WIZARD_KINDS.find((known) => known === name);
  if (!kind) return;
  const language = part === 'separate' ? rest.shift() : undefined;
  const at = positionOf(rest);
  showWizard(kind, {
    language,
    mode: part === 'languages' ? 'languages' : 'design',
    selected: at.length > 0 ? at : [0],
    tab: tabOf(rest.slice(5)),
  });
}
