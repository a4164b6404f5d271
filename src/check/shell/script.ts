import type { Command, ParseError, SyntaxNode, Word } from 'unbash';
import { baseName } from '../../base/paths';
import { positionAt } from '../../base/text';
import { remedy, type Problem, type Remedy } from '../rule';
import type { TextFile } from '../texts';

/** A shell script with its syntax tree, flattened so that rules can filter it. */
export interface Script extends TextFile {
  /** `postinst`, for `scripts/postinst`. */
  name: string;
  /** In the order of the text. */
  nodes: SyntaxNode[];
  parents: Map<SyntaxNode, SyntaxNode>;
  errors: ParseError[];
}

export type Span = Pick<SyntaxNode, 'pos' | 'end'>;
type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

/** A use of a variable: `$name`, `${name}` or `${name:-…}`. */
export interface Use {
  name: string;
  node: NodeOf<'SimpleExpansion' | 'ParameterExpansion'>;
  /** Whether it says what to do when the variable is not set. */
  hasFallback: boolean;
}

export function nodesOf<Type extends SyntaxNode['type']>(
  script: Script,
  type: Type,
  within?: Span,
): NodeOf<Type>[] {
  return script.nodes.filter(
    (node): node is NodeOf<Type> => node.type === type && (!within || contains(within, node)),
  );
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** Nearest first. */
export function ancestorsOf({ parents }: Script, node: SyntaxNode): SyntaxNode[] {
  const ancestors: SyntaxNode[] = [];
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) ancestors.push(parent);
  return ancestors;
}

export function sourceOf({ text }: Script, { pos, end }: Span): string {
  return text.slice(pos, end);
}

export function usesIn({ nodes }: Script): Use[] {
  return nodes.flatMap((node): Use[] => {
    if (node.type === 'SimpleExpansion')
      return [{ name: node.text.slice(1), node, hasFallback: false }];
    if (node.type !== 'ParameterExpansion') return [];
    const { parameter, operation } = node;
    return [
      {
        name: parameter,
        node,
        hasFallback: operation?.type === 'Default' && !operation.operator.includes('?'),
      },
    ];
  });
}

/** `rm`, for `/bin/rm -f x`. */
export function programOf({ name }: Command): string {
  return baseName(name?.value ?? '');
}

export function wordsOf({ args }: Command): Word[] {
  return args.filter((argument) => argument.type === 'Word');
}

/** The arguments that are not options. */
export function operandsOf(command: Command): Word[] {
  return wordsOf(command).filter(({ value }) => !value.startsWith('-'));
}

export function isSourcing(command: Command): boolean {
  return ['.', 'source'].includes(command.name?.value ?? '');
}

/** A problem that an editor underlines; it stops at the end of its first line. */
export function inScript(
  script: Script,
  span: Span,
  message: string,
  more?: Partial<Problem>,
): Problem {
  const length = Math.max(1, sourceOf(script, span).split('\n', 1).join('').length);
  return { path: script.path, message, ...positionAt(script.text, span.pos), length, ...more };
}

export function replacing(
  { path }: Script,
  { pos, end }: Span,
  text: string,
  label: string,
): Remedy {
  return remedy(label, { kind: 'splice', path, start: pos, end, text });
}
