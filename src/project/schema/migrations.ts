import en from 'zod/v4/locales/en.js';
import type * as z from 'zod/mini';
import { InputError } from '../../base/errors';
import { isJsonObject, type JsonObject } from '../../base/json';
import { documentSchema, FORMAT_VERSION, type ProjectDocument } from './document';

type Migration = (document: JsonObject) => JsonObject;

/** Entry N turns format N + 1 into format N + 2. A released entry never changes. */
export const MIGRATIONS: readonly Migration[] = [];

export function migrate(stored: unknown, migrations = MIGRATIONS): JsonObject {
  const found = isJsonObject(stored) ? stored.formatVersion : undefined;
  if (!isJsonObject(stored) || typeof found !== 'number' || !Number.isInteger(found) || found < 1) {
    throw new InputError('This is not an SPK Designer project: it has no "formatVersion" number.');
  }
  const newest = migrations.length + 1;
  if (found > newest) {
    throw new InputError(
      `This project was saved by a newer SPK Designer (format ${found}; this one reads up to ${FORMAT_VERSION}). Update SPK Designer to open it.`,
    );
  }
  const migrated = migrations.slice(found - 1).reduce((json, step) => step(json), stored);
  return { ...migrated, formatVersion: newest };
}

/** Parses, or throws an error that names each place at fault. */
export function parseWith<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  source: string,
): z.infer<Schema> {
  const result = schema.safeParse(value, { error: en().localeError });
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message));
  throw new InputError(`${source}: ${faults.join('; ')}`);
}

/** The one way in for a stored document of any released format. */
export function readDocument(stored: unknown, source: string): ProjectDocument {
  return parseWith(documentSchema, migrate(stored), source);
}
