import { shellQuote } from '../../base/text';
import { valueParts } from '../../project/service/service';

/** Scripts tell the DSM versions apart as they run, so that a copy the author takes over suits both. */
export const DATA_DIR = '"${SYNOPKG_PKGVAR:-$SYNOPKG_PKGDEST/var}"';
export const ANSWERS_FOLDER = '.answers';

export const answerVariable = (key: string) => `answer_${key}`;

/** One shell word that fills in the placeholders, and takes everything else as plain text. */
export function shellWord(value: string): string {
  const parts = valueParts(value);
  if (parts.every((part) => 'text' in part)) return literal(value);
  const spelled = parts.map((part, index) => {
    if ('text' in part) return part.text.replace(/[$`"\\]/g, '\\$&');
    const name = 'answer' in part ? answerVariable(part.answer) : part.variable;
    const next = parts[index + 1];
    return next && 'text' in next && /^[\w[]/.test(next.text) ? `\${${name}}` : `$${name}`;
  });
  return `"${spelled.join('')}"`;
}

/** Double quotes where there is a dollar or a backtick, which ShellCheck would query in single ones. */
export function literal(text: string): string {
  return /[$`]/.test(text) ? `"${text.replace(/[$`"\\]/g, '\\$&')}"` : shellQuote(text);
}

/** A path in the payload, unless it starts at the root or with a placeholder. */
export function pathWord(path: string): string {
  const [first] = valueParts(path);
  const isRelative = !first || ('text' in first && !first.text.startsWith('/'));
  return shellWord(isRelative ? `$PACKAGE_DIR/${path}` : path);
}

type Piece = string | false | undefined;

export function lines(...pieces: Piece[]): string {
  return pieces.filter(Boolean).join('\n');
}

/** A script of these paragraphs. */
export function script(purpose: string, ...paragraphs: Piece[]): string {
  return `${[`#!/bin/sh\n# ${purpose}`, ...paragraphs].filter(Boolean).join('\n\n')}\n`;
}
