import { isJsonObject } from '../../base/json';
import { choicePaths } from './choices';
import { valueAt, withValueAt, type Path } from './paths';
import { isLanguageCode, type DesignedStep, type Step, type Text } from './steps';

interface TextSlot {
  readonly path: Path;
  readonly text: Text;
  /** What the text is for, in words. */
  readonly role: string;
}

const FIELD_TEXTS: readonly [Path, string][] = [
  [['desc'], 'label'],
  [['emptyText'], 'placeholder'],
  [['validator', 'regex', 'errorText'], 'pattern message'],
  [['invalidText'], 'invalid message'],
  [['blankText'], 'required message'],
  [['minLengthText'], 'too short message'],
  [['maxLengthText'], 'too long message'],
  [['title'], 'list title'],
  [['listEmptyText'], 'empty list message'],
];

export function isText(value: unknown): value is Text {
  return typeof value === 'string' || (isJsonObject(value) && typeof value.default === 'string');
}

export function translationOf(text: Text | undefined, language: string): string | undefined {
  return typeof text === 'object' ? text[language] : undefined;
}

/** The default text stands in for a missing translation. */
export function textIn(text: Text | undefined, language?: string): string {
  if (typeof text !== 'object') return text ?? '';
  return text[language ?? 'default'] ?? text.default;
}

/** Sets or removes one translation; without a language, sets the default text. */
export function withTranslation(text: Text, language: string | undefined, value?: string): Text {
  const all = typeof text === 'string' ? { default: text } : text;
  const next = language ? withValueAt(all, [language], value) : { ...all, default: value ?? '' };
  return Object.keys(next).length > 1 ? next : next.default;
}

/** Paths start at the step. */
function findSlots(step: DesignedStep): TextSlot[] {
  const slots: TextSlot[] = [];
  const add = (path: Path, role: string) => {
    const text = valueAt(step, path);
    if (isText(text)) slots.push({ path, text, role });
  };
  add(['step_title'], 'title');
  step.items?.forEach((item, i) => {
    add(['items', i, 'desc'], 'text');
    item.subitems?.forEach((field, f) => {
      const base = ['items', i, 'subitems', f];
      for (const [path, role] of FIELD_TEXTS) add([...base, ...path], role);
      for (const { value, label } of choicePaths(field)) {
        if (label.join() !== value.join()) add([...base, ...label], 'choice');
      }
    });
  });
  return slots;
}

const knownSlots = new WeakMap<DesignedStep, TextSlot[]>();

/** A keystroke changes one step, so the others' texts are found once. */
function slotsOf(step: DesignedStep): TextSlot[] {
  const slots = knownSlots.get(step) ?? findSlots(step);
  knownSlots.set(step, slots);
  return slots;
}

/** Every text that a user may read, in the order of the pages. */
export function textSlots(steps: readonly DesignedStep[]): TextSlot[] {
  return steps.flatMap((step, index) =>
    slotsOf(step).map((slot) => ({ ...slot, path: [index, ...slot.path] })),
  );
}

export function mapTexts(
  steps: DesignedStep[],
  change: (slot: TextSlot) => Text | undefined,
): DesignedStep[] {
  return textSlots(steps).reduce((result, slot) => {
    const text = change(slot);
    return text === slot.text ? result : withValueAt(result, slot.path, text);
  }, steps);
}

const resolvedSteps = new WeakMap<DesignedStep, Map<string | undefined, Step>>();

/** The steps as one language's file holds them. An unchanged step gives the same object again. */
export function inLanguage(steps: readonly DesignedStep[], language?: string): Step[] {
  return steps.map((step) => {
    const known = resolvedSteps.get(step) ?? new Map<string | undefined, Step>();
    const resolved =
      known.get(language) ?? (mapTexts([step], ({ text }) => textIn(text, language))[0] as Step);
    resolvedSteps.set(step, known.set(language, resolved));
    return resolved;
  });
}

export function languagesInStep(step: DesignedStep): string[] {
  const names = slotsOf(step).flatMap(({ text }) =>
    typeof text === 'string' ? [] : Object.keys(text),
  );
  return [...new Set(names)].filter(isLanguageCode);
}

function structureOf(steps: DesignedStep[]): string {
  const sorted = (_key: string, value: unknown) =>
    isJsonObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(
    mapTexts(steps, () => ''),
    sorted,
  );
}

/** Takes in the texts of a translated file. Undefined when it differs in anything but its texts. */
export function mergeTranslation(
  steps: DesignedStep[],
  translated: Step[],
  language: string,
): DesignedStep[] | undefined {
  if (structureOf(steps) !== structureOf(translated)) return undefined;
  return mapTexts(steps, ({ path, text }) => {
    const translation = valueAt(translated, path) as string;
    return withTranslation(text, language, translation || (textIn(text) ? '' : undefined));
  });
}

/** Gives edited steps the translations that their texts had: by the same words, else by the same place. */
export function carryTranslations(
  before: DesignedStep[],
  edited: Step[],
  earlier: DesignedStep[] = [],
): DesignedStep[] {
  const translatedIn = (steps: DesignedStep[]) =>
    textSlots(steps).filter(({ text }) => typeof text === 'object');
  const translated = translatedIn(before);
  const byWords = new Map(
    [...translatedIn(earlier), ...translated].map(({ text }) => [textIn(text), text]),
  );
  const byPlace = new Map(translated.map(({ path, text }) => [path.join(), text]));
  const stillThere = new Set(textSlots(edited).map(({ text }) => text));
  return mapTexts(edited, ({ path, text }) => {
    const [words, inPlace] = [textIn(text), byPlace.get(path.join())];
    if (inPlace && textIn(inPlace) === words) return inPlace;
    const isReworded = inPlace && !stillThere.has(textIn(inPlace));
    return byWords.get(words) ?? (isReworded ? withTranslation(inPlace, undefined, words) : text);
  });
}
