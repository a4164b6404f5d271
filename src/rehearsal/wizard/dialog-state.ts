import { isTickable } from '../../dsm/wizard/fields';
import {
  LICENCE_PAGE,
  stateOf,
  SUMMARY_PAGE,
  type Part,
  type PartState,
  type StepPage,
} from './pages';
import type { CodeResult, Patch, StepSnapshot } from './protocol';
import type { Verdict } from './validate';

export type Answers = Record<string, string>;

export interface DialogState {
  readonly pages: readonly StepPage[];
  readonly hasLicence: boolean;
  readonly licenceAccepted: boolean;
  /** The ids of the pages that Back returns through, then the one on show. */
  readonly trail: readonly string[];
  /** What the user entered, by part. */
  readonly entered: ReadonlyMap<string, string>;
  /** What the author's code changed, by part or page. */
  readonly patches: ReadonlyMap<string, Patch>;
  /** By part; a hook's fault is under its page. */
  readonly verdicts: ReadonlyMap<string, Verdict>;
  /** The parts whose errors show, because the user has been at them or has pressed Next. */
  readonly touched: ReadonlySet<string>;
  readonly logs: readonly string[];
}

export const FRESH = {
  licenceAccepted: false,
  entered: new Map(),
  patches: new Map(),
  verdicts: new Map(),
  touched: new Set<string>(),
  logs: [],
} satisfies Partial<DialogState>;

export function pageIds({
  hasLicence,
  pages,
}: Pick<DialogState, 'hasLicence' | 'pages'>): string[] {
  return [...(hasLicence ? [LICENCE_PAGE] : []), ...pages.map(({ id }) => id), SUMMARY_PAGE];
}

export const shownId = ({ trail }: DialogState) => trail.at(-1) ?? SUMMARY_PAGE;

/** Undefined on the licence and summary pages. */
export function shownPage(state: DialogState): StepPage | undefined {
  return state.pages.find(({ id }) => id === shownId(state));
}

export function partState({ entered, patches }: DialogState, part: Part): PartState {
  return stateOf(part, { value: entered.get(part.id), ...patches.get(part.id) });
}

export function nextIdOf(state: DialogState, id: string): string {
  const ids = pageIds(state);
  return state.patches.get(id)?.nextId ?? ids[ids.indexOf(id) + 1] ?? SUMMARY_PAGE;
}

/** A disabled field is always valid. */
export function errorOf(state: DialogState, part: Part): string | undefined {
  return partState(state, part).disabled ? undefined : state.verdicts.get(part.id)?.error;
}

export function invalidFields(state: DialogState) {
  return shownPage(state)?.fields.filter((part) => errorOf(state, part)) ?? [];
}

export function isNextDisabled(state: DialogState): boolean {
  if (shownId(state) === LICENCE_PAGE) return !state.licenceAccepted;
  return Boolean(shownPage(state)?.holdsNext) && invalidFields(state).length > 0;
}

export function answersOf(state: DialogState): Answers {
  const fields = state.pages.flatMap((page) => page.fields).filter(({ field }) => field.key);
  return Object.fromEntries(
    fields.map((part) => [part.field.key ?? '', partState(state, part).value]),
  );
}

/** The value, with the other buttons of a radio group cleared. */
export function valuesWith(state: DialogState, id: string, value: string): [string, string][] {
  const fields = state.pages.flatMap((page) => page.fields);
  const { item, at } = fields.find((part) => part.id === id) ?? {};
  if (item?.type !== 'singleselect' || value !== 'true') return [[id, value]];
  const group = fields.filter((part) => part.at[0] === at?.[0] && part.at[1] === at?.[1]);
  return group.map((part) => [part.id, String(part.id === id)]);
}

export function patchesWith(state: DialogState, changes: CodeResult['patches']) {
  const patches = new Map(state.patches);
  const merge = (id: string, patch: Patch) => patches.set(id, { ...patches.get(id), ...patch });
  for (const [id, patch] of changes) {
    merge(id, patch);
    if (patch.value === undefined) continue;
    for (const [other, value] of valuesWith(state, id, patch.value)) merge(other, { value });
  }
  return patches;
}

export function snapshotOf(state: DialogState): StepSnapshot[] {
  return state.pages.map(({ id, step, parts }) => ({
    id,
    headline: step.step_title ?? '',
    nextId: nextIdOf(state, id),
    parts: parts.map((part) => {
      const { value, text, ...flags } = partState(state, part);
      const typed = part.field && isTickable(part.item) ? value === 'true' : value;
      return { id: part.id, key: part.field?.key, value: typed, rawValue: text, ...flags };
    }),
  }));
}

/** What went wrong in the hooks of every step so far, in words. */
export function hookFaults({ pages, verdicts }: DialogState): string[] {
  const causes = { activate: 'when shown', deactivate: 'when left', move: 'moving on' };
  return pages.flatMap(({ id, index }) =>
    Object.entries(causes).flatMap(([cause, words]) => {
      const fault = verdicts.get(`${id}:${cause}`)?.fault;
      return fault ? `Step ${index + 1}, ${words}: ${fault}` : [];
    }),
  );
}
