import { InputError } from '../../base/errors';
import type { DsmMajor } from '../../dsm/target';
import { planOfPackage } from '../../plan/package-plan';
import type { Plan } from '../../plan/plan';
import { Rehearsal } from '../../rehearsal/lifecycle/rehearsal';
import { usualSetup } from '../../rehearsal/lifecycle/setup';
import { closingReport, WHOLE_LIFE, worstOutcome } from '../../rehearsal/lifecycle/timeline';
import type { StandIns } from '../../rehearsal/shell/machine';
import { plansToBuild } from '../build/plans';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { loadPackage, loadProject, namesProject } from '../project-io';
import { threadSandbox } from '../wizard/thread-sandbox';
import { timelineText } from './timeline-text';

export interface RehearseOptions {
  dsm?: string;
  answer?: string[];
  from?: string;
  assume?: string[];
  json?: boolean;
}

function answersIn(pairs: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (!key) throw new InputError(`--answer takes KEY=VALUE, not "${pair}".`);
      return [key, value];
    }),
  );
}

function standInsIn(assumptions: readonly string[]): StandIns {
  return new Map(
    assumptions.map((text) => {
      const [, program, code, output = ''] =
        /^(?:[^=]*\/)?([^=/]+)=(\d+)(?::(.*))?$/s.exec(text) ?? [];
      if (!program || Number(code) > 255) {
        throw new InputError(
          `--assume takes PROGRAM=CODE or PROGRAM=CODE:OUTPUT, with a code up to 255, not "${text}".`,
        );
      }
      return [program, { exitCode: Number(code), output }];
    }),
  );
}

/** Of a project's builds, the one for the same NAS as the older package, or else the newest DSM's first. */
async function planAt(
  path: string,
  dsm: string | undefined,
  older: Plan | undefined,
): Promise<Plan> {
  if (!namesProject(path)) return planOfPackage(await loadPackage(path));
  const rank = ({ target }: Plan) =>
    (target.dsm === older?.target.dsm ? 100 : 0) +
    (target.cpu === older?.target.cpu ? 10 : 0) +
    target.dsm;
  const plans = await plansToBuild(await loadProject(path), dsm);
  return plans.reduce((best, plan) => (rank(plan) > rank(best) ? plan : best));
}

export async function runRehearse(path: string, options: RehearseOptions): Promise<void> {
  const [given, standIns] = [answersIn(options.answer ?? []), standInsIn(options.assume ?? [])];
  const older =
    options.from === undefined ? undefined : planOfPackage(await loadPackage(options.from));
  const plan = await planAt(path, options.dsm, older);
  const setup = usualSetup(plan, options.dsm ? (Number(options.dsm) as DsmMajor) : undefined);
  const sandbox = threadSandbox();
  const rehearsal = new Rehearsal({
    plan,
    older,
    setup,
    standIns,
    reader: fileStore,
    sandbox,
  });
  await rehearsal
    .playAll(WHOLE_LIFE.map((name) => ({ name, given })))
    .finally(() => sandbox.close());

  const { timeline, answered } = rehearsal;
  const asked = new Set([...answered.values()].flatMap(Object.keys));
  for (const key of Object.keys(given).filter((each) => !asked.has(each))) {
    console.error(`spk-designer: no wizard that was played asks for "${printable(key)}".`);
  }
  const result = {
    package: plan.info.get('package') ?? '',
    version: plan.info.get('version') ?? '',
    nas: setup,
    outcome: worstOutcome(timeline),
    timeline,
    findings: closingReport(timeline),
  };
  console.log(options.json ? JSON.stringify(result, undefined, 2) : timelineText(result));
  if (result.outcome === 'failed') process.exitCode = 1;
}
