import { BUILTINS, FIRST_STDOUT, hookPath, STATE } from './hooks';
import {
  chain,
  definition,
  fixedText,
  group,
  literal,
  quotedVariable,
  script,
  simple,
  statement,
  subshell,
  word,
  type CommandNode,
  type CommandOf,
  type Redirection,
  type StatementNode,
  type WordPart,
} from './syntax';

export const LAST_STATUS = quotedVariable('?');

/** After `exec >file`, the interpreter would send even piped and captured output there. */
export function captured(command: CommandNode): CommandNode {
  const target = literal(String(FIRST_STDOUT));
  const redirections: Redirection[] = [{ type: 'Redirection', fd: 1, operator: '>&', target }];
  const reset = { ...simple('exec'), redirections };
  const keepStatus = simple(hookPath('status'), quotedVariable(STATE.status));
  const saveStatus = simple(
    'declare',
    word(...literal(`${STATE.status}=`).parts, ...LAST_STATUS.parts),
  );
  return { ...subshell([statement(saveStatus, reset, keepStatus, command)]), redirections };
}

export function substitution(command: CommandNode): WordPart {
  return {
    type: 'CommandSubstitution',
    body: script([statement(captured(command))]),
    legacy: false,
  };
}

/** `set -e` must rest inside a command whose result is tested; the interpreter knows that of `if` alone. */
export function tested(command: CommandNode): CommandNode {
  const name = command.type === 'SimpleCommand' && command.name && fixedText(command.name);
  if (name && BUILTINS.has(name)) return command;
  return {
    type: 'If',
    clauses: [{ condition: [statement(command)], body: [statement(simple(':'))] }],
    elseBody: [chain('&&', simple(hookPath('status'), LAST_STATUS), simple(':'))],
    redirections: [],
  };
}

/** Without the `return`, `set -e` overlooks a function that ends in a failed `a && b`. */
export function returning(body: StatementNode[]): CommandOf<'Group'> {
  return group([...body, statement(simple('return', LAST_STATUS))]);
}

/** Runs a file's code as a function, which gives it arguments and lets it `return`. */
export function asFunction(name: string, file: string, body: StatementNode[]): CommandNode {
  return { ...definition(name, returning(body)), sourceFile: file };
}
