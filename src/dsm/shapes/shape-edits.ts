import type { Json, JsonObject } from '../../base/json';
import { asObject } from '../json-object';
import { applies, initialValue, withValueAt } from './shapes';
import type { GroupShape, Location, Setting, Shape } from './shapes';

/** Whether an object means something by being there, as a step does, and so is added and removed whole. */
export function isOptionalPart({ shape, required }: Setting): boolean {
  if (required || shape.kind !== 'group') return false;
  return shape.fields.some((field) => field.required || field.initial !== undefined);
}

function isLeftOut(setting: Setting, value: Json | undefined): boolean {
  const isEmpty = typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  return isEmpty && !setting.required && !isOptionalPart(setting);
}

/** After a change of kind, the keys of the old kind go and those that the new one needs come. */
function withDependentKeys(
  { fields }: GroupShape,
  holder: JsonObject,
  changed: string,
): JsonObject {
  const result = { ...holder };
  for (const field of fields.filter(({ when }) => when?.key === changed)) {
    const initial = field.shape.kind === 'group' ? initialValue(field.shape) : field.initial;
    if (!applies(field, holder)) delete result[field.key];
    else if (field.required && initial !== undefined) result[field.key] ??= initial;
  }
  return result;
}

/** A form's edit: sets or removes one value, and tidies what holds it. */
export function withEdit(
  shape: Shape,
  current: Json | undefined,
  at: Location,
  value: Json | undefined,
): Json | undefined {
  const [step, ...rest] = at;
  if (shape.kind === 'list' && typeof step === 'number') {
    const item = Array.isArray(current) ? current[step] : undefined;
    return withValueAt(current, [step], withEdit(shape.item, item, rest, value));
  }
  const field = shape.kind === 'group' && shape.fields.find(({ key }) => key === step);
  if (!field) return withValueAt(current, at, value);
  const inner = withEdit(field.shape, asObject(current)[field.key], rest, value);
  const holder = withValueAt(current, [field.key], isLeftOut(field, inner) ? undefined : inner);
  return withDependentKeys(shape, asObject(holder), field.key);
}
