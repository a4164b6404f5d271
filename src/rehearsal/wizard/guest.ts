import type { CodeRequest, CodeResult, PartSnapshot, Patch, StepSnapshot } from './protocol';

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };
type AuthorCode = (...values: unknown[]) => unknown;

/**
 * Stands in for the parts of DSM's dialog that wizards use. Its source text is evaluated inside
 * QuickJS, so it may refer to nothing outside itself. It returns the function that runs a request.
 */
export function guest() {
  const MAX_LOGS = 20;
  const MAX_MOVES = 20;
  const MAX_TEXT = 10_000;
  let steps: readonly Mutable<StepSnapshot>[] = [];
  let result: CodeResult;
  const patches = new Map<string, Patch>();
  const unknownMembers = new Set<string>();
  // Kept between requests, so that what the author stores on an object stays there.
  const components = new Map<string, object>();

  const stepState = (id: string) => steps.find((step) => step.id === id);
  const partState = (id: string) =>
    steps.flatMap(({ parts }) => parts).find((part) => part.id === id) as Mutable<PartSnapshot>;
  const patch = (id: string, change: Patch) => patches.set(id, { ...patches.get(id), ...change });
  const asText = (value: unknown) => String(value).slice(0, MAX_TEXT);

  function component(noun: string, id: string, members: () => object): object {
    const made =
      components.get(id) ??
      new Proxy(members(), {
        get(target, name) {
          const isUnknown = typeof name === 'string' && !(name in target) && name !== 'toJSON';
          if (isUnknown) unknownMembers.add(`${noun}.${name}`);
          return Reflect.get(target, name) as unknown;
        },
        set(target, name, value) {
          unknownMembers.delete(`${noun}.${String(name)}`);
          return Reflect.set(target, name, value);
        },
      });
    components.set(id, made);
    return made;
  }

  /** Ext JS's MixedCollection. */
  const collection = (items: object[]) => ({
    items,
    length: items.length,
    get: (index: number) => items[index],
    each: (visit: AuthorCode) => void items.every((item, index) => visit(item, index) !== false),
  });

  function part(id: string): object {
    const state = () => partState(id);
    const owner = () => steps.find(({ parts }) => parts.includes(state())) as StepSnapshot;
    const sibling = (distance: number) => {
      const { parts } = owner();
      const found = parts[parts.indexOf(state()) + distance];
      return found ? part(found.id) : null;
    };
    const flag = (name: 'hidden' | 'disabled' | 'readOnly', value: unknown) => {
      patch(id, { [name]: (state()[name] = Boolean(value)) });
      return part(id);
    };
    // prettier-ignore
    return component('field', id, () => ({
      get itemId() { return state().key; },
      get ownerCt() { return step(owner().id); },
      get checked() { return state().value === true; },
      get rawValue() { return state().rawValue; },
      get hidden() { return state().hidden; },
      get disabled() { return state().disabled; },
      getValue: () => state().value,
      getRawValue: () => state().rawValue,
      setValue(value: unknown) {
        const text = asText(value ?? '');
        const next = typeof state().value === 'boolean' ? ['true', '1', 'on'].includes(text) : text;
        Object.assign(state(), { value: next, rawValue: String(next) });
        patch(id, { value: String(next) });
        return part(id);
      },
      setDisabled: (disabled: unknown) => flag('disabled', disabled),
      enable: () => flag('disabled', false),
      disable: () => flag('disabled', true),
      setVisible: (visible: unknown) => flag('hidden', !visible),
      show: () => flag('hidden', false),
      hide: () => flag('hidden', true),
      setReadOnly: (readOnly: unknown) => flag('readOnly', readOnly),
      previousSibling: () => sibling(-1),
      nextSibling: () => sibling(1),
    }));
  }

  function step(id: string): object {
    const state = () => stepState(id) as Mutable<StepSnapshot>;
    // prettier-ignore
    return component('step', id, () => ({
      itemId: id,
      get headline() { return state().headline; },
      get nextId() { return state().nextId; },
      set nextId(next: unknown) { patch(id, { nextId: (state().nextId = asText(next)) }); },
      get owner() { return dialog(); },
      get ownerCt() { return { items: collection(steps.map((other) => step(other.id))) }; },
      get items() { return collection(state().parts.map((child) => part(child.id))); },
      getNext: () => state().nextId,
      getComponent(wanted: unknown) {
        const found = state().parts.find(({ key }, index) => wanted === index || (key && wanted === key));
        return found && part(found.id);
      },
    }));
  }

  function dialog(): object {
    const move = (back: boolean) => (to: unknown) => {
      if (result.moves.length >= MAX_MOVES) return;
      result.moves.push({ back, to: to === undefined ? to : asText(to) });
    };
    // prettier-ignore
    return component('dialog', 'dialog', () => ({
      get customuiIds() { return steps.map(({ id }) => id); },
      getStep: (id: string) => stepState(id) && step(id),
      goBack: move(true),
      goNext: move(false),
    }));
  }

  function log(...values: unknown[]): void {
    if (result.logs.length < MAX_LOGS) result.logs.push(values.map(asText).join(' '));
  }
  Object.assign(globalThis, { console: { log, info: log, warn: log, error: log, debug: log } });

  return (code: AuthorCode, json: string): string => {
    const request = JSON.parse(json) as CodeRequest;
    const { stepId, partId } = request;
    steps = request.steps;
    result = { patches: [], moves: [], logs: [] };
    patches.clear();
    unknownMembers.clear();
    const unknownFault = () =>
      `The preview does not know ${[...unknownMembers].slice(0, 5).join(' or ')}. DSM may or may not have it.`;
    try {
      const state = partId === undefined ? undefined : partState(partId);
      // A validator is given the text on show, which for a drop-down list is not its value.
      const value = typeof state?.value === 'boolean' ? state.value : state?.rawValue;
      const returned = state
        ? code.call(part(state.id), value, part(state.id), step(stepId))
        : code.call(step(stepId), step(stepId));
      if (typeof returned === 'string') result.returned = asText(returned);
      else if (returned !== undefined && returned !== null) result.returned = returned === true;
    } catch (error) {
      if (unknownMembers.size === 0) throw error;
    }
    if (unknownMembers.size > 0) result.fault = unknownFault();
    return JSON.stringify({ ...result, patches: [...patches] });
  };
}
