import { InputError } from '../../../base/errors';
import { decodeText, looksBinary } from '../../../base/text';
import { parseWizardName, wizardFileName, type WizardKind } from '../../../dsm/wizard/files';
import { wizardScript } from '../../../dsm/wizard/script';
import { withFiles, WIZARDS_FOLDER } from '../../../project/project';
import type { Wizard } from '../../../project/schema/wizards';
import { stepsByLanguage, withWizard } from '../../../project/wizards/designed';
import { importWizardFiles, looseWizardName } from '../../../project/wizards/import';
import { baseName, isJunk } from '../../../base/paths';
import { notify, reportError } from '../../store/notices';
import { currentProject, editProject } from '../../store/project-store';
import type { Dropped } from '../../ui/dropped';
import { showWizard, useView } from './view';

const MAX_WIZARD_BYTES = 8 * 1024 * 1024;

/** Takes in wizard files by DSM's names for them, as one edit, and shows the first. */
export function openTexts(texts: ReadonlyMap<string, string>, remarks: string[] = []): void {
  const names = [...texts.keys()].sort();
  const first = parseWizardName(names[0] ?? '');
  if (!first) return;
  const before = currentProject();
  // A script with the same name would hide the new file.
  const rivals = names.map((name) => [`${WIZARDS_FOLDER}/${name}.sh`, undefined] as const);
  const imported = importWizardFiles(withFiles(before, rivals), texts);
  const notes = [...remarks, ...imported.notes];
  editProject('open a wizard', () => imported.project);
  showWizard(first.kind, { language: first.language, mode: 'design' });

  const hasReplaced = names.some((name) => {
    const { kind = first.kind, language } = parseWizardName(name) ?? {};
    const hadScript = before.files.has(`${WIZARDS_FOLDER}/${name.replace(/(\.sh)?$/, '.sh')}`);
    return hadScript || (!language && before.document.wizards?.[kind]);
  });
  const replaced = hasReplaced ? ' Undo brings back what was here.' : '';
  notify(`Opened ${names.join(', ')}.${replaced}`, notes.length > 0 ? 'warning' : 'success', notes);
}

/** Text with no telling name goes to the wizard on show. */
function nameFor(fileName: string, text: string, kind = useView.getState().kind): string {
  const named = /_uifile/i.test(fileName) ? looseWizardName(fileName, text) : undefined;
  if (named) return named;
  const dynamic = text.startsWith('#!') || text.includes('SYNOPKG_TEMP_LOGFILE');
  if (!dynamic && !/^\s*[[/]/.test(text)) {
    throw new InputError(
      `${fileName} is not a wizard. A wizard is a JSON list that starts with [, or a shell script that writes one.`,
    );
  }
  return wizardFileName({
    kind,
    dynamic: dynamic && !/^\s*\[\s*\{/.test(text),
  });
}

/** The text, under DSM's name for it. */
export function pastedWizard(pasted: string, kind?: WizardKind): Map<string, string> {
  // Text copied from a forum or a README may bring its code fence along.
  const text = pasted.trimStart().replace(/^```.*\n([^]*)```\s*$/, '$1');
  return new Map([[nameFor('The pasted text', text, kind), text]]);
}

export function openPasted(pasted: string): void {
  openTexts(pastedWizard(pasted));
}

async function readAndOpen(dropped: readonly Dropped[]): Promise<void> {
  const remarks: string[] = [];
  const texts = new Map<string, string>();
  for (const { path, file } of dropped) {
    if (!file || isJunk(path)) continue;
    if (file.size > MAX_WIZARD_BYTES) throw new InputError(`${path} is too large to be a wizard.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (looksBinary(bytes)) {
      throw new InputError(
        `${path} is not a wizard file. To open a package, drop it on the start page.`,
      );
    }
    const { text, encoding } = decodeText(bytes);
    if (!encoding.startsWith('utf'))
      remarks.push(`${path} is not Unicode, and was read as ${encoding}. Check the accents.`);
    const name = nameFor(baseName(path), text);
    if (texts.has(name))
      throw new InputError(`Two of these files would be ${name}. Open one at a time.`);
    texts.set(name, text);
  }
  openTexts(texts, remarks);
}

export function openFiles(dropped: readonly Dropped[]): void {
  readAndOpen(dropped).catch(reportError);
}

/** Replaces the designed wizard with a script for each of its languages. */
export function turnIntoScripts(
  wizard: Wizard = { steps: [{ step_title: 'Settings', items: [] }] },
): void {
  const { kind } = useView.getState();
  const scripts = Array.from(stepsByLanguage(wizard), ([language, steps]) => {
    return [wizardFileName({ kind, language, dynamic: true }), wizardScript(steps)] as const;
  }).filter(([name]) => !currentProject().files.has(`${WIZARDS_FOLDER}/${name}`));
  editProject(
    'make the wizard a script',
    (project) => importWizardFiles(withWizard(project, kind), new Map(scripts)).project,
  );
}
