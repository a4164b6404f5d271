import { InputError } from '../base/errors';
import { JsonSyntaxError, type Json, type JsonObject } from '../base/json';
import { IniSyntaxError, parseIni, type ParsedIni } from '../dsm/conf/ini';
import { parseJsonObject } from '../dsm/json-object';
import type { Location } from '../dsm/shapes/shapes';
import { valueAt } from '../dsm/wizard/paths';
import { locatorFor, needsTidying } from '../dsm/wizard/read';
import { remedy, type Problem, type Remedy } from './rule';
import type { TextFile } from './texts';

/** A file with either its meaning or the reason that it has none. */
export type Parsed<Value> = TextFile & { value?: Value; fault?: Problem };

export function parsed<Value>(
  file: TextFile,
  parse: (text: string, name: string) => Value,
): Parsed<Value> {
  try {
    return { ...file, value: parse(file.text, file.path) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const line =
      error instanceof JsonSyntaxError || error instanceof IniSyntaxError ? error.line : undefined;
    const column = error instanceof JsonSyntaxError ? error.column : undefined;
    const message = error.message.replace(/\.?$/, '.');
    return { ...file, fault: { path: file.path, message, line, column } };
  }
}

export type JsonFile = Parsed<JsonObject>;
export type IniFile = Parsed<ParsedIni>;

export const asJsonFile = (file: TextFile): JsonFile => parsed(file, parseJsonObject);
export const asIniFile = (file: TextFile): IniFile => parsed(file, parseIni);

/** A problem with one value of a JSON file. */
export function inJson(
  file: TextFile,
  at: Location,
  message: string,
  more?: Partial<Problem>,
): Problem {
  return { path: file.path, at, message, ...locatorFor(file.text)(at), ...more };
}

/** A problem with one key of an INI file; the key `name` is a section's heading. */
export function inIni(
  file: IniFile,
  [index, key]: [number, string],
  message: string,
  more?: Partial<Problem>,
): Problem {
  const line = file.value?.lineOf(index, key) ?? file.value?.lineOf(index);
  return { path: file.path, at: [index, key], message, line, ...more };
}

/** Sets a value, or removes it where there is none. */
export function setJson(
  { path, value: root }: Parsed<unknown>,
  at: Location,
  value: Json | undefined,
  label?: string,
): Remedy {
  const from = valueAt(root, at) as Json | undefined;
  const words = label ?? (value === undefined ? 'Remove it' : `Use ${JSON.stringify(value)}`);
  return remedy(words, { kind: 'json', path, at, from, value });
}

/** Why a JSON file does not parse; or else that it does so only because we are more lenient than DSM may be. */
export function jsonSyntaxProblems(file: Parsed<unknown> | undefined): Problem[] {
  if (!file) return [];
  if (file.fault) return [file.fault];
  const message = `${file.path} is not strict JSON: it has a comment, or a comma or semicolon too many.`;
  return needsTidying(file.text) ? [{ path: file.path, message, severity: 'warning' }] : [];
}
