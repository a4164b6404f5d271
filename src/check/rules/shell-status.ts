import type { Case, CaseItem, Command } from 'unbash';
import { ruleGroup, type Problem } from '../rule';
import { commandsReachedFrom } from '../shell/flow';
import { scriptsOf, type PackageScript } from '../shell/package-scripts';
import {
  contains,
  inScript,
  nodesOf,
  programOf,
  replacing,
  sourceOf,
  wordsOf,
} from '../shell/script';
import type { Subject } from '../subject';
import { quote } from '../wording';

/** start-stop-status, and the `case` in it that tells the actions apart. */
type Dispatch = { script: PackageScript; switch: Case } | undefined;

/** These answer 1 when the program is not running. */
const PROBES = ['pidof', 'pgrep', 'kill', 'grep', 'test', '[', 'false'];

function armFor({ items }: Case, action: string): CaseItem | undefined {
  const matches = (pattern: string) =>
    pattern === action || (pattern.endsWith('*') && action.startsWith(pattern.slice(0, -1)));
  return items.find(({ pattern }) => pattern.some(({ value }) => matches(value)));
}

async function readDispatch(subject: Subject): Promise<Dispatch> {
  const script = (await scriptsOf(subject)).find(
    ({ path }) => path === 'scripts/start-stop-status',
  );
  const found =
    script &&
    nodesOf(script, 'Case').find(({ items }) =>
      items.some(({ pattern }) => pattern.some(({ value }) => value === 'start')),
    );
  return found && script.errors.length === 0 ? { script, switch: found } : undefined;
}

/** The code that an `exit` or `return` gives, as far as it can be told. */
function codeOf(
  script: PackageScript,
  command: Command,
  ...programs: string[]
): string | undefined {
  const [code] = wordsOf(command);
  return programs.includes(programOf(command)) ? (code ? script.resolve(code) : '$?') : undefined;
}

function* wrongStatus(dispatch: Dispatch): Iterable<Problem> {
  const arm = dispatch && armFor(dispatch.switch, 'status');
  if (!arm) return;
  const { script } = dispatch;
  const commands = commandsReachedFrom(script, arm);
  const mayGiveThree = commands.some(
    (command) =>
      codeOf(script, command, 'exit', 'return') === '3' || /=3\b/.test(sourceOf(script, command)),
  );
  if (mayGiveThree) return;

  const exits = commands.filter((command) => programOf(command) === 'exit');
  const failures = exits.filter((command) => /^[12]$/.test(codeOf(script, command, 'exit') ?? ''));
  const [failure] = failures;
  if (failure) {
    const isCertain =
      failures.length === 1 &&
      contains(arm, failure) &&
      arm.pattern.every(({ value }) => value === 'status');
    const cure = isCertain ? replacing(script, failure, 'exit 3', 'Use "exit 3"') : undefined;
    const message = `status ends with ${quote(sourceOf(script, failure))} and never with 3, which means stopped.`;
    yield inScript(script, failure, message, { remedy: cure });
    return;
  }
  const isLastWord = !nodesOf(script, 'Command').some(
    (command) => command.pos > dispatch.switch.end && codeOf(script, command, 'exit') === '0',
  );
  const passesOn =
    exits.length > 0
      ? exits.some((command) => codeOf(script, command, 'exit') === '$?')
      : isLastWord;
  const source = commands.findLast(
    (command) => PROBES.includes(programOf(command)) || codeOf(script, command, 'return') === '1',
  );
  if (passesOn && source) {
    yield inScript(
      script,
      source,
      `status passes on the code of ${quote(sourceOf(script, source))}, which is 1 when stopped. DSM expects 3.`,
    );
  }
}

function* vetoedStart(dispatch: Dispatch, { info }: Subject): Iterable<Problem> {
  if (!dispatch || info.get('precheckstartstop') === 'no') return;
  const { script } = dispatch;
  const actions = ['prestart', 'prestop'].filter((action) =>
    armFor(dispatch.switch, action)?.pattern.some(({ value }) => value === '*'),
  );
  const catchAll = actions[0] && armFor(dispatch.switch, actions[0]);
  const veto =
    catchAll &&
    commandsReachedFrom(script, catchAll).find((command) =>
      /^[1-9]/.test(codeOf(script, command, 'exit') ?? ''),
    );
  if (!catchAll || !veto) return;
  const before = script.text.slice(script.text.lastIndexOf('\n', catchAll.pos) + 1, catchAll.pos);
  const arm = `${actions.join(' | ')}) exit 0 ;;${before.trim() === '' ? `\n${before}` : ' '}`;
  const cure = replacing(
    script,
    { pos: catchAll.pos, end: catchAll.pos },
    arm,
    `Answer ${actions[0]} with 0`,
  );
  yield inScript(
    script,
    veto,
    `The catch-all ${quote(sourceOf(script, veto))} also answers ${actions.join(' and ')}.`,
    { remedy: cure },
  );
}

export const shellStatusRules = ruleGroup('Status codes', readDispatch, [
  {
    name: 'script-status',
    severity: 'warning',
    summary: 'start-stop-status does not answer status with 3 when the program is stopped.',
    explanation:
      'To DSM, 1 and 2 mean that the program has died. Package Center then shows an error where it should say Stopped.',
    check: wrongStatus,
  },
  {
    name: 'script-prestart',
    severity: 'warning',
    summary: 'start-stop-status answers prestart or prestop with an error.',
    explanation:
      'DSM asks before each start and stop, and takes anything but 0 as a refusal. Such packages have failed to start at boot.',
    check: vetoedStart,
  },
]);
