import { messageOf } from '../../base/errors';
import { VARIABLE_NAME } from '../scripts';
import { fieldsOf, splitRegex, type PlacedField } from './fields';
import type { Path } from './paths';
import { ITEM_TYPES, type DesignedField, type DesignedItem, type DesignedStep } from './steps';

export const VTYPES = ['alpha', 'alphanum', 'email', 'url'] as const;

/** Something in well-formed steps that will not work as the author means. */
export interface WizardFault {
  readonly kind: 'key' | 'duplicate-key' | 'regex' | 'type' | 'vtype' | 'store' | 'radio-defaults';
  readonly severity: 'error' | 'warning';
  readonly path: Path;
  readonly message: string;
}

const SHELL_VARIABLES = 'PATH HOME USER IFS PWD SHELL LANG TMPDIR LD_LIBRARY_PATH'.split(' ');

/** Why a key cannot serve as the name of an environment variable. */
export function keyProblem(key: string): string | undefined {
  if (!VARIABLE_NAME.test(key)) {
    return `Scripts cannot read "${key}" as a variable. Use letters, digits and _, and no digit first.`;
  }
  if (key.startsWith('SYNOPKG_'))
    return `"${key}" starts with SYNOPKG_, which DSM keeps for itself.`;
  if (SHELL_VARIABLES.includes(key))
    return `"${key}" would replace a variable that the shell needs.`;
  return undefined;
}

export function regexProblem(expr: string): string | undefined {
  const { source, flags } = splitRegex(expr);
  try {
    new RegExp(source, flags);
    return undefined;
  } catch (error) {
    return `The pattern ${expr} does not compile: ${messageOf(error).split(': ').at(-1)}.`;
  }
}

function* fieldFaults(
  { item, field, path }: PlacedField<DesignedItem, DesignedField>,
  keysSeen: Set<string>,
): Generator<WizardFault> {
  const { key, validator: { regex, vtype } = {} } = field;
  const fault = (
    kind: WizardFault['kind'],
    severity: WizardFault['severity'],
    within: Path,
    message: string,
  ) => ({ kind, severity, path: [...path, ...within], message });

  if (key) {
    const problem = keyProblem(key);
    if (problem) yield fault('key', 'warning', ['key'], problem);
    if (keysSeen.has(key)) {
      const message = `Two fields have the key "${key}", so one answer is lost.`;
      yield fault('duplicate-key', 'error', ['key'], message);
    }
    keysSeen.add(key);
  }
  const badRegex = regex?.expr && regexProblem(regex.expr);
  if (badRegex) yield fault('regex', 'error', ['validator', 'regex', 'expr'], badRegex);
  if (vtype && !VTYPES.some((known) => known === vtype)) {
    const message = `"${vtype}" is not a documented vtype (${VTYPES.join(', ')}).`;
    yield fault('vtype', 'warning', ['validator', 'vtype'], message);
  }
  if (item.type === 'combobox' && 'store' in field === 'api_store' in field) {
    const message = 'A drop-down list needs either "store" or "api_store", and not both.';
    yield fault('store', 'warning', ['store'], message);
  }
}

function* itemFaults(item: DesignedItem, path: Path): Generator<WizardFault> {
  const { type, subitems = [] } = item;
  if (subitems.length > 0 && !ITEM_TYPES.some((known) => known === type)) {
    const message = `${type ? `"${type}" is not a documented type` : 'These fields have no type'} (${ITEM_TYPES.join(', ')}).`;
    yield { kind: 'type', severity: 'warning', path: [...path, 'type'], message };
  }
  const ticked = subitems.filter((field) => field.defaultValue === true);
  if (type === 'singleselect' && ticked.length > 1) {
    const message = 'More than one of these radio buttons is selected at first.';
    yield { kind: 'radio-defaults', severity: 'warning', path, message };
  }
}

export function wizardFaults(steps: readonly DesignedStep[]): WizardFault[] {
  const keysSeen = new Set<string>();
  return [
    ...steps.flatMap(({ items = [] }, s) =>
      items.flatMap((item, i) => [...itemFaults(item, [s, 'items', i])]),
    ),
    ...fieldsOf(steps).flatMap((placed) => [...fieldFaults(placed, keysSeen)]),
  ];
}
