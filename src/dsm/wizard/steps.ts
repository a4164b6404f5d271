import * as z from 'zod/mini';

export const ITEM_TYPES = [
  'textfield',
  'password',
  'combobox',
  'multiselect',
  'singleselect',
] as const;
export type ItemType = (typeof ITEM_TYPES)[number];

const string = z.string('must be text in double quotes');
const code = z.optional(string);
// Real files give these in more than one type, such as "400" for a width.
const anything = z.optional(z.unknown());

function object<Shape extends z.core.$ZodShape>(shape: Shape) {
  return z.looseObject(shape, 'must be an object in { }');
}

function list<Element extends z.ZodMiniType>(element: Element) {
  return z.array(element, 'must be a list in [ ]');
}

/** Only what the designer relies on is checked. Files are written in this order, with other properties after. */
function schemaOfSteps<TextSchema extends z.ZodMiniType>(textSchema: TextSchema) {
  const text = z.optional(textSchema);
  const validator = object({
    allowBlank: anything,
    minLength: anything,
    maxLength: anything,
    vtype: code,
    regex: z.optional(object({ expr: code, errorText: text })),
    fn: code,
  });
  const field = object({
    key: code,
    desc: text,
    defaultValue: anything,
    emptyText: text,
    validator: z.optional(validator),
    invalidText: text,
    blankText: text,
    minLengthText: text,
    maxLengthText: text,
    title: text,
    listEmptyText: text,
  });
  const item = object({ type: code, desc: text, subitems: z.optional(list(field)) });
  return list(
    object({
      step_title: text,
      invalid_next_disabled: anything,
      invalid_next_disabled_v2: anything,
      activeate: code,
      activate_v2: code,
      deactivate: code,
      deactivate_v2: code,
      items: z.optional(list(item)),
    }),
  );
}

const LANGUAGE_CODE = /^[a-z]{3}$/;
export const isLanguageCode = (code: string) => LANGUAGE_CODE.test(code);
export const languageCodeSchema = z
  .string()
  .check(z.regex(LANGUAGE_CODE, 'must be a DSM language code such as "ger"'));

const translatedSchema = z
  .catchall(z.object({ default: z.string() }), z.string())
  .check(
    z.refine(
      ({ default: _text, ...translations }) => Object.keys(translations).every(isLanguageCode),
      'must name each language by its DSM code, such as "ger"',
    ),
  );

const textSchema = z.union(
  [z.string(), translatedSchema],
  'must be text, or texts by language with a "default"',
);

/** The steps of one file, as DSM reads them. */
export const stepsSchema = schemaOfSteps(string);
export type Step = z.infer<typeof stepsSchema>[number];
export type Item = NonNullable<Step['items']>[number];
export type Field = NonNullable<Item['subitems']>[number];

/** The same structure, where each text may carry its translations. */
export const designedStepsSchema = schemaOfSteps(textSchema);
export type Text = z.infer<typeof textSchema>;
export type DesignedStep = z.infer<typeof designedStepsSchema>[number];
export type DesignedItem = NonNullable<DesignedStep['items']>[number];
export type DesignedField = NonNullable<DesignedItem['subitems']>[number];
