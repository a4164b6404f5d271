import { fixedText, word, type WordNode, type WordPart } from './syntax';

export const escapePattern = (text: string) => text.replace(/[\\*?[\]^!-]/g, '\\$&');

/** The interpreter knows `[^…]` alone, and takes `[!…]` to list a `!`. */
export function withCaretNegation({ parts }: WordNode): WordNode {
  const caret = (text: string) => text.replaceAll('[!', '[^');
  return word(
    ...parts.map((part, index): WordPart => {
      if (part.type === 'Glob') return { ...part, pattern: caret(part.pattern) };
      if (part.type !== 'Literal') return part;
      const before = parts[index - 1];
      const opensSet = before?.type === 'Glob' && before.pattern.endsWith('[');
      return { ...part, value: caret(opensSet ? part.value.replace(/^!/, '^') : part.value) };
    }),
  );
}

/** `case` forgets which parts of a pattern were quoted, so those are escaped beforehand. */
export function casePattern(
  pattern: WordNode,
  escapeLater: (part: WordPart) => WordPart,
): WordNode {
  const isQuoted = ({ type }: WordPart) => /Quoted|Escaped/.test(type);
  if (pattern.parts.every(isQuoted)) return pattern;
  const parts = withCaretNegation(pattern).parts.map((part): WordPart => {
    if (!isQuoted(part)) return part;
    const text = fixedText({ parts: [part] });
    return text === undefined ? escapeLater(part) : { type: 'Literal', value: escapePattern(text) };
  });
  // Without a glob part, the whole would be escaped once more.
  return word(...parts, { type: 'Glob', pattern: '' });
}

/** `${name%\*}` forgets the backslash, but heeds quotes. */
export function trimPattern({ parts }: WordNode): WordNode {
  return word(
    ...parts.map((part): WordPart =>
      part.type === 'Escaped' ? { ...part, type: 'SingleQuoted' } : part,
    ),
  );
}
