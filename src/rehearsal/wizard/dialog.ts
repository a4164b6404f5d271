import { randomId } from '../../base/bytes';
import type { DsmMajor } from '../../dsm/target';
import { isTickable } from '../../dsm/wizard/fields';
import type { Step } from '../../dsm/wizard/steps';
import {
  errorOf,
  FRESH,
  invalidFields,
  nextIdOf,
  pageIds,
  partState,
  patchesWith,
  shownId,
  shownPage,
  snapshotOf,
  valuesWith,
  type DialogState,
} from './dialog-state';
import {
  behaviourOf,
  LICENCE_PAGE,
  pagesOf,
  rulesOf,
  SUMMARY_PAGE,
  type FieldPart,
  type StepPage,
} from './pages';
import type { CodeResult, Sandbox } from './protocol';
import { judge, type Verdict } from './validate';

const MAX_HOPS = 25;
const MAX_LOGS = 50;

export interface DialogContent {
  readonly steps: readonly Step[];
  readonly dsm: DsmMajor;
  readonly hasLicence?: boolean;
}

/**
 * Plays Package Center's wizard dialog. What the user does shows in `state` at once; validators and
 * hooks follow in turn, and each method's promise settles when they have run.
 */
export class WizardDialog {
  state: DialogState;
  private session = randomId();
  private queue = Promise.resolve();
  private isCheckQueued = false;
  /** The fields that the next check must judge, whatever else it does. */
  private readonly stale = new Set<string>();
  private readonly listeners = new Set<() => void>();

  constructor(
    { steps, dsm, hasLicence = false }: DialogContent,
    private readonly sandbox: Sandbox,
  ) {
    const content = { pages: pagesOf(steps, dsm), hasLicence };
    this.state = { ...FRESH, ...content, trail: pageIds(content).slice(0, 1) };
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Shows the first page, with nothing entered. */
  start(): Promise<void> {
    this.session = randomId();
    this.update({ ...FRESH, trail: pageIds(this.state).slice(0, 1) });
    const first = shownId(this.state);
    return this.inTurn(async () => {
      if (shownId(this.state) === first) await this.arrive();
    });
  }

  /** Takes edited steps, and keeps the page and the answers. */
  load({ steps, dsm, hasLicence = false }: DialogContent): Promise<void> {
    const content = { pages: pagesOf(steps, dsm), hasLicence };
    const ids = pageIds(content);
    const kept = this.state.trail.filter((id) => ids.includes(id));
    const wasEmpty = this.state.pages.length === 0;
    const trail = kept.length > 0 && !wasEmpty ? kept : ids.slice(0, 1);
    const behaviour = behaviourOf(content.pages);
    if (behaviour === behaviourOf(this.state.pages)) {
      const rules = rulesOf(shownPage(this.state));
      this.update({ ...content, trail });
      return rules === rulesOf(shownPage(this.state)) ? this.queue : this.checkSoon();
    }
    this.update({ ...content, trail, patches: FRESH.patches });
    return this.inTurn(async () => {
      const isOvertaken = behaviour !== behaviourOf(this.state.pages);
      if (isOvertaken) return;
      this.update({ verdicts: FRESH.verdicts });
      await this.runHook('activate');
      // So that a slip in new code shows without the author having to provoke it.
      await this.check(shownPage(this.state)?.fields);
    });
  }

  /** Jumps to a step for its author: nothing is validated, and its hook cannot lead away. */
  showStep(index: number): Promise<void> {
    const id = this.state.pages[index]?.id;
    return id ? this.showPage(id) : this.queue;
  }

  showPage(id: string): Promise<void> {
    const ids = pageIds(this.state);
    if (id === shownId(this.state) || !ids.includes(id)) return this.queue;
    this.update({ trail: ids.slice(0, ids.indexOf(id) + 1) });
    return this.inTurn(async () => {
      await this.runHook('activate');
      await this.check();
    });
  }

  acceptLicence(licenceAccepted: boolean): void {
    this.update({ licenceAccepted });
  }

  enter(partId: string, value: string): Promise<void> {
    const values = valuesWith(this.state, partId, value);
    const patches = new Map(this.state.patches);
    for (const [id] of values) {
      const { value: _replaced, ...rest } = patches.get(id) ?? {};
      patches.set(id, rest);
    }
    this.update({ entered: new Map([...this.state.entered, ...values]), patches });
    return this.touch(...values.map(([id]) => id));
  }

  /** The user has changed or left these fields. */
  touch(...ids: string[]): Promise<void> {
    for (const id of ids) this.stale.add(id);
    this.update({ touched: new Set([...this.state.touched, ...ids]) });
    return this.checkSoon();
  }

  next(): Promise<void> {
    const from = shownId(this.state);
    return this.inTurn(async () => {
      const isHeld = from === LICENCE_PAGE && !this.state.licenceAccepted;
      if (isHeld || from === SUMMARY_PAGE || from !== shownId(this.state)) return;
      const fields = shownPage(this.state)?.fields ?? [];
      await this.check(fields);
      this.update({ touched: new Set([...this.state.touched, ...fields.map(({ id }) => id)]) });
      if (invalidFields(this.state).length > 0) return;
      const moves = await this.runHook('deactivate');
      if (this.move(moves.length > 0 ? moves : [{ back: false }])) await this.arrive();
    });
  }

  back(): Promise<void> {
    return this.inTurn(async () => {
      if (this.state.trail.length < 2) return;
      await this.runHook('deactivate');
      if (this.move([{ back: true }])) await this.arrive();
    });
  }

  private update(change: Partial<DialogState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(work));
  }

  private setVerdict(id: string, verdict: Verdict): void {
    const { error, fault } = this.state.verdicts.get(id) ?? {};
    if (error === verdict.error && fault === verdict.fault) return;
    this.update({ verdicts: new Map(this.state.verdicts).set(id, verdict) });
  }

  private async run(code: string, stepId: string, partId?: string): Promise<CodeResult> {
    const { session, state } = this;
    const result = await this.sandbox.runCode({
      session,
      code,
      stepId,
      partId,
      steps: snapshotOf(state),
    });
    if (session !== this.session) return { ...result, moves: [] };
    if (result.patches.length + result.logs.length > 0) {
      const logs = [...this.state.logs, ...result.logs].slice(-MAX_LOGS);
      this.update({ patches: patchesWith(this.state, result.patches), logs });
    }
    return result;
  }

  private async runHook(hook: 'activate' | 'deactivate'): Promise<CodeResult['moves']> {
    const page = shownPage(this.state);
    const code = page?.[hook];
    if (!page || !code) return [];
    const { fault, moves } = await this.run(code, page.id);
    this.setVerdict(`${page.id}:${hook}`, { fault });
    return moves;
  }

  /** Whether another page is on show afterwards. */
  private move(moves: CodeResult['moves']): boolean {
    const from = shownId(this.state);
    let trail = [...this.state.trail];
    for (const { back, to } of moves) {
      const target = to ?? (back ? trail.at(-2) : nextIdOf(this.state, trail.at(-1) ?? from));
      if (target === undefined) continue;
      if (!pageIds(this.state).includes(target)) {
        this.setVerdict(`${from}:move`, { fault: `There is no step with the id "${target}".` });
      } else if (trail.includes(target)) trail = trail.slice(0, trail.indexOf(target) + 1);
      else trail = [...(back ? trail.slice(0, -1) : trail), target];
    }
    this.update({ trail });
    return shownId(this.state) !== from;
  }

  private async arrive(): Promise<void> {
    for (let hops = 1; this.move(await this.runHook('activate')); hops++) {
      if (hops < MAX_HOPS) continue;
      const fault = 'The hooks keep sending the user from step to step, and were stopped.';
      this.setVerdict(`${shownId(this.state)}:move`, { fault });
      break;
    }
    await this.check();
  }

  /** Keystrokes that come while a check waits its turn share that check. */
  private checkSoon(): Promise<void> {
    if (this.isCheckQueued) return this.queue;
    this.isCheckQueued = true;
    return this.inTurn(() => {
      this.isCheckQueued = false;
      return this.check();
    });
  }

  private async judgeField(page: StepPage, part: FieldPart): Promise<void> {
    const { id, field, item } = part;
    if (partState(this.state, part).disabled) return this.setVerdict(id, {});
    const ran = field.validator?.fn ? await this.run(field.validator.fn, page.id, id) : undefined;
    const text = isTickable(item) ? undefined : partState(this.state, part).text;
    this.setVerdict(id, await judge(field, text, ran, this.sandbox));
  }

  /** Unless told which, judges what DSM would: every field of a step that holds Next, else those the user has been at. */
  private async check(chosen?: readonly FieldPart[]): Promise<void> {
    const page = shownPage(this.state);
    if (!page) return;
    const isWatched = (part: FieldPart) =>
      page.holdsNext ||
      this.stale.has(part.id) ||
      Boolean(errorOf(this.state, part) ?? this.state.verdicts.get(part.id)?.fault) ||
      (this.state.touched.has(part.id) && !isTickable(part.item));
    const fields = chosen ?? page.fields.filter(isWatched);
    this.stale.clear();
    const judged = new Map<FieldPart, string>();
    const summary = (part: FieldPart) => JSON.stringify(partState(this.state, part));
    for (const part of fields) {
      await this.judgeField(page, part);
      judged.set(part, summary(part));
    }
    // A later field's code may have enabled or filled an earlier one.
    for (const [part, then] of judged)
      if (summary(part) !== then) await this.judgeField(page, part);
  }
}
