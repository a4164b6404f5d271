import { coveredPlatforms } from '../../dsm/platforms/arch';
import { CPUS } from '../../dsm/platforms/cpus';
import { PLATFORMS } from '../../dsm/platforms/platforms';
import { DSM_MAJORS, targetId, type DsmMajor } from '../../dsm/target';
import { infoOf, isBeta, type Catalog, type Listing } from './catalog';
import { newestOfEach } from './feed';

/** A file host cannot filter, so each set of packages gets a feed of its own. */
export interface StaticFeed {
  path: string;
  dsm: DsmMajor;
  platforms: string[];
  listings: Listing[];
}

/** Nor can it tell who wants betas, so one is offered only until its package has a release. */
function withoutReleasedBetas(listings: Listing[]): Listing[] {
  const released = listings.filter((listing) => !isBeta(listing)).map(({ info }) => info.package);
  return listings.filter((listing) => !isBeta(listing) || !released.includes(listing.info.package));
}

function feedsOfFamily(packages: readonly Listing[], cpu: string, dsm: DsmMajor): StaticFeed[] {
  const reach = packages
    .filter((listing) => listing.dsm === dsm)
    .map((listing) => ({ listing, covered: coveredPlatforms(infoOf(listing), dsm) }));
  const groups = new Map<string, Pick<StaticFeed, 'platforms' | 'listings'>>();
  for (const { name } of PLATFORMS.filter((platform) => platform.cpu === cpu)) {
    const fitting = reach.filter(({ covered }) => covered.some((each) => each.name === name));
    const listings = newestOfEach(withoutReleasedBetas(fitting.map(({ listing }) => listing)));
    const key = listings.map(({ path }) => path).join('\n');
    if (key)
      groups.set(key, { listings, platforms: [...(groups.get(key)?.platforms ?? []), name] });
  }
  // The family's feed serves most of it. Platforms that need other builds get a feed each.
  const [most, ...others] = [...groups.values()].sort(
    (a, b) => b.platforms.length - a.platforms.length,
  );
  const pathFor = (name: string) => `${targetId({ cpu: name, dsm })}.json`;
  const exceptions = others.flatMap(({ platforms, listings }) =>
    platforms.map((name) => ({ path: pathFor(name), dsm, platforms: [name], listings })),
  );
  return most ? [{ ...most, path: pathFor(cpu), dsm }, ...exceptions] : [];
}

export function staticFeeds({ packages }: Catalog): StaticFeed[] {
  return CPUS.flatMap((cpu) => DSM_MAJORS.flatMap((dsm) => feedsOfFamily(packages, cpu, dsm)));
}
