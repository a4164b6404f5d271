import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { JsonSyntaxError, parseJson, type Json } from '../../base/json';
import { positionAt } from '../../base/text';
import { fieldsOf } from './fields';
import type { Path } from './paths';
import { spelledFor } from './spelling';
import { stepsSchema, type Step } from './steps';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\]*(?:\\[^][^"\\]*)*"?/g;

/** DSM takes raw line breaks and tabs inside strings, which JSON forbids. */
function replaceBreaksInStrings(text: string, replace: (character: string) => string): string {
  return text.replace(COMMENT_OR_STRING, (token) =>
    token.startsWith('"') ? token.replace(/[\n\r\t]/g, replace) : token,
  );
}

const escapeBreaks = (text: string) =>
  replaceBreaksInStrings(text, (character) => JSON.stringify(character).slice(1, -1));

/** Plain JSON in which every character keeps its offset. */
const blankBreaks = (text: string) => replaceBreaksInStrings(text, () => ' ');

function errorAt(text: string, offset: number, fileName: string, reason: string) {
  const { line, column } = positionAt(text, offset);
  return new JsonSyntaxError(fileName, reason, line, column);
}

/** Moves an error from the blanked text to the real one. */
function relocated(error: JsonSyntaxError, text: string, blanked: string, fileName: string) {
  const linesBefore = blanked.split('\n', error.line - 1);
  const offset = linesBefore.reduce((sum, line) => sum + line.length + 1, error.column - 1);
  // A string that lacks its closing quote runs on to the next line's opening one, and fails there.
  const runaway = [...text.matchAll(COMMENT_OR_STRING)].find(
    ({ 0: token, index }) => index + token.length === offset && /^".*\n/.test(token),
  );
  return runaway
    ? errorAt(text, runaway.index, fileName, 'a closing quote is missing')
    : errorAt(text, offset, fileName, error.reason);
}

function parseLeniently(text: string, fileName: string): Json {
  const blanked = blankBreaks(text);
  try {
    const json = parseJson(blanked, fileName);
    return blanked === text ? json : parseJson(escapeBreaks(text), fileName);
  } catch (error) {
    throw error instanceof JsonSyntaxError ? relocated(error, text, blanked, fileName) : error;
  }
}

/** Finds the line and column of each path's value, or of the nearest value that holds it. */
export function locatorFor(text: string) {
  const tree = parseTree(blankBreaks(text));
  return function locate(path: Path): { line: number; column: number } {
    const node = tree && findNodeAtLocation(tree, [...path]);
    return node || path.length === 0
      ? positionAt(text, node?.offset ?? 0)
      : locate(path.slice(0, -1));
  };
}

function nameOfPlace(path: Path): string {
  const [last, parent] = [path.at(-1), path.at(-2)];
  if (typeof last === 'string') return `"${last}"`;
  if (last === undefined) return 'a wizard';
  return parent === undefined ? 'each step' : `each entry of "${parent}"`;
}

/** Whether the text has comments, trailing commas or a final semicolon, which we read but DSM may not. */
export function needsTidying(text: string): boolean {
  try {
    JSON.parse(blankBreaks(text));
    return false;
  } catch {
    return true;
  }
}

/** The steps, with DSM 7's step keys and all unknown properties. Throws a `JsonSyntaxError`. */
export function readWizard(text: string, fileName: string): Step[] {
  if (text.trim() === '') throw errorAt(text, 0, fileName, 'the file is empty');
  // Published wizards have ended in a semicolon, as if they were JavaScript.
  const result = stepsSchema.safeParse(parseLeniently(text.replace(/;\s*$/, ''), fileName));
  if (!result.success) {
    const { path = [], message } = result.error.issues[0] ?? {};
    const { line, column } = locatorFor(text)(path as Path);
    throw new JsonSyntaxError(fileName, `${nameOfPlace(path as Path)} ${message}`, line, column);
  }
  for (const { field } of fieldsOf(result.data)) {
    // Synology's guide misspells this key, and authors have copied it.
    if (!('defaultVaule' in field) || 'defaultValue' in field) continue;
    field.defaultValue = field.defaultVaule;
    delete field.defaultVaule;
  }
  return result.data.map((step) => spelledFor(step, 7));
}

export type Reading = { steps: Step[]; error?: never } | { steps?: never; error: JsonSyntaxError };

export function tryReadWizard(text: string, fileName: string): Reading {
  try {
    return { steps: readWizard(text, fileName) };
  } catch (error) {
    if (error instanceof JsonSyntaxError) return { error };
    throw error;
  }
}
