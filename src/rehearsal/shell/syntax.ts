import type {
  CommandNode,
  ScriptNode,
  SimpleCommandNode,
  StatementNode,
  WordNode,
} from 'just-bash';
import { Bash } from 'just-bash/browser';

export type { CommandNode, ScriptNode, SimpleCommandNode, StatementNode, WordNode };
export type CommandOf<Type> = Extract<CommandNode, { type: Type }>;
export type WordPart = WordNode['parts'][number];
type Condition = CommandOf<'ConditionalCommand'>['expression'];
type Operation = NonNullable<Extract<WordPart, { type: 'ParameterExpansion' }>['operation']>;
export type Redirection = SimpleCommandNode['redirections'][number];

export type Node = CommandNode | StatementNode | WordNode | WordPart | Condition | Operation;

export const script = (statements: StatementNode[]): ScriptNode => ({ type: 'Script', statements });
export const word = (...parts: WordPart[]): WordNode => ({ type: 'Word', parts });
export const literal = (value: string) => word({ type: 'Literal', value });

export const quotedVariable = (parameter: string) =>
  word({
    type: 'DoubleQuoted',
    parts: [{ type: 'ParameterExpansion', parameter, operation: null }],
  });

/** `${parameter-fallback}`: no word at all where the variable is set and empty. */
export const unlessSet = (parameter: string, fallback: string) =>
  word({
    type: 'ParameterExpansion',
    parameter,
    operation: { type: 'DefaultValue', word: literal(fallback), checkEmpty: false },
  });

export function simple(name: string, ...args: (string | WordNode)[]): SimpleCommandNode {
  return {
    type: 'SimpleCommand',
    name: literal(name),
    args: args.map((arg) => (typeof arg === 'string' ? literal(arg) : arg)),
    assignments: [],
    redirections: [],
  };
}

/** Commands joined by one operator. `set -e` looks only at the last. */
export function chain(operator: ';' | '&&', ...commands: CommandNode[]): StatementNode {
  return {
    type: 'Statement',
    pipelines: commands.map((command) => ({
      type: 'Pipeline',
      commands: [command],
      negated: false,
    })),
    operators: commands.slice(1).map(() => operator),
    background: false,
  };
}

export const statement = (...commands: CommandNode[]) => chain(';', ...commands);

export function group(body: StatementNode[], redirections: Redirection[] = []): CommandOf<'Group'> {
  return { type: 'Group', body, redirections };
}

export function subshell(body: StatementNode[]): CommandOf<'Subshell'> {
  return { type: 'Subshell', body, redirections: [] };
}

export function definition(name: string, body: CommandOf<'Group'>): CommandOf<'FunctionDef'> {
  return { type: 'FunctionDef', name, body, redirections: [] };
}

/** The text of a word in which nothing expands. */
export function fixedText({ parts }: { parts: WordPart[] }): string | undefined {
  const texts = parts.map((part) => {
    if (part.type === 'DoubleQuoted') return fixedText(part);
    if (part.type === 'Glob' && part.pattern === '[') return '[';
    const isFixed =
      part.type === 'Literal' || part.type === 'SingleQuoted' || part.type === 'Escaped';
    return isFixed ? part.value : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}

export type Parsed = { statements: StatementNode[] } | { error: string };

/** The parser is not exported, so this takes the tree from a run that is given nothing to do. */
export async function parse(text: string): Promise<Parsed> {
  let statements = text.trim() === '' ? [] : (undefined as StatementNode[] | undefined);
  const parser = new Bash({ commands: [], defenseInDepth: false });
  parser.registerTransformPlugin({
    name: 'capture',
    transform({ ast }) {
      statements = ast.statements;
      return { ast: script([]) };
    },
  });
  const { stderr } = await parser.exec(text, { rawScript: true });
  const deferred = statements?.find(({ deferredError }) => deferredError)?.deferredError;
  if (statements && !deferred) return { statements };
  const reason = (deferred?.message ?? stderr).replace(/^bash: (syntax error: )?/, '').trim();
  return { error: `syntax error: ${reason.replace(/^Parse error at (\d+):\d+/, 'line $1')}` };
}
