import type { ContentReader } from '../base/content';
import { platformsNamedBy, defaultArch } from '../dsm/platforms/arch';
import { CPUS } from '../dsm/platforms/cpus';
import { PLATFORMS, type Platform } from '../dsm/platforms/platforms';
import { DSM_SERIES, hasSeries, type DsmSeries } from '../dsm/platforms/runtimes';
import type { Plan } from '../plan/plan';
import { surveyPayload, type Survey } from '../project/detect/survey';
import { systemsReachedBy, type System } from './reach';
import type { Outcome, RunRow } from './run-table';

interface Candidate {
  plan: Plan;
  survey: Survey;
  offeredTo: System[];
}

const MAX_REASONS = 3;

function outcomeOn({ platform, series }: System, candidates: Candidate[]): Outcome {
  const isOffered = ({ offeredTo }: Candidate) =>
    offeredTo.some((system) => system.platform.name === platform.name && system.series === series);
  const isMeantFor = ({ plan: { target } }: Candidate) =>
    platformsNamedBy(defaultArch(target.cpu)).includes(platform);
  const ofSeries = candidates.filter(({ plan }) => series.startsWith(`${plan.target.dsm}.`));
  const candidate =
    ofSeries.find(isOffered) ?? ofSeries.find(isMeantFor) ?? candidates.find(isMeantFor);
  if (!candidate) return { state: 'unbuilt', isOffered: false, reasons: [] };

  const all = candidate.survey
    .hindrancesOn(platform, series)
    .filter(({ hasAlternative }) => !hasAlternative);
  const certain = all.filter(({ isCertain }) => isCertain);
  const told = certain.length > 0 ? certain : all;
  const reasons = told
    .slice(0, MAX_REASONS)
    .map(
      ({ binary, need, found }) => `${binary.path} ${need}${found ? ` (found: ${found})` : ''}.`,
    );
  if (told.length > MAX_REASONS)
    reasons.push(`${told.length - MAX_REASONS} more files are like this.`);
  const state = certain.length > 0 ? 'fails' : all.length > 0 ? 'doubtful' : 'runs';
  return { state, isOffered: isOffered(candidate), reasons };
}

function rowOf(platform: Platform, candidates: Candidate[]): RunRow {
  const outcomes = DSM_SERIES.filter((series) => hasSeries(platform, series)).map((series) => {
    return [series, outcomeOn({ platform, series }, candidates)] as const;
  });
  return { cpu: platform.cpu, platforms: [platform.name], outcomes: Object.fromEntries(outcomes) };
}

/** Two rows can be one when they agree on every series that both have. */
function agree(a: RunRow, b: RunRow): boolean {
  const differ = (series: DsmSeries) =>
    a.outcomes[series] &&
    b.outcomes[series] &&
    JSON.stringify(a.outcomes[series]) !== JSON.stringify(b.outcomes[series]);
  return a.cpu === b.cpu && !DSM_SERIES.some(differ);
}

/**
 * How the files fare on every platform and DSM series. `unbuilt` are the plans of targets that are
 * switched off: the table still says whether they could run.
 */
export async function whereItRuns(
  built: readonly Plan[],
  unbuilt: readonly Plan[],
  reader: ContentReader,
): Promise<RunRow[]> {
  const candidates: Candidate[] = [];
  for (const plan of [...built, ...unbuilt]) {
    const offeredTo = built.includes(plan) ? systemsReachedBy(plan) : [];
    candidates.push({ plan, offeredTo, survey: await surveyPayload(plan.payload, reader) });
  }

  const rows: RunRow[] = [];
  for (const platform of CPUS.flatMap((cpu) => PLATFORMS.filter((known) => known.cpu === cpu))) {
    const row = rowOf(platform, candidates);
    const alike = rows.find((other) => agree(other, row));
    if (!alike) rows.push(row);
    else {
      alike.platforms.push(platform.name);
      Object.assign(alike.outcomes, row.outcomes);
    }
  }
  return rows;
}
