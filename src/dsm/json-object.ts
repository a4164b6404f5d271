import { InputError } from '../base/errors';
import { isJsonObject, parseJson, type Json, type JsonObject } from '../base/json';

/** Reads privilege or resource. */
export function parseJsonObject(text: string, fileName: string): JsonObject {
  if (text.trim() === '') throw new InputError(`${fileName} is empty. It needs at least {}.`);
  const json = parseJson(text, fileName);
  if (isJsonObject(json)) return json;
  throw new InputError(`${fileName} must hold one JSON object, in { and }.`);
}

/** The value if it is an object, or else an empty one. */
export function asObject(value: Json | undefined): JsonObject {
  return isJsonObject(value) ? value : {};
}

/** The objects in a list; none, if it is no list. */
export function objectsIn(value: Json | undefined): JsonObject[] {
  return Array.isArray(value) ? value.filter(isJsonObject) : [];
}

export function asText(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
