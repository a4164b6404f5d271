import { DSM_MAJORS } from '../target';
import { compareDsmVersions, DSM_RELEASES, dsmSeries } from '../versions';
import { MOMENTS, type Timing, type Worker } from './worker';

/** Such as "DSM 6 and 7" or "DSM 7.2.1 and newer". */
export function describeReach({ only, since }: Worker): string {
  if (!only) return `DSM ${DSM_MAJORS.join(' and ')}`;
  if (!since || dsmSeries(since) === `${only}.0`) return `DSM ${only}`;
  const release = DSM_RELEASES.findLast(({ version }) => compareDsmVersions(version, since) <= 0);
  return `DSM ${release?.name ?? since} and newer`;
}

export function describeTiming({ acquire, release, only }: Timing): string {
  const sentence = `Acts ${MOMENTS[acquire].when}; ends ${MOMENTS[release].when}`;
  return only ? `${sentence} (DSM ${only}).` : `${sentence}.`;
}

/** The DSM and the package that it needs at least. */
export function describeNeeds({ since, provider }: Worker): string {
  return [since && `DSM ${since}`, provider && `${provider.name} ${provider.since}`]
    .filter(Boolean)
    .join(' and ');
}
