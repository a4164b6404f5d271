import type { Command, SyntaxNode, Word } from 'unbash';
import { ancestorsOf, contains, nodesOf, operandsOf, programOf, sourceOf, wordsOf } from './script';
import type { Script, Span } from './script';

const MAX_SUBSTITUTIONS = 5;
const MAX_VALUE_LENGTH = 1000;

/** Gives a word's text with the variables that the scripts set filled in; the rest stay as `$NAME`. */
export type Resolver = (word: Pick<Word, 'value'>) => string;

/** Follows a variable's first assignment only, which is how scripts name their paths. */
export function resolverFor(script: Script, others: readonly Script[]): Resolver {
  const values = new Map<string, string>();
  for (const { name, value } of [script, ...others].flatMap((one) => nodesOf(one, 'Assignment'))) {
    if (value.type === 'Word' && !values.has(name) && !name.startsWith('SYNOPKG_'))
      values.set(name, value.value);
  }
  const substitute = (text: string) =>
    text.replace(
      /\$(?:(\w+)|\{(\w+)(?::?[-?=][^{}]*)?\})/g,
      (_use, bare?: string, braced?: string) => {
        const name = bare ?? braced ?? '';
        return values.get(name) ?? `$${name}`;
      },
    );
  return ({ value }) => {
    let text = value;
    for (let round = 0; round < MAX_SUBSTITUTIONS && text.length < MAX_VALUE_LENGTH; round++)
      text = substitute(text);
    return text;
  };
}

/** The tests that decide whether `inner`, a part of `outer`, is reached. */
function conditionsIn(script: Script, outer: SyntaxNode, inner: Span): Span[] {
  const isBefore = ({ end }: Span) => end <= inner.pos;
  switch (outer.type) {
    case 'If':
      return [outer, ...outer.elif].map(({ clause }) => clause).filter(isBefore);
    case 'Case':
      return [outer.word];
    case 'AndOr':
      return outer.commands.filter(isBefore);
    case 'Script':
    case 'CompoundList':
      // An earlier statement that may leave, as in `[ … ] || exit 0`.
      return outer.commands
        .filter((statement) => isBefore(statement) && statement.command.type !== 'Function')
        .filter((statement) => /\b(exit|return)\b/.test(sourceOf(script, statement)));
    default:
      return [];
  }
}

/** Whether a node runs only after a test that mentions the pattern; in a function, at each of its calls. */
export function isGuardedBy(
  script: Script,
  node: SyntaxNode,
  pattern: RegExp,
  resolve: Resolver,
  seen = new Set<SyntaxNode>(),
): boolean {
  const mentions = (span: Span) =>
    [sourceOf(script, span), resolve({ value: sourceOf(script, span) })].some((text) =>
      pattern.test(text),
    );
  for (const outer of ancestorsOf(script, node)) {
    if (conditionsIn(script, outer, node).some(mentions)) return true;
    if (outer.type !== 'Function') continue;
    if (seen.has(outer)) return true;
    seen.add(outer);
    const calls = nodesOf(script, 'Command').filter(({ name }) => name?.value === outer.name.value);
    return (
      calls.length > 0 && calls.every((call) => isGuardedBy(script, call, pattern, resolve, seen))
    );
  }
  return false;
}

/** The commands in a part of a script, and in the functions that it calls. */
export function commandsReachedFrom(script: Script, start: Span): Command[] {
  const functions = nodesOf(script, 'Function');
  const spans = new Set<Span>([start]);
  const reached: Command[] = [];
  for (const span of spans) {
    for (const command of nodesOf(script, 'Command', span)) {
      reached.push(command);
      const called = functions.find(({ name }) => name.value === command.name?.value);
      if (called && !contains(start, called)) spans.add(called);
    }
  }
  return reached;
}

const WRITES_EVERY_OPERAND = ['mkdir', 'touch', 'tee', 'rm', 'rmdir'];
const WRITES_LAST_OPERAND = ['cp', 'mv', 'ln', 'install', 'chown', 'chmod'];
const WRITING_REDIRECTS = ['>', '>>', '>|', '&>', '&>>'];

export interface Write {
  word: Word;
  /** The program that does it; `>` for a redirection. */
  by: string;
}

/** Every path that a script creates, changes or removes. */
export function writesIn(script: Script): Write[] {
  return script.nodes.flatMap((node): Write[] => {
    if (node.type === 'Redirect') {
      return node.target && WRITING_REDIRECTS.includes(node.operator)
        ? [{ word: node.target, by: '>' }]
        : [];
    }
    if (node.type !== 'Command') return [];
    const by = programOf(node);
    const editsInPlace = by === 'sed' && wordsOf(node).some(({ value }) => value.startsWith('-i'));
    const operands = operandsOf(node);
    if (WRITES_EVERY_OPERAND.includes(by)) return operands.map((word) => ({ word, by }));
    return WRITES_LAST_OPERAND.includes(by) || editsInPlace
      ? operands
          .slice(1)
          .slice(-1)
          .map((word) => ({ word, by }))
      : [];
  });
}
