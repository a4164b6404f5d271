import { CPUS, type Cpu } from '../dsm/platforms/cpus';
import { DSM_SERIES, type DsmSeries } from '../dsm/platforms/runtimes';

export interface Outcome {
  /** `unbuilt`: there are no files for that CPU. */
  state: 'runs' | 'doubtful' | 'fails' | 'unbuilt';
  /** Whether a package would install there. */
  isOffered: boolean;
  reasons: string[];
}

/** Platforms of one CPU that fare alike. */
export interface RunRow {
  cpu: Cpu;
  platforms: string[];
  /** A series that none of these platforms has is absent. */
  outcomes: Partial<Record<DsmSeries, Outcome>>;
}

export const STANDINGS = {
  runs: 'Runs',
  doubtful: 'Installs, and may not run',
  fails: 'Installs, and does not run',
  'could-run': 'Not offered',
  'could-not-run': 'Not offered, and would not run',
};
export type Standing = keyof typeof STANDINGS;

export function standingOf(outcome: Outcome | undefined): Standing | undefined {
  if (!outcome) return undefined;
  const { state, isOffered } = outcome;
  if (isOffered && state !== 'unbuilt') return state;
  return state === 'fails' ? 'could-not-run' : 'could-run';
}

export function isUnbuilt({ outcomes }: RunRow): boolean {
  return Object.values(outcomes).every(({ state }) => state === 'unbuilt');
}

/** DSM 6.0 is below the usual minimum, and shows only for a package that installs on it. */
export function seriesWorthShowing(rows: readonly RunRow[]): DsmSeries[] {
  return DSM_SERIES.filter(
    (series) => series !== '6.0' || rows.some(({ outcomes }) => outcomes[series]?.isOffered),
  );
}

/** Each reason once, after the series that it holds for. */
export function reasonsIn({ outcomes }: RunRow, columns: readonly DsmSeries[]): string[] {
  const reasons = new Set(columns.flatMap((series) => outcomes[series]?.reasons ?? []));
  return [...reasons].map((reason) => {
    const [first, ...later] = columns.filter((series) =>
      outcomes[series]?.reasons.includes(reason),
    );
    return `DSM ${first}${later.length > 0 ? ` to ${later.at(-1)}` : ''}: ${reason}`;
  });
}

/** The CPUs that have no build, or one that does not run on every DSM. */
export function cpusToCompileFor(rows: readonly RunRow[]): Cpu[] {
  const fallsShort = ({ outcomes }: RunRow) =>
    Object.values(outcomes).some(({ state }) => state === 'unbuilt' || state === 'fails');
  return CPUS.filter((cpu) => rows.some((row) => row.cpu === cpu && fallsShort(row)));
}
