import { isJsonObject, type Json, type JsonObject } from '../../base/json';
import type { ValueProblem } from '../info/info-values';
import { applies, hasAnswer, valuesIn } from './shapes';
import type { GroupShape, Located, Location, PathShape, Shape } from './shapes';

export interface SettingProblem extends ValueProblem {
  kind: 'missing' | 'type' | 'value' | 'unknown';
  at: Location;
}

const EXPECTED: Record<Shape['kind'], string> = {
  text: 'text',
  path: 'a path',
  boolean: 'true or false',
  integer: 'a whole number',
  choice: 'a single value',
  group: 'an object',
  map: 'an object',
  list: 'a list',
};

/** Whether a value has its shape's JSON type. A wizard answer may stand for any single value. */
export function hasTypeOf({ kind }: Shape, value: Json): boolean {
  if (kind === 'group' || kind === 'map') return isJsonObject(value);
  if (kind === 'list') return Array.isArray(value);
  if (kind === 'boolean') return typeof value === 'boolean' || hasAnswer(value);
  if (kind === 'integer') return Number.isInteger(value) || hasAnswer(value);
  return typeof value === 'string' || (kind === 'choice' && typeof value === 'number');
}

export function unknownKeys({ fields }: GroupShape, value: JsonObject): string[] {
  return Object.keys(value).filter((key) => !fields.some((field) => field.key === key));
}

export const warning = (message: string, suggestion?: string): ValueProblem => {
  return { severity: 'warning', message, suggestion };
};

function pathProblem({ installed, suffix }: PathShape, path: string): ValueProblem | undefined {
  if (installed && !path.startsWith('/')) return warning(`"${path}" must be an absolute path.`);
  if (path.split('/').includes('..')) return warning(`"${path}" leads outside your files.`);
  if (suffix && !path.endsWith(suffix)) return warning(`"${path}" must end in ${suffix}.`);
  return undefined;
}

function valueProblem({ shape, value, setting }: Located): ValueProblem | undefined {
  const quoted = JSON.stringify(value);
  if (hasAnswer(value)) return undefined;
  if (value === '') return warning(`${setting?.label ?? 'This'} is empty.`);
  if (shape.kind === 'text' && typeof value === 'string') return shape.judge?.(value);
  if (shape.kind === 'path' && typeof value === 'string') return pathProblem(shape, value);
  if (shape.kind === 'choice' && !shape.choices.some((choice) => choice.value === value)) {
    const allowed = shape.choices.map((choice) => JSON.stringify(choice.value));
    return warning(`${quoted} is not one of ${allowed.join(', ')}.`);
  }
  if (shape.kind === 'integer' && typeof value === 'number') {
    if (value < shape.min) return warning(`${value} is below ${shape.min}.`);
    if (value > (shape.max ?? Infinity)) return warning(`${value} is above ${shape.max}.`);
  }
  if (shape.kind === 'list' && shape.single && Array.isArray(value) && value.length !== 1) {
    return warning(`${quoted} must hold exactly one ${shape.noun}.`);
  }
  return undefined;
}

/** What is wrong with a value, taken alone. Forms and rules both ask here. */
export function* shapeProblems(root: Shape, rootValue: Json): Generator<SettingProblem> {
  for (const located of valuesIn(root, rootValue)) {
    const { at, shape, value, setting } = located;
    if (!hasTypeOf(shape, value)) {
      const subject = setting?.key ?? 'This';
      const message = `${subject} must be ${EXPECTED[shape.kind]}, not ${JSON.stringify(value)}.`;
      yield { kind: 'type', at, ...warning(message) };
    } else if (shape.kind === 'group' && isJsonObject(value)) {
      for (const field of shape.fields) {
        if (!field.required || !applies(field, value) || field.key in value) continue;
        const message = `${field.label} (${field.key}) is required.`;
        yield { kind: 'missing', at: [...at, field.key], ...warning(message) };
      }
      for (const key of unknownKeys(shape, value)) {
        const message = `"${key}" is not a documented setting here.`;
        yield { kind: 'unknown', at: [...at, key], ...warning(message) };
      }
    } else {
      const problem = valueProblem(located);
      if (problem) yield { kind: 'value', at, ...problem };
    }
  }
}
