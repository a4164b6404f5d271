import { coveredPlatforms } from '../dsm/platforms/arch';
import type { Platform } from '../dsm/platforms/platforms';
import { DSM_SERIES, hasSeries, type DsmSeries } from '../dsm/platforms/runtimes';
import { compareDsmVersions, dsmSeries, minimumDsm } from '../dsm/versions';
import type { Plan } from '../plan/plan';

/** One platform with one DSM series. */
export interface System {
  platform: Platform;
  series: DsmSeries;
}

/** Every system that would install the package, oldest DSM first. */
export function systemsReachedBy({ info, target: { dsm } }: Plan): System[] {
  const [lowest, highest] = [minimumDsm(info) ?? '', info.get('os_max_ver')];
  const platforms = coveredPlatforms(info, dsm);
  return DSM_SERIES.filter((series) => series.startsWith(`${dsm}.`))
    .filter((series) => compareDsmVersions(series, dsmSeries(lowest)) >= 0)
    .filter((series) => !highest || compareDsmVersions(series, highest) <= 0)
    .flatMap((series) =>
      platforms
        .filter((platform) => hasSeries(platform, series))
        .map((platform) => ({ platform, series })),
    );
}
