import type { Command } from 'unbash';
import { isRunByDsm, SCRIPT_VARIABLES } from '../../dsm/scripts';
import { compareDsmVersions } from '../../dsm/versions';
import { isTickable } from '../../dsm/wizard/fields';
import { ANSWERS_REACH } from '../../dsm/wizard/files';
import type { WizardKey } from '../../project/wizards/keys';
import { ruleGroup, type Problem } from '../rule';
import { isGuardedBy } from '../shell/flow';
import { scriptsOf, type PackageScript } from '../shell/package-scripts';
import { ancestorsOf, inScript, isSourcing, nodesOf, operandsOf, programOf } from '../shell/script';
import { replacing, usesIn, wordsOf, type Use } from '../shell/script';
import type { Subject } from '../subject';
import { wizardFilesIn } from '../wizard-files';
import { listed } from '../wording';

/** Builds before this one were previews, which nobody still runs. */
const FIRST_PUBLIC_DSM_7 = '7.0-41890';
const LOOKS_LIKE_ANSWER = /^(pkg)?wizard_/;

interface Facts {
  scripts: PackageScript[];
  keys: WizardKey[];
  /** The variables that some script sets itself. */
  assigned: Set<string>;
  /** Whether a wizard is made by a script or is otherwise closed to us, and may define any key. */
  hasOpaqueWizard: boolean;
}

async function readFacts(subject: Subject): Promise<Facts> {
  const [scripts, wizards] = [await scriptsOf(subject), await wizardFilesIn(subject)];
  return {
    scripts,
    keys: wizards.flatMap(({ keys }) => keys),
    assigned: new Set(
      scripts.flatMap((script) => nodesOf(script, 'Assignment')).map(({ name }) => name),
    ),
    hasOpaqueWizard: wizards.some(({ value, text }) => !value || text.includes('custom_render_fn')),
  };
}

function* answerUses({ scripts, keys }: Facts): Generator<[PackageScript, Use]> {
  for (const script of scripts.filter(({ path }) => path.startsWith('scripts/'))) {
    for (const use of usesIn(script)) {
      if (LOOKS_LIKE_ANSWER.test(use.name) || keys.some(({ key }) => key === use.name))
        yield [script, use];
    }
  }
}

/** Whether the shell splits this use into words and expands its wildcards. */
function isSplit(script: PackageScript, { node }: Use): boolean {
  if (
    node.type === 'ParameterExpansion' &&
    (node.prefix === '#' || node.operation?.operator.endsWith('+'))
  )
    return false;
  const [word, holder] = ancestorsOf(script, node);
  return word?.type === 'Word' && ['Command', 'Redirect', 'For'].includes(holder?.type ?? '');
}

const commandAround = (script: PackageScript, { node }: Use) =>
  ancestorsOf(script, node).find((outer): outer is Command => outer.type === 'Command');

/** How the text of an answer comes to be read as code, if it does. */
function wayIntoCode(script: PackageScript, use: Use, sourced: Set<string>): string | undefined {
  const command = commandAround(script, use);
  if (!command) return undefined;
  const program = programOf(command);
  const isIn = (index: number) =>
    ancestorsOf(script, use.node).some((outer) => outer === wordsOf(command)[index]);
  const codeIndex = wordsOf(command).findIndex(({ value }) => value === '-c') + 1;
  if (program === 'eval') return 'is passed to eval';
  if (/^(su|(ba)?sh)$/.test(program) && codeIndex > 0 && isIn(codeIndex))
    return `is part of the code that ${program} -c runs`;
  if (
    program === 'sed' &&
    wordsOf(command).some((word, index) => isIn(index) && /^s\W/.test(word.value))
  ) {
    return 'is part of a sed command, which "&", a backslash or the delimiter changes';
  }
  const outputs = command.redirects.flatMap(
    (redirect) => (redirect.type === 'Redirect' && redirect.target) || [],
  );
  const saved = outputs.map(script.resolve).find((path) => sourced.has(path));
  const isEscaped = program === 'printf' && wordsOf(command)[0]?.value.includes('%q');
  return saved && ['echo', 'printf', 'cat'].includes(program) && !isEscaped
    ? `is saved to "${saved}", which a script later runs as shell`
    : undefined;
}

function* answersAsCode(facts: Facts): Iterable<Problem> {
  const sourced = new Set(
    facts.scripts.flatMap((script) =>
      nodesOf(script, 'Command')
        .filter(isSourcing)
        .flatMap((command) => operandsOf(command).slice(0, 1).map(script.resolve)),
    ),
  );
  for (const [script, use] of answerUses(facts)) {
    const isFixedChoice = facts.keys.some((asked) => asked.key === use.name && isTickable(asked));
    const way = !isFixedChoice && wayIntoCode(script, use, sourced);
    if (way) yield inScript(script, use.node, `The answer ${use.node.text} ${way}.`);
  }
}

function* answersOutOfReach(facts: Facts): Iterable<Problem> {
  for (const [script, { name, node, hasFallback }] of answerUses(facts)) {
    const mayBeLoaded = !isRunByDsm(script.path) || nodesOf(script, 'Command').some(isSourcing);
    if (hasFallback || mayBeLoaded || facts.assigned.has(name)) continue;
    const kinds = facts.keys.filter(({ key }) => key === name).map(({ kind }) => kind);
    const receivers = kinds.flatMap((kind) => ANSWERS_REACH[kind]);
    if (kinds.length === 0 && !facts.hasOpaqueWizard)
      yield inScript(script, node, `No wizard asks for ${node.text}.`);
    else if (kinds.length > 0 && !receivers.includes(script.name)) {
      yield inScript(
        script,
        node,
        `${script.name} does not get ${node.text}. Only ${listed(receivers, 6)} do.`,
      );
    }
  }
}

function whyUnset(name: string, { dsm, minimum }: Subject): string | undefined {
  const known = SCRIPT_VARIABLES.find((variable) => variable.name === name);
  if (!known) return 'is not a variable that DSM is documented to set';
  if (known.only && known.only !== dsm) return `is not set on DSM ${dsm}`;
  const isNewer = (version: string) => compareDsmVersions(known.since ?? '', version) > 0;
  return isNewer(minimum) && isNewer(FIRST_PUBLIC_DSM_7)
    ? `is not set before DSM ${known.since}`
    : undefined;
}

function* unsetVariables({ scripts, assigned }: Facts, subject: Subject): Iterable<Problem> {
  for (const script of scripts) {
    for (const use of usesIn(script)) {
      const { name, node, hasFallback } = use;
      const reason =
        name.startsWith('SYNOPKG_') &&
        !hasFallback &&
        !assigned.has(name) &&
        whyUnset(name, subject);
      if (!reason) continue;
      const command = commandAround(script, use);
      const isTested = command
        ? ['[', 'test'].includes(programOf(command))
        : ancestorsOf(script, node).some(({ type }) => type === 'TestCommand');
      const isKnown = SCRIPT_VARIABLES.some((variable) => variable.name === name);
      const guard = new RegExp(`\\b(${name}|SYNOPKG_DSM_VERSION_\\w+)\\b`);
      if (isKnown && (isTested || isGuardedBy(script, node, guard, script.resolve))) continue;
      const advice =
        name === 'SYNOPKG_PKGVAR' ? ' ${SYNOPKG_PKGVAR:-$SYNOPKG_PKGDEST/var} works on both.' : '';
      yield inScript(script, node, `${node.text} ${reason}.${advice}`);
    }
  }
}

export const shellVariableRules = ruleGroup('Variables in scripts', readFacts, [
  {
    name: 'script-unquoted-answer',
    severity: 'warning',
    summary: 'A wizard answer is used without double quotes.',
    explanation:
      'Answers arrive as they were typed. A space splits one into two words, a * becomes a list of files, and an empty one disappears.',
    *check(facts) {
      for (const [script, use] of answerUses(facts)) {
        const { node } = use;
        if (!isSplit(script, use)) continue;
        const cure = replacing(script, node, `"${node.text}"`, 'Add quotes');
        yield inScript(script, node, `The answer ${node.text} is not in double quotes.`, {
          remedy: cure,
        });
      }
    },
  },
  {
    name: 'script-answer-as-code',
    severity: 'warning',
    summary: 'A wizard answer ends up in eval, sh -c, a sed command or a file that is sourced.',
    explanation:
      'A password with a quote, a dollar sign or a backtick is then changed, or run. Write each answer to a file of its own with printf %s, and read it back with cat.',
    check: answersAsCode,
  },
  {
    name: 'script-answer-unset',
    severity: 'warning',
    summary: 'A script reads an answer that it never gets.',
    explanation:
      'The variable is empty there. DSM passes answers only to the scripts of the operation that asked, so save them in postinst for start-stop-status.',
    check: answersOutOfReach,
  },
  {
    name: 'script-variable',
    severity: 'warning',
    summary: "A script reads a SYNOPKG_ variable that this build's DSM does not set.",
    explanation:
      'It is empty, so a path such as $SYNOPKG_PKGVAR/data leads to the top of the file system.',
    check: unsetVariables,
  },
]);
