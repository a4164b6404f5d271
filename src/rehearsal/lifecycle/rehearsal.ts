import type { ContentReader } from '../../base/content';
import { InputError } from '../../base/errors';
import { ANSWERS_REACH, type WizardKind } from '../../dsm/wizard/files';
import type { Step as WizardPage } from '../../dsm/wizard/steps';
import type { Plan } from '../../plan/plan';
import type { StandIns } from '../shell/machine';
import type { CommandWatcher } from '../shell/trace';
import type { Answers } from '../wizard/dialog-state';
import type { Sandbox } from '../wizard/protocol';
import { Nas } from './nas';
import { openPackage, type Package } from './package';
import { PackageCenter, type Ask } from './package-center';
import { checkPasswords } from './password-check';
import type { Setup } from './setup';
import { Stage } from './stage';
import {
  ACTION_TITLES,
  ALLOWED_ACTIONS,
  STATE_WORDS,
  worstOutcome,
  type ActionName,
  type PlayedAction,
  type Step,
} from './timeline';
import { loadWizard, playWizard, type Answering } from './wizard-step';

export interface Cast {
  readonly plan: Plan;
  /** An earlier version. Where there is one, it is what gets installed, and `plan` upgrades it. */
  readonly older?: Plan;
  readonly setup: Setup;
  readonly standIns: StandIns;
  readonly reader: ContentReader;
  /** Runs the wizards' validators and hooks. */
  readonly sandbox: Sandbox;
}

export interface Action extends Answering {
  readonly name: ActionName;
}

/** A wizard that waits for its answers. */
export interface Question {
  readonly kind: WizardKind;
  readonly plan: Plan;
  readonly pages: readonly WizardPage[];
}

const WIZARD_OF: Partial<Record<ActionName, WizardKind>> = {
  install: 'install',
  upgrade: 'upgrade',
  uninstall: 'uninstall',
};

/** One package on one virtual NAS, from action to action. */
export class Rehearsal {
  readonly nas: Nas;
  readonly timeline: PlayedAction[] = [];
  /** What was played, with the answers that it got. Playing these again gives the same NAS. */
  readonly history: Action[] = [];
  private readonly center = new PackageCenter();
  private readonly passwordKeys = new Set<string>();
  /** What each wizard submitted, by its action's place in the history. */
  readonly answered = new Map<number, Answers>();

  /** A rehearsal that tries a password is marked by `trial`, and starts no trial of its own. */
  constructor(
    private readonly cast: Cast,
    private readonly trial?: { watcher?: CommandWatcher },
  ) {
    this.nas = new Nas(cast.setup, cast.reader);
    this.nas.standIns = cast.standIns;
  }

  canPlay(name: ActionName): boolean {
    return ALLOWED_ACTIONS[this.center.state].includes(name);
  }

  /** Plays those of the actions that the package's state allows when their turn comes. */
  async playAll(actions: readonly Action[]): Promise<void> {
    for (const action of actions) if (this.canPlay(action.name)) await this.play(action);
  }

  /** With `askUser`, a wizard that has pages is put to someone; no answers cancel the action. */
  async play(
    action: Action,
    askUser?: (question: Question) => Promise<Answers | undefined>,
  ): Promise<void> {
    const { cast, center } = this;
    const { name } = action;
    if (!this.canPlay(name)) {
      const state = STATE_WORDS[center.state].toLowerCase();
      throw new InputError(`${ACTION_TITLES[name]} is not possible while the package is ${state}.`);
    }
    const stage = new Stage(this.nas, this.trial?.watcher);
    const asked = { action, passwordKeys: [] as string[], isCancelled: false };
    const ask: Ask = async (pack, occasion) => {
      const kind = WIZARD_OF[name];
      const wizard = kind && (await loadWizard(stage, pack, kind, occasion));
      if (!kind || !wizard) return occasion;
      if (askUser && wizard.pages.length > 0) {
        const submitted = await askUser({ kind, plan: pack.plan, pages: wizard.pages });
        asked.isCancelled = !submitted;
        if (!submitted) return undefined;
        asked.action = { name, submitted };
      }
      const answered = await playWizard(stage, wizard, asked.action, cast.sandbox);
      if (!answered) return undefined;
      asked.passwordKeys = answered.passwordKeys;
      this.answered.set(this.history.length, answered.answers);
      for (const [key, value] of Object.entries(answered.answers))
        center.workers.answers.set(key, value);
      return {
        ...occasion,
        answers: new Map(ANSWERS_REACH[kind].map((script) => [script, answered.answers])),
      };
    };

    const pack = await this.perform(name, stage, ask);
    if (asked.isCancelled) return;
    this.history.push(asked.action);
    for (const key of asked.passwordKeys) this.passwordKeys.add(key);
    if (
      asked.passwordKeys.length > 0 &&
      !this.trial &&
      stage.steps.some(({ kind }) => kind === 'script')
    ) {
      await checkPasswords(stage, asked.passwordKeys, (password, watcher) =>
        this.tryPassword(password, watcher),
      );
    }
    const { steps } = stage;
    this.timeline.push({
      action: name,
      outcome: worstOutcome(steps),
      state: center.state,
      version: pack.version,
      steps,
    });
  }

  /** Gives the package that the action was about. */
  private async perform(name: ActionName, stage: Stage, ask: Ask): Promise<Package> {
    const { center, cast } = this;
    const { installed } = center;
    if (!installed) {
      const pack = await openPackage(cast.older ?? cast.plan, cast.reader);
      await center.install(stage, pack, ask);
      return pack;
    }
    if (name === 'upgrade') {
      const pack = await openPackage(cast.plan, cast.reader);
      await center.upgrade(stage, installed, pack, ask);
      return pack;
    }
    if (name === 'uninstall') await center.uninstall(stage, installed, ask);
    else if (name === 'start' || name === 'stop' || name === 'reboot')
      await center[name](stage, installed);
    return installed;
  }

  private async tryPassword(password: string, watcher?: CommandWatcher): Promise<Step[]> {
    const trial = new Rehearsal(this.cast, { watcher });
    const actions = this.history.map(({ name }, index): Action => {
      const answers = Object.entries(this.answered.get(index) ?? {});
      const swapped = answers.map(
        ([key, value]) => [key, this.passwordKeys.has(key) ? password : value] as const,
      );
      return { name, submitted: Object.fromEntries(swapped) };
    });
    // A saved password is often read back only when the package starts.
    await trial.playAll([...actions, { name: 'start' }]);
    return trial.timeline.flatMap(({ steps }) => steps);
  }
}
