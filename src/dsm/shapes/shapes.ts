import { isJsonObject, type Json, type JsonObject } from '../../base/json';
import type { ValueProblem } from '../info/info-values';

/** What a value in privilege or resource looks like. Forms, rules and the manual all read these. */
export type Shape =
  | TextShape
  | PathShape
  | { readonly kind: 'boolean'; readonly fallback?: boolean }
  | IntegerShape
  | ChoiceShape
  | GroupShape
  | ListShape
  /** Names of the author's choice, each with a text. */
  | { readonly kind: 'map' };

export interface TextShape {
  readonly kind: 'text';
  readonly fallback?: string;
  readonly example?: string;
  readonly suggestions?: readonly string[];
  /** What the text names, where the package itself knows the candidates. */
  readonly names?: 'user' | 'group' | 'app' | 'webService' | 'container';
  /** Belongs in a wizard answer, because anyone can read a package. */
  readonly secret?: true;
  readonly judge?: (text: string) => ValueProblem | undefined;
}

/** Something in the payload, relative to it. */
export interface PathShape {
  readonly kind: 'path';
  readonly of: 'file' | 'folder' | 'any';
  /** DSM ignores a file whose name ends otherwise. */
  readonly suffix?: string;
  /** Spelled as the absolute path on the NAS. */
  readonly installed?: true;
  /** `{0}` in it stands for an icon size. */
  readonly sized?: true;
}

interface IntegerShape {
  readonly kind: 'integer';
  readonly min: number;
  readonly max?: number;
  readonly fallback?: number;
}

interface ChoiceShape {
  readonly kind: 'choice';
  readonly choices: readonly { readonly value: string | number; readonly label: string }[];
  readonly fallback?: string | number;
}

export interface GroupShape {
  readonly kind: 'group';
  readonly fields: readonly Setting[];
}

export interface ListShape {
  readonly kind: 'list';
  /** What one item is called, as in "Add a shared folder". */
  readonly noun: string;
  readonly item: Shape;
  /** DSM wants an array, but of one item. */
  readonly single?: true;
}

/** One key of an object. */
export interface Setting {
  readonly key: string;
  readonly label: string;
  readonly shape: Shape;
  readonly help?: string;
  readonly required?: true;
  /** The first DSM that knows the key, where that is later than for what holds it. */
  readonly since?: string;
  /** Likewise, the first version of the worker's provider. */
  readonly providerSince?: string;
  /** It counts only while a neighbouring key has one of these values. */
  readonly when?: { readonly key: string; readonly is: readonly string[] };
  /** Few packages need it. */
  readonly advanced?: true;
  /** Its value in an object that the author adds. */
  readonly initial?: Json;
}

export const TEXT: TextShape = { kind: 'text' };
export const FILE: PathShape = { kind: 'path', of: 'file' };
export const FOLDER_PATH: PathShape = { kind: 'path', of: 'folder' };
export const REQUIRED = { required: true } as const;
export const ADVANCED = { advanced: true } as const;

export const text = (more: Omit<TextShape, 'kind'>): TextShape => ({ kind: 'text', ...more });
export const flag = (fallback?: boolean): Shape => ({ kind: 'boolean', fallback });
export const group = (...fields: Setting[]): GroupShape => ({ kind: 'group', fields });
export const list = (noun: string, item: Shape): ListShape => ({ kind: 'list', noun, item });

/** Labels by value. */
export function choice(labels: Record<string, string>, fallback?: string): ChoiceShape {
  const choices = Object.entries(labels).map(([value, label]) => ({ value, label }));
  return { kind: 'choice', choices, fallback };
}

export function numberedChoice(labels: Record<number, string>, fallback?: number): ChoiceShape {
  const choices = Object.entries(labels).map(([value, label]) => ({ value: Number(value), label }));
  return { kind: 'choice', choices, fallback };
}

export function setting(
  key: string,
  label: string,
  shape: Shape,
  more: Omit<Setting, 'key' | 'label' | 'shape'> = {},
): Setting {
  return { key, label, shape, ...more };
}

export function applies({ when }: Setting, holder: JsonObject): boolean {
  return !when || when.is.some((value) => value === holder[when.key]);
}

/** What a value of this shape starts as. */
export function initialValue(shape: Shape): Json {
  if (shape.kind === 'list') return [];
  if (shape.kind === 'map') return {};
  if (shape.kind !== 'group') return '';
  const start: JsonObject = {};
  for (const field of shape.fields) {
    if (field.initial !== undefined && applies(field, start)) start[field.key] = field.initial;
  }
  return start;
}

/** The keys and indexes that lead to a value. */
export type Location = readonly (string | number)[];

export interface Located {
  at: Location;
  shape: Shape;
  value: Json;
  /** The key that holds it, or that holds its list. */
  setting?: Setting;
}

/** A value and everything in it that its shape describes. Null counts as absent, as in published packages. */
export function* valuesIn(
  shape: Shape,
  value: Json | undefined,
  at: Location = [],
  holder?: Setting,
): Generator<Located> {
  if (value === undefined || value === null) return;
  yield { at, shape, value, setting: holder };
  if (shape.kind === 'group' && isJsonObject(value)) {
    for (const field of shape.fields) {
      yield* valuesIn(field.shape, value[field.key], [...at, field.key], field);
    }
  } else if (shape.kind === 'list' && Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield* valuesIn(shape.item, item, [...at, index], holder);
    }
  }
}

/** A copy with one value set, or removed where it is undefined. */
export function withValueAt(
  root: Json | undefined,
  [step, ...rest]: Location,
  value: Json | undefined,
): Json | undefined {
  if (step === undefined) return value;
  if (typeof step === 'number') {
    const items = Array.isArray(root) ? root : [];
    const item = withValueAt(items[step], rest, value);
    return items.toSpliced(step, 1, ...(item === undefined ? [] : [item]));
  }
  const holder = isJsonObject(root) ? root : {};
  const inner = withValueAt(holder[step], rest, value);
  const { [step]: _removed, ...others } = holder;
  return inner === undefined ? others : { ...holder, [step]: inner };
}

/** Where DSM puts a package's files. */
export function installedPath(packageId: string, path: string): string {
  return `/var/packages/${packageId}/target/${path}`;
}

export interface NamedPath extends Located {
  shape: PathShape;
  value: string;
  /** Relative to the payload, and without stray slashes. */
  path: string;
}

/** The payload paths in a value, apart from those that a wizard answer completes. */
export function* pathsIn(shape: Shape, root: Json, packageId: string): Generator<NamedPath> {
  for (const located of valuesIn(shape, root)) {
    const { shape, value } = located;
    if (shape.kind !== 'path' || typeof value !== 'string' || hasAnswer(value)) continue;
    const prefix = shape.installed ? installedPath(packageId, '') : '';
    if (!value.startsWith(prefix)) continue;
    const parts = value.slice(prefix.length).split('/');
    const path = parts.filter((part) => part !== '' && part !== '.').join('/');
    if (path !== '') yield { ...located, shape, value, path };
  }
}

/** `{{key}}`, which DSM replaces with a wizard answer. */
export const ANSWER_PATTERN = /\{\{([^{}]+)\}\}/g;

export function hasAnswer(value: Json | undefined): boolean {
  return typeof value === 'string' && value.search(ANSWER_PATTERN) >= 0;
}
