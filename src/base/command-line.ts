import { InputError } from './errors';

const WORD = /(?:[^\s'"\\]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")+/gs;
const QUOTING = /\\(.)|'([^']*)'|"((?:[^"\\]|\\.)*)"/gs;

/** Splits at spaces, with a shell's quotes and backslashes. Nothing else is special. */
export function splitArguments(line: string): string[] {
  const stray = line.replace(WORD, '').trim()[0];
  if (stray)
    throw new InputError(
      stray === '\\' ? 'A backslash must be doubled.' : `A closing ${stray} is missing.`,
    );
  const unquote = (_all: string, escaped?: string, single?: string, double?: string) =>
    escaped ?? single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
  return (line.match(WORD) ?? []).map((word) => word.replace(QUOTING, unquote));
}

export function joinArguments(words: readonly string[]): string {
  const spell = (word: string) =>
    /^[^\s'"\\]+$/.test(word) ? word : `"${word.replace(/["\\]/g, '\\$&')}"`;
  return words.map(spell).join(' ');
}
