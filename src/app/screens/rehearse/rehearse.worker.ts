import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../../base/blob-store';
import { MEMBER } from '../../../dsm/members';
import type { Step as WizardPage } from '../../../dsm/wizard/steps';
import { planOfPackage } from '../../../plan/package-plan';
import { readSpk } from '../../../project/import/package-parts';
import { browse } from '../../../rehearsal/lifecycle/browse';
import { memberText } from '../../../rehearsal/lifecycle/package';
import {
  Rehearsal,
  type Action,
  type Cast,
  type Question,
} from '../../../rehearsal/lifecycle/rehearsal';
import type { ActionName } from '../../../rehearsal/lifecycle/timeline';
import type { Answers } from '../../../rehearsal/wizard/dialog-state';
import { quickJsSandbox } from '../../../rehearsal/wizard/quickjs-sandbox';
import { SpillingStore } from '../../storage/spilling-store';

export type Scene = Omit<Cast, 'reader' | 'sandbox'>;

export interface OpenWizard extends Pick<Question, 'kind'> {
  steps: readonly WizardPage[];
  info: Question['plan']['info'];
  licence?: string;
}

const sandbox = quickJsSandbox();
let rehearsal: Rehearsal | undefined;

function current(): Rehearsal {
  if (!rehearsal) throw new Error('The rehearsal was stopped. Play it again.');
  return rehearsal;
}

const api = {
  /** Sets up a new NAS, and plays these actions on it. */
  async begin(scene: Scene, blobs: Blobs, actions: readonly Action[]) {
    rehearsal = new Rehearsal({ ...scene, reader: new BlobStore(blobs), sandbox });
    await rehearsal.playAll(actions);
    return rehearsal.timeline;
  },

  async play(name: ActionName, ask: (wizard: OpenWizard) => Promise<Answers | undefined>) {
    const { timeline, history, nas } = current();
    await current().play({ name }, async ({ kind, plan, pages }) => {
      const licence =
        kind === 'uninstall' ? undefined : await memberText(plan, MEMBER.license, nas.reader);
      return ask({ kind, steps: pages, info: plan.info, licence });
    });
    return { timeline, history };
  },

  browse: (path: string) => browse(current().nas, path),

  async openPackage(file: File) {
    const store = new SpillingStore();
    const plan = planOfPackage(await readSpk(store.add(file), file.name, store));
    return { plan, blobs: store.blobs };
  },
};

export type RehearseApi = typeof api;
expose(api);
