import type { Path } from './paths';
import type { DesignedField, DesignedItem, DesignedStep, Field, Item, Step } from './steps';

export interface PlacedField<AnItem = Item, AField = Field> {
  readonly item: AnItem;
  readonly field: AField;
  /** The indexes of its step, its item and itself. */
  readonly at: readonly [number, number, number];
  readonly path: Path;
}

export function fieldsOf(steps: readonly Step[]): PlacedField[];
export function fieldsOf(
  steps: readonly DesignedStep[],
): PlacedField<DesignedItem, DesignedField>[];
export function fieldsOf(steps: readonly DesignedStep[]) {
  return steps.flatMap(({ items = [] }, s) =>
    items.flatMap((item, i) =>
      (item.subitems ?? []).map((field, f): PlacedField<DesignedItem, DesignedField> => {
        return { item, field, at: [s, i, f], path: [s, 'items', i, 'subitems', f] };
      }),
    ),
  );
}

/** Radio buttons and checkboxes, whose answer is `true` or `false`. */
export function isTickable({ type }: { type?: string }): boolean {
  return type === 'singleselect' || type === 'multiselect';
}

export function isVueStep(step: DesignedStep): boolean {
  return 'custom_render_fn' in step;
}

/** A number, a boolean or a string as text; anything else is empty. */
export function scalarText(value: unknown): string {
  const isScalar =
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isScalar ? String(value) : '';
}

/** What scripts receive when the user changes nothing. */
export function defaultAnswer(item: { type?: string }, { defaultValue }: DesignedField): string {
  const text = scalarText(defaultValue);
  return isTickable(item) ? String(text === 'true') : text;
}

/** The pattern in a `regex.expr`, which is spelled as a JavaScript literal. It is split, never evaluated. */
export function splitRegex(expr: string): { source: string; flags: string } {
  const [, source = expr, flags = ''] = /^\/(.*)\/([a-z]*)$/s.exec(expr) ?? [];
  return { source, flags };
}
