import { isJsonObject, type Json, type JsonObject } from '../../base/json';
import { asObject } from '../json-object';
import { ANSWER_PATTERN, group, setting, valuesIn, type Location } from '../shapes/shapes';
import type { DsmMajor } from '../target';
import { compareDsmVersions, parseDsmVersion } from '../versions';
import { findWorker, WORKERS } from '../workers';
import type { Timing, Worker } from '../workers/worker';

/** The whole of conf/resource, for `pathsIn` and `shapeProblems`. */
export const RESOURCE = group(...WORKERS.map(({ id, title, shape }) => setting(id, title, shape)));

/** Workers that published packages use, though no guide describes them. */
export const UNDOCUMENTED_WORKERS: readonly Pick<Worker, 'id' | 'summary' | 'only'>[] = [
  { id: 'video-driver', summary: 'Grants access to the GPU.' },
  { id: 'certificate-config', summary: 'Assigns a certificate to a service.', only: 6 },
  { id: 'service-cfg', summary: 'Goes with certificate-config.' },
];

/** An unknown worker is taken to exist on both majors. */
export function workerReaches(id: string, dsm: DsmMajor): boolean {
  const known = findWorker(id) ?? UNDOCUMENTED_WORKERS.find((worker) => worker.id === id);
  return (known?.only ?? dsm) === dsm;
}

/** What one major gets of workers that are meant for both. */
export function resourceFor(shared: JsonObject, dsm: DsmMajor): JsonObject {
  const reached = Object.entries(shared).filter(([id]) => workerReaches(id, dsm));
  return Object.fromEntries(
    reached.map(([id, settings]): [string, Json] => {
      if (!isJsonObject(settings)) return [id, settings];
      const known = { ...settings };
      for (const { key, since } of findWorker(id)?.shape.fields ?? []) {
        if (since && parseDsmVersion(since).major > dsm) delete known[key];
      }
      return [id, known];
    }),
  );
}

export function timingsOn({ timings }: Worker, dsm: DsmMajor): Timing[] {
  return timings.filter(({ only = dsm }) => only === dsm);
}

/** The first DSM that has the worker and every key that these settings use. */
export function dsmNeededBy(worker: Worker, settings: Json): string | undefined {
  const used = Array.from(valuesIn(worker.shape, settings), ({ setting }) => setting?.since);
  return [worker.since, ...used]
    .filter((version) => version !== undefined)
    .sort(compareDsmVersions)
    .at(-1);
}

/** The provider, and whatever else these settings call for. */
export function packagesNeededBy({ provider, alsoNeeds }: Worker, settings: Json): string[] {
  const others = alsoNeeds?.(asObject(settings)) ?? [];
  return [...new Set(provider ? [provider.name, ...others] : others)];
}

/** Every `{{key}}`, in unknown workers too. */
export function* answersIn(
  value: Json,
  at: Location = [],
): Generator<{ key: string; at: Location }> {
  if (typeof value === 'string') {
    for (const [, key = ''] of value.matchAll(ANSWER_PATTERN)) yield { key, at };
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* answersIn(item, [...at, index]);
  } else if (isJsonObject(value)) {
    for (const [key, item] of Object.entries(value)) yield* answersIn(item, [...at, key]);
  }
}

/** A copy with each `{{key}}` replaced, but for those that get no text. */
export function withAnswers(value: Json, textFor: (key: string) => string | undefined): Json {
  if (typeof value === 'string') {
    return value.replace(ANSWER_PATTERN, (whole, key: string) => textFor(key) ?? whole);
  }
  if (Array.isArray(value)) return value.map((item) => withAnswers(item, textFor));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withAnswers(item, textFor)]),
  );
}
