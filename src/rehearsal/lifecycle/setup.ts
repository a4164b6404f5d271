import { coveredPlatforms } from '../../dsm/platforms/arch';
import { PLATFORMS, type Platform } from '../../dsm/platforms/platforms';
import type { DsmMajor } from '../../dsm/target';
import {
  compareDsmVersions,
  DSM_RELEASES,
  dsmSeries,
  minimumDsm,
  parseDsmVersion,
} from '../../dsm/versions';
import type { Plan } from '../../plan/plan';

/** The NAS that is played. */
export interface Setup {
  /** Such as `7.2-72806`. */
  readonly dsmVersion: string;
  readonly model: string;
  readonly language: string;
}

const USUAL_MODEL = 'DS920+';
// This build is the customary minimum for DSM 7, but no NAS runs it.
const UNRELEASED = '7.0-40000';

export const majorOf = ({ dsmVersion }: Pick<Setup, 'dsmVersion'>) =>
  parseDsmVersion(dsmVersion).major as DsmMajor;

export function releasesOf(dsm: DsmMajor) {
  return DSM_RELEASES.filter(
    ({ version }) => version !== UNRELEASED && parseDsmVersion(version).major === dsm,
  );
}

export function releaseName({ dsmVersion }: Setup): string {
  return `DSM ${DSM_RELEASES.find(({ version }) => version === dsmVersion)?.name ?? dsmVersion}`;
}

export function platformOf(model: string): Platform | undefined {
  return PLATFORMS.find(({ models }) => models.includes(model));
}

export function runsRelease({ firstDsm, lastDsm }: Platform, version: string): boolean {
  const series = dsmSeries(version);
  return compareDsmVersions(firstDsm, series) <= 0 && compareDsmVersions(series, lastDsm) <= 0;
}

/** The newest DSM and a common model that the package accepts. */
export function usualSetup(
  { info, target }: Pick<Plan, 'info' | 'target'>,
  dsm = target.dsm,
): Setup {
  const [oldest, newest] = [minimumDsm(info) ?? '0', info.get('os_max_ver') || '99'];
  const covered = coveredPlatforms(info, dsm);
  const versions = releasesOf(dsm)
    .map(({ version }) => version)
    .reverse();
  const modelsFor = (version: string) =>
    covered.filter((platform) => runsRelease(platform, version)).flatMap(({ models }) => models);
  const fits = (version: string) =>
    compareDsmVersions(oldest, version) <= 0 &&
    compareDsmVersions(version, newest) <= 0 &&
    modelsFor(version).length > 0;
  // A minimum may be newer than every release that we know.
  const candidates = [...versions, oldest].filter(
    (version) => parseDsmVersion(version).major === dsm,
  );
  const dsmVersion = candidates.find(fits) ?? candidates[0] ?? oldest;
  const models = modelsFor(dsmVersion);
  const model = models.includes(USUAL_MODEL) ? USUAL_MODEL : (models.at(-1) ?? USUAL_MODEL);
  return { dsmVersion, model, language: 'enu' };
}
