import { choicesOf, type Choice } from '../../dsm/wizard/choices';
import { defaultAnswer, isTickable } from '../../dsm/wizard/fields';
import { spelledFor, STEP_KEYS } from '../../dsm/wizard/spelling';
import type { Field, Item, Step } from '../../dsm/wizard/steps';
import type { DsmMajor } from '../../dsm/target';

export const LICENCE_PAGE = 'licenseStep';
/** DSM's own id for the summary, which wizards name in their code. */
export const SUMMARY_PAGE = 'applyStep';

/** An item's text, or one of its fields. DSM lays them out in one flat list. */
export interface Part {
  /** Made of the field's key where it has one, so that an answer outlives edits around it. */
  readonly id: string;
  /** The indexes of its step and item, and of the field if it is one. */
  readonly at: readonly number[];
  readonly item: Item;
  readonly field?: Field;
  readonly choices?: readonly Choice[];
}

export type FieldPart = Part & { readonly field: Field };

export interface StepPage {
  readonly id: string;
  readonly index: number;
  readonly step: Step;
  readonly parts: readonly Part[];
  readonly fields: readonly FieldPart[];
  readonly holdsNext: boolean;
  readonly activate?: string;
  readonly deactivate?: string;
}

/** A part as the user and the author's code have left it. */
export interface PartState {
  /** As scripts receive it. */
  readonly value: string;
  /** As the box shows it. */
  readonly text: string;
  readonly hidden: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
}

export function pagesOf(steps: readonly Step[], dsm: DsmMajor): StepPage[] {
  const keysSeen = new Set<string>();
  const idOf = ({ key }: Field, at: readonly number[]) =>
    key && !keysSeen.has(key) && keysSeen.add(key) ? `key:${key}` : `field:${at.join('.')}`;

  return steps.map((step, index) => {
    const parts = (step.items ?? []).flatMap((item, i): Part[] => [
      ...(item.desc ? [{ id: `text:${index}.${i}`, at: [index, i], item }] : []),
      ...(item.subitems ?? []).map((field, f) => {
        const choices = item.type === 'combobox' ? choicesOf(field) : undefined;
        return { id: idOf(field, [index, i, f]), at: [index, i, f], item, field, choices };
      }),
    ]);
    const spelled = spelledFor(step, dsm);
    return {
      id: `customStep${index}`,
      index,
      step,
      parts,
      fields: parts.filter((part): part is FieldPart => Boolean(part.field)),
      holdsNext: Boolean(spelled[STEP_KEYS.holdNext[dsm]]),
      activate: spelled[STEP_KEYS.activate[dsm]],
      deactivate: spelled[STEP_KEYS.deactivate[dsm]],
    };
  });
}

export function stateOf(
  { item, field = {}, choices }: Part,
  changed: Partial<Omit<PartState, 'text'>>,
): PartState {
  const given = changed.value ?? defaultAnswer(item, field);
  const value = isTickable(item) ? String(given === 'true') : given;
  return {
    value,
    text: choices?.find((choice) => choice.value === value)?.label ?? value,
    hidden: changed.hidden ?? Boolean(field.hidden),
    disabled: changed.disabled ?? Boolean(field.disabled),
    readOnly: changed.readOnly ?? false,
  };
}

/** Changes whenever an edit could change what the author's code has done. */
export function behaviourOf(pages: readonly StepPage[]): string {
  return JSON.stringify(
    pages.map(({ activate, deactivate, fields }) => [
      activate,
      deactivate,
      fields.map(({ id, field }) => [id, field.validator?.fn, field.hidden, field.disabled]),
    ]),
  );
}

/** Changes whenever an edit could change a verdict on the page. Rewording a label does not. */
export function rulesOf(page: StepPage | undefined): string {
  const rules = page?.fields.map(({ item, field: { desc, ...field } }) => [item.type, field]);
  return JSON.stringify([page?.id, page?.holdsNext, rules]);
}
