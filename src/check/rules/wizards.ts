import { isFile } from '../../base/entry';
import { isInside, isJunk } from '../../base/paths';
import { positionAt } from '../../base/text';
import { compareDsmVersions } from '../../dsm/versions';
import { wizardFaults, type WizardFault } from '../../dsm/wizard/faults';
import { isVueStep } from '../../dsm/wizard/fields';
import { parseWizardName, WIZARD_MEMBERS_FOLDER, wizardFileName } from '../../dsm/wizard/files';
import { STEP_KEYS } from '../../dsm/wizard/spelling';
import { inJson, jsonSyntaxProblems } from '../parsed-file';
import { remedy, ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { nameInWizardFolder, wizardFilesIn, type WizardFile } from '../wizard-files';
import { listed } from '../wording';
import { requireDsm } from './info-problem';

const FIRST_WITH_VUE = '7.2-72806';

/** Translations are whole copies, so a fault is reported in the first file that has it. */
function oncePerWizard(
  files: WizardFile[],
  problemsOf: (file: WizardFile) => Iterable<Problem>,
): Problem[] {
  const seen = new Set<string>();
  return files.flatMap((file) =>
    [...problemsOf(file)].filter(({ at, message }) => {
      const identity = JSON.stringify([file.kind, at, message]);
      return !seen.has(identity) && seen.add(identity);
    }),
  );
}

const faultsOf =
  (...kinds: WizardFault['kind'][]) =>
  (files: WizardFile[]) =>
    oncePerWizard(files, (file) =>
      wizardFaults(file.value ?? [])
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ path, message, severity }) => inJson(file, path, message, { severity })),
    );

function* misspellings({ path, text }: WizardFile, { dsm }: Subject): Iterable<Problem> {
  const stepKeys = Object.values(STEP_KEYS).map(
    (keys) => [keys[dsm === 6 ? 7 : 6], keys[dsm]] as const,
  );
  const spellings = [
    ['defaultVaule', 'defaultValue'],
    ['activate', STEP_KEYS.activate[dsm]],
    ...stepKeys,
  ];
  for (const [written, meant] of spellings) {
    const start = text.search(new RegExp(`"${written}"\\s*:`));
    const isSlip = written === 'defaultVaule';
    if (start < 0 || (!isSlip && text.includes(`"${meant}"`))) continue;
    const change = {
      kind: 'splice',
      path,
      start,
      end: start + written.length + 2,
      text: `"${meant}"`,
    } as const;
    yield {
      path,
      ...positionAt(text, start),
      message: `DSM ${dsm} is known to read "${meant}", and this wizard has "${written}".`,
      severity: isSlip ? 'warning' : 'note',
      remedy: isSlip ? remedy(`Use "${meant}"`, change) : undefined,
    };
  }
}

function* misplacedFiles(files: WizardFile[], { plan }: Subject): Iterable<Problem> {
  for (const entry of plan.members.filter(isFile)) {
    const { path } = entry;
    const name = nameInWizardFolder(path);
    if (!isInside(path, WIZARD_MEMBERS_FOLDER) || parseWizardName(name) || isJunk(path)) continue;
    // A wizard script may read any file beside it.
    if (files.some(({ dynamic }) => dynamic)) continue;
    const meant = name.toLowerCase().replace(/\.(json|txt)$/, '');
    const cure =
      parseWizardName(meant) &&
      remedy(`Rename it to ${meant}`, { kind: 'rename', path, name: meant });
    yield {
      path,
      message: `DSM never reads "${name}". Wizards have names such as install_uifile and install_uifile_fre.`,
      remedy: cure,
    };
  }
  for (const file of files) {
    const siblings = files.filter(({ kind }) => kind === file.kind);
    const name = nameInWizardFolder(file.path);
    if (
      !file.dynamic &&
      siblings.some(({ dynamic, language }) => dynamic && language === file.language)
    ) {
      yield {
        path: file.path,
        message: `Both "${name}" and "${name}.sh" are packed, and it is not known which DSM takes.`,
      };
    } else if (file === siblings[0] && siblings.every(({ language }) => language)) {
      yield {
        path: file.path,
        message: `There is "${name}", but no "${wizardFileName({ kind: file.kind })}" for the other languages.`,
      };
    }
  }
}

function* differentKeys(files: WizardFile[]): Iterable<Problem> {
  const readable = files.filter(({ value }) => value);
  for (const file of readable) {
    const model = readable.find(({ kind }) => kind === file.kind) ?? file;
    const onlyIn = (one: WizardFile, other: WizardFile) =>
      one.keys
        .filter(({ key }) => !other.keys.some((twin) => twin.key === key))
        .map(({ key }) => `"${key}"`);
    const [lacking, added] = [onlyIn(model, file), onlyIn(file, model)];
    const differences = [
      lacking.length > 0 && `lacks ${listed(lacking)}`,
      added.length > 0 && `adds ${listed(added)}`,
    ].filter(Boolean);
    if (differences.length === 0) continue;
    const [name, modelName] = [file, model].map(({ path }) => nameInWizardFolder(path));
    yield {
      path: file.path,
      message: `Compared with ${modelName}, ${name} ${differences.join(', and ')}.`,
    };
  }
}

export const wizardRules = ruleGroup('Wizards', wizardFilesIn, [
  {
    name: 'wizard-syntax',
    severity: 'error',
    summary: 'A wizard is not valid JSON, or not a list of steps.',
    explanation:
      'DSM answers "Invalid file format". Comments and trailing commas give a warning, as it is not known whether DSM takes them.',
    check: (files) => files.filter(({ dynamic }) => !dynamic).flatMap(jsonSyntaxProblems),
  },
  {
    name: 'wizard-duplicate-key',
    severity: 'error',
    summary: 'Two fields of a wizard have the same key.',
    explanation:
      'Each key becomes one variable, so scripts get only one of the answers. Every radio button needs a key of its own.',
    check: faultsOf('duplicate-key'),
  },
  {
    name: 'wizard-regex',
    severity: 'error',
    summary: "A field's pattern does not compile.",
    explanation: "The wizard breaks in the user's browser, and the install cannot go on.",
    check: faultsOf('regex'),
  },
  {
    name: 'wizard-key',
    severity: 'warning',
    summary:
      "A field's key cannot be a shell variable, or takes the name of one that scripts need.",
    explanation: 'Scripts get each answer as an environment variable with exactly that name.',
    check: faultsOf('key'),
  },
  {
    name: 'wizard-field',
    severity: 'warning',
    summary:
      'A field has an unknown type or check, a list has no choices, or two radio buttons start selected.',
    explanation: 'DSM may leave the field out, or show it in a state that the user cannot answer.',
    check: faultsOf('type', 'vtype', 'store', 'radio-defaults'),
  },
  {
    name: 'wizard-spelling',
    severity: 'warning',
    summary: 'A property is spelt in a way that this DSM is not known to read.',
    explanation:
      "DSM ignores what it does not know, so the default or the hook may be lost. DSM 6 and 7 name a step's hooks differently.",
    check: (files, subject) => oncePerWizard(files, (file) => misspellings(file, subject)),
  },
  {
    name: 'wizard-file',
    severity: 'warning',
    summary: 'A wizard file is misnamed, competes with a script, or has no fallback.',
    explanation:
      "DSM looks for exact names: first with the user's language, then without one. Users for whom it finds none get no wizard, and scripts get no answers.",
    check: misplacedFiles,
  },
  {
    name: 'wizard-translation',
    severity: 'warning',
    summary: 'A translated wizard has other keys than the original.',
    explanation:
      'Scripts and workers then get different answers, depending on the language of whoever installs.',
    check: differentKeys,
  },
  {
    name: 'wizard-script',
    severity: 'warning',
    summary: 'A wizard script never mentions SYNOPKG_TEMP_LOGFILE.',
    explanation:
      'DSM reads the steps from that file, not from what the script prints, so no wizard appears.',
    check: (files) =>
      files
        .filter(
          ({ dynamic, text }) =>
            dynamic && !text.includes('SYNOPKG_TEMP_LOGFILE') && !/^\s*(\.|source) /m.test(text),
        )
        .map(({ path }) => ({
          path,
          message: `${nameInWizardFolder(path)} writes nothing to "$SYNOPKG_TEMP_LOGFILE".`,
        })),
  },
  {
    name: 'wizard-vue',
    severity: 'warning',
    summary: 'A Vue wizard may reach a DSM before 7.2.2, or is mixed with classic steps.',
    explanation:
      'Older systems cannot show such steps, and no package is known to mix the two kinds in one file.',
    check: (files, { dsm, minimum }) =>
      oncePerWizard(files, function* (file) {
        const steps = file.value ?? [];
        const at = [steps.findIndex(isVueStep)];
        if (!steps.some(isVueStep)) return;
        if (!steps.every(isVueStep))
          yield inJson(file, at, 'This wizard has both "custom_render_fn" steps and classic ones.');
        if (compareDsmVersions(minimum, FIRST_WITH_VUE) >= 0) return;
        const cure = dsm === 7 ? requireDsm(FIRST_WITH_VUE, '7.2.2') : undefined;
        yield inJson(
          file,
          at,
          `"custom_render_fn" needs DSM 7.2.2, but the package installs on ${minimum}.`,
          { remedy: cure },
        );
      }),
  },
]);
