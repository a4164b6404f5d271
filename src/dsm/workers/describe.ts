import { DSM_MAJORS } from '../target';
import { compareDsmVersions, DSM_RELEASES, dsmSeries } from '../versions';
import { MOMENTS, type Worker } from './worker';

/** Such as "DSM 6 and 7" or "DSM 7.2.1 and newer". */
export function describeReach({ only, since }: Worker): string {
  if (!only) return `DSM ${DSM_MAJORS.join(' and ')}`;
  if (!since || dsmSeries(since) === `${only}.0`) return `DSM ${only}`;
  const release = DSM_RELEASES.findLast(({ version }) => compareDsmVersions(version, since) <= 0);
  return `DSM ${release?.name ?? since} and newer`;
}

/** When it acts, and when DSM releases what it set up. */
export function describeTimings({ timings }: Worker): string {
  const at = (end: 'acquire' | 'release') =>
    timings
      .map((timing) => MOMENTS[timing[end]].when + (timing.only ? ` on DSM ${timing.only}` : ''))
      .join(' and ');
  return `Acts ${at('acquire')}. Released ${at('release')}.`;
}

/** The DSM and the package that it needs at least. */
export function describeNeeds({ since, provider }: Worker): string {
  return [since && `DSM ${since}`, provider && `${provider.name} ${provider.since}`]
    .filter(Boolean)
    .join(' and ');
}
