import { InputError } from '../../base/errors';
import type { JsonObject } from '../../base/json';
import { asObject } from '../../dsm/json-object';
import {
  answersIn,
  dsmNeededBy,
  timingsOn,
  withAnswers,
  workerReaches,
} from '../../dsm/conf/resource';
import { findWorker } from '../../dsm/workers';
import { MOMENTS, type Moment, type Timing } from '../../dsm/workers/worker';
import type { Nas } from './nas';
import type { Package } from './package';
import type { Stage } from './stage';
import { WorkerCall } from './worker-call';
import { releaseWords, WORKER_EFFECTS } from './worker-effects';

interface Holding {
  readonly id: string;
  readonly timing: Timing;
  readonly paths: readonly string[];
}

function timingsOf(id: string, nas: Nas): Timing[] {
  const worker = findWorker(id);
  const timings = worker && workerReaches(id, nas.dsm) ? timingsOn(worker, nas.dsm) : [];
  if (timings.length === 0) return [{ acquire: 'POSTINST', release: 'POSTUNINST' }];
  // Its folder is filled from the payload, which is not in place before preinst.
  const isTooEarly = (timing: Timing) => id === 'webservice' && timing.acquire === 'PREINST';
  return timings.map((timing) =>
    isTooEarly(timing) ? { ...timing, acquire: 'POSTINST' } : timing,
  );
}

const titleOf = (id: string) => findWorker(id)?.title ?? id;

/** The resource workers of the installed package, and what they hold. */
export class Workers {
  /** Every answer so far; a later wizard's wins. */
  readonly answers = new Map<string, string>();
  private holdings: Holding[] = [];

  /** Tells whether DSM would go on. */
  async acquire(stage: Stage, pack: Package, moment: Moment, isUpgrade: boolean): Promise<boolean> {
    const { nas } = stage;
    for (const id of Object.keys(pack.resource)) {
      const timing = timingsOf(id, nas).find(({ acquire }) => acquire === moment);
      if (!timing) continue;
      const call = new WorkerCall(nas, pack, moment, isUpgrade);
      const hasWorked = await this.play(id, call);
      this.holdings.push({ id, timing, paths: call.held });
      const { effects, findings, doubts } = call;
      if (effects.length + findings.length + doubts.length > 0) {
        stage.record({ kind: 'worker', name: id, title: titleOf(id), effects, findings, doubts });
      }
      if (!hasWorked && MOMENTS[moment].onFailure === 'abort') return false;
    }
    return true;
  }

  release(stage: Stage, pack: Package, moments: readonly Moment[], isUpgrade: boolean): void {
    for (const moment of moments) {
      const due = this.holdings.filter(({ timing }) => timing.release === moment);
      this.holdings = this.holdings.filter((holding) => !due.includes(holding));
      for (const id of new Set(due.map((holding) => holding.id))) {
        const paths = new Set(due.flatMap((holding) => (holding.id === id ? holding.paths : [])));
        for (const path of paths) stage.nas.disk.remove(path);
        const effects = [
          ...Array.from(paths, (path) => `Removes ${path}.`),
          ...releaseWords(id, this.settingsOf(id, pack), moment, isUpgrade),
        ];
        if (effects.length > 0)
          stage.record({ kind: 'worker', name: id, title: titleOf(id), effects });
      }
    }
  }

  private settingsOf(id: string, pack: Package): JsonObject {
    return asObject(withAnswers(pack.resource[id] ?? {}, (key) => this.answers.get(key)));
  }

  private async play(id: string, call: WorkerCall): Promise<boolean> {
    const [worker, effect, { nas, pack }] = [findWorker(id), WORKER_EFFECTS.get(id), call];
    const settings = this.settingsOf(id, pack);
    const since = worker && dsmNeededBy(worker, settings);
    if (!worker || !effect) call.doubt(`What the worker ${id} does is not documented.`);
    else if (!workerReaches(id, nas.dsm) || (since && !nas.isAtLeast(since))) {
      call.warn(
        `This DSM has no ${id} worker with these settings${since ? `; that takes DSM ${since}` : ''}.`,
      );
      call.doubt('What DSM does with a worker that it lacks is not documented.');
    } else {
      const open = [...answersIn(pack.resource[id] ?? {})].filter(({ key, at }) => {
        // These are asked for by the uninstall wizard.
        return !this.answers.has(key) && !String(at[0]).endsWith('-uninst');
      });
      for (const key of new Set(open.map(({ key }) => key))) {
        call.doubt(`No wizard has answered {{${key}}}, and what DSM puts there is not documented.`);
      }
      try {
        await effect(settings, call);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const severity = open.length > 0 ? 'warning' : 'error';
        call.findings.push({ kind: 'worker', severity, text: `${id}: ${error.message}` });
        return open.length > 0;
      }
    }
    return true;
  }
}
