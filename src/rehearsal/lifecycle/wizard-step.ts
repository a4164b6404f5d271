import { InputError } from '../../base/errors';
import { subtree } from '../../base/entry';
import { fieldsOf } from '../../dsm/wizard/fields';
import { chooseWizardFile, WIZARD_MEMBERS_FOLDER, type WizardKind } from '../../dsm/wizard/files';
import { readWizard } from '../../dsm/wizard/read';
import type { Step as WizardPage } from '../../dsm/wizard/steps';
import { answerWizard } from '../wizard/answer-wizard';
import type { Answers } from '../wizard/dialog-state';
import type { Sandbox } from '../wizard/protocol';
import type { Occasion } from './environment';
import { UNPACKED } from './nas';
import { memberText, type Package } from './package';
import { faultsIn } from './script-steps';
import type { Ran, Stage } from './stage';
import type { Finding } from './timeline';

export interface Answering {
  /** Entered into the fields of these keys; the rest keep their defaults. */
  readonly given?: Readonly<Answers>;
  /** What a dialog has submitted, taken as it is. */
  readonly submitted?: Readonly<Answers>;
}

export interface Wizard {
  readonly name: string;
  readonly pages: readonly WizardPage[];
  readonly ran?: Ran;
  readonly findings: Finding[];
}

/** The pages that a user of this NAS gets. A dynamic wizard runs for it. */
export async function loadWizard(
  stage: Stage,
  pack: Package,
  kind: WizardKind,
  occasion: Occasion,
): Promise<Wizard | undefined> {
  const { nas } = stage;
  const members = new Map(pack.plan.members.map((member) => [member.path, member]));
  const name = chooseWizardFile(
    [...subtree(members, WIZARD_MEMBERS_FOLDER).keys()],
    kind,
    nas.setup.language,
  );
  if (!name) return undefined;
  const member = `${WIZARD_MEMBERS_FOLDER}/${name}`;
  const folder = kind === 'uninstall' ? nas.foldersOf(pack).links : UNPACKED;
  const ran = name.endsWith('.sh')
    ? await stage.run(pack, [`${folder}/${member}`], name, occasion)
    : undefined;
  const text = ran?.message ?? (await memberText(pack.plan, member, nas.reader)) ?? '';
  const findings = ran ? faultsIn(ran, nas) : [];
  const severity = ran?.trace.doubts.length ? 'warning' : 'error';
  const fault = (text: string) =>
    findings.push({ kind: 'wizard', severity, text, at: { file: member } });
  if (ran && text.trim() === '' && ran.script.exitCode !== 0 && !ran.trace.stoppedBy) {
    fault(`${name} exited with ${ran.script.exitCode} and wrote no pages.`);
  }
  try {
    return { name, pages: ran && text.trim() === '' ? [] : readWizard(text, name), ran, findings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault(error.message);
    return { name, pages: [], ran, findings };
  }
}

interface Answered {
  readonly answers: Answers;
  readonly passwordKeys: string[];
}

/** Undefined where the user would not get past the wizard. */
export async function playWizard(
  stage: Stage,
  { name, pages, ran, findings }: Wizard,
  { given = {}, submitted }: Answering,
  sandbox: Sandbox,
): Promise<Answered | undefined> {
  const { answers, refused, faults } = submitted
    ? { answers: { ...submitted }, refused: [], faults: [] }
    : await answerWizard({ steps: pages, dsm: stage.nas.dsm }, given, sandbox);
  const doubts = [...(ran?.trace.doubts ?? []), ...faults.map((text) => ({ text, at: undefined }))];
  for (const { key = '', label, message } of refused) {
    const text = `"${label}" (${key}): ${message || 'not valid'}`;
    if (Object.hasOwn(given, key)) {
      findings.push({
        kind: 'wizard',
        severity: 'error',
        text: `The wizard refuses the answer to ${text}`,
      });
    } else doubts.push({ text: `A user would have to answer ${text}`, at: undefined });
  }
  const passwordKeys = fieldsOf(pages).flatMap(({ item, field: { key } }) =>
    item.type === 'password' && key ? key : [],
  );
  const effects = Object.entries(answers).map(
    ([key, value]) =>
      `${key} = ${passwordKeys.includes(key) && value ? '••••••' : JSON.stringify(value)}`,
  );
  const script = ran && { ...ran.script, message: '' };
  const step = stage.record({
    kind: 'wizard',
    name,
    title: 'Wizard',
    script,
    effects: pages.length > 0 ? effects : ['No pages.'],
    findings,
    doubts,
  });
  return step.outcome === 'failed' ? undefined : { answers, passwordKeys };
}
