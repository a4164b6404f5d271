import { freeName } from '../../base/text';
import { fieldsOf } from '../../dsm/wizard/fields';
import { pathOf, valueAt, withValueAt, type Path, type Position } from '../../dsm/wizard/paths';
import { STEP_KEYS } from '../../dsm/wizard/spelling';
import type { DesignedField, DesignedItem, DesignedStep } from '../../dsm/wizard/steps';

const HOOKS = [STEP_KEYS.activate, STEP_KEYS.deactivate].flatMap((keys) => Object.values(keys));

/** Changes the list that holds the step, item or field at a position. */
function withSiblings(
  steps: DesignedStep[],
  at: Position,
  change: (siblings: unknown[], index: number) => unknown[],
): DesignedStep[] {
  const path = pathOf(at).slice(0, -1);
  const siblings = (valueAt(steps, path) ?? []) as unknown[];
  return withValueAt(steps, path, change(siblings, at.at(-1) ?? 0));
}

export function withRemoved(steps: DesignedStep[], at: Position): DesignedStep[] {
  return withSiblings(steps, at, (siblings, index) => siblings.toSpliced(index, 1));
}

function withInserted(steps: DesignedStep[], at: Position, thing: unknown): DesignedStep[] {
  return withSiblings(steps, at, (siblings, index) => siblings.toSpliced(index, 0, thing));
}

/** `to` is where it lies afterwards. */
export function withMoved(steps: DesignedStep[], from: Position, to: Position): DesignedStep[] {
  return withInserted(withRemoved(steps, from), to, valueAt(steps, pathOf(from)));
}

/** Sets or removes a property, and drops a `regex` or `validator` that is left empty. */
export function withProperty(steps: DesignedStep[], path: Path, value: unknown): DesignedStep[] {
  const edited = withValueAt(steps, path, value);
  const parent = path.slice(0, -1);
  const isOptional = ['regex', 'validator'].includes(String(parent.at(-1)));
  const isEmpty = Object.keys(valueAt(edited, parent) ?? {}).length === 0;
  return isOptional && isEmpty ? withProperty(edited, parent, undefined) : edited;
}

/** Renames keys on their fields, and where validators and hooks name them in quotes. */
export function withKeysRenamed<AStep extends DesignedStep>(
  steps: AStep[],
  renames: ReadonlyMap<string, string>,
): AStep[] {
  const fields = fieldsOf(steps as DesignedStep[]);
  const codePaths = [
    ...steps.flatMap((_, index) => HOOKS.map((hook) => [index, hook])),
    ...fields.map(({ path }) => [...path, 'validator', 'fn']),
  ];
  let result = steps;
  for (const path of codePaths) {
    const code = valueAt(steps, path);
    if (typeof code !== 'string') continue;
    const renamed = code.replace(/(["'`])([\w.-]+)\1/g, (quoted, quote: string, key: string) =>
      renames.has(key) ? `${quote}${renames.get(key)}${quote}` : quoted,
    );
    result = withValueAt(result, path, renamed);
  }
  for (const { field, path } of fields) {
    const key = renames.get(field.key ?? '');
    if (key) result = withValueAt(result, [...path, 'key'], key);
  }
  return result;
}

function freeKey(wanted: string, taken: ReadonlySet<string | undefined>): string {
  const stem = wanted.replace(/_\d+$/, '');
  return freeName(wanted, (key) => taken.has(key), `${stem}_`);
}

/** Inserts a step, an item or a field. Keys that are taken get a number, in its own code too. */
export function withAdded(
  steps: DesignedStep[],
  at: Position,
  thing: DesignedStep | DesignedItem | DesignedField,
): DesignedStep[] {
  const alonePath = pathOf(at.map(() => 0));
  const alone = withValueAt<DesignedStep[]>([{ items: [{ subitems: [{}] }] }], alonePath, thing);
  const taken = new Set(fieldsOf(steps).map(({ field }) => field.key));
  const renames = new Map<string, string>();
  for (const { field } of fieldsOf(alone)) {
    if (!field.key) continue;
    renames.set(field.key, freeKey(field.key, taken));
    taken.add(renames.get(field.key));
  }
  return withInserted(steps, at, valueAt(withKeysRenamed(alone, renames), alonePath));
}

/** The copy follows the original. A copied radio button is not selected too. */
export function withDuplicate(steps: DesignedStep[], at: Position): DesignedStep[] {
  const original = valueAt(steps, pathOf(at)) as DesignedField;
  const isRadio =
    at.length === 3 && valueAt(steps, [...pathOf(at.slice(0, 2)), 'type']) === 'singleselect';
  const copy = isRadio ? { ...original, defaultValue: false } : original;
  return withAdded(steps, at.with(-1, (at.at(-1) ?? 0) + 1), copy);
}
