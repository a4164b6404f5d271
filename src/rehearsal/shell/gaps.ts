import { fixedText, literal, word, type Node, type WordNode } from './syntax';

/** What the interpreter gets wrong and no rewriting mends. A step that meets it is not known. */
export function gapIn(node: Node): string | undefined {
  if (node.type === 'Word' && 'parts' in node) {
    const ending = node.parts
      .slice(-2)
      .map((part) =>
        part.type === 'Glob' ? part.pattern : part.type === 'Literal' ? part.value : '"',
      );
    if (ending.join('').endsWith('*/')) return 'A pattern that ends in */ matches files too here.';
  }
  if (node.type === 'ArithmeticExpansion' && /<<|>>/.test(node.expression.originalText ?? '')) {
    return 'Shifts in arithmetic have only 32 bits here.';
  }
  return undefined;
}

/** The interpreter's `test` takes an empty variable for 0, where bash's fails. */
export function withStrictNumbers(args: readonly WordNode[]): WordNode[] {
  const compares = (arg?: WordNode) => /^-(eq|ne|[lg][te])$/.test((arg && fixedText(arg)) ?? '');
  return args.map((arg, index) => {
    const [quoted, ...others] = arg.parts;
    const [only, ...more] = quoted?.type === 'DoubleQuoted' ? quoted.parts : [];
    const isPlain = only?.type === 'ParameterExpansion' && !only.operation;
    if (!isPlain || others.length + more.length > 0) return arg;
    if (!compares(args[index - 1]) && !compares(args[index + 1])) return arg;
    const operation = { type: 'DefaultValue', word: literal('(empty)'), checkEmpty: true } as const;
    return word({ type: 'DoubleQuoted', parts: [{ ...only, operation }] });
  });
}
