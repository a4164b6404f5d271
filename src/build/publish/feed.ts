import { isStoppable } from '../../dsm/info/info';
import { splitWords } from '../../dsm/platforms/arch';
import { isCpu } from '../../dsm/platforms/cpus';
import { NOARCH, type DsmMajor } from '../../dsm/target';
import { comparePackageVersions } from '../../dsm/versions';
import { infoOf, isBeta, urlIn, type Listing } from './catalog';

export interface FeedOptions {
  dsm: DsmMajor;
  baseUrl: string;
  keyrings: readonly string[];
  /** One of DSM's codes, such as `ger`. */
  language?: string;
}

/** A build for a few platforms is preferred to one for a family, and that to one for any CPU. */
function generality({ info: { arch = NOARCH } }: Listing): number {
  const names = splitWords(arch);
  return names.includes(NOARCH) ? 2 : Number(names.some(isCpu));
}

/** Package Center takes one entry for each package: its newest version. */
export function newestOfEach(listings: readonly Listing[]): Listing[] {
  const bestFirst = listings.toSorted(
    (a, b) =>
      comparePackageVersions(b.info.version ?? '', a.info.version ?? '') ||
      generality(a) - generality(b),
  );
  return listings.filter(
    (listing) => listing === bestFirst.find(({ info }) => info.package === listing.info.package),
  );
}

function feedEntry(listing: Listing, { dsm, baseUrl, language = 'enu' }: FeedOptions) {
  const { info, smallIcon, largeIcon } = listing;
  const translated = (key: string) => info[`${key}_${language}`] || info[key] || info[`${key}_enu`];
  const urls = (...paths: (string | undefined)[]) =>
    paths.flatMap((path) => (path ? urlIn(baseUrl, path) : []));
  const isStartable = isStoppable(infoOf(listing));
  return {
    package: info.package,
    version: info.version,
    dname: translated('displayname') ?? info.package,
    desc: translated('description') ?? '',
    link: urlIn(baseUrl, listing.path),
    md5: listing.md5,
    size: listing.size,
    thumbnail: urls(smallIcon, largeIcon),
    thumbnail_retina: largeIcon && urls(largeIcon, largeIcon),
    snapshot: [],
    qinst: !listing.asksOnInstall,
    qupgrade: !listing.asksOnUpgrade,
    qstart: !listing.asksOnInstall && isStartable,
    startable: isStartable ? 'yes' : 'no',
    deppkgs: info.install_dep_packages || null,
    conflictpkgs: info.install_conflict_packages || null,
    download_count: 0,
    recent_download_count: 0,
    changelog: info.changelog,
    maintainer: info.maintainer,
    maintainer_url: info.maintainer_url,
    distributor: info.distributor,
    distributor_url: info.distributor_url,
    report_url: info.report_url,
    // DSM 7 would hide an entry with this mark.
    beta: (isBeta(listing) && dsm === 6) || undefined,
  };
}

/** The reply that Package Center expects from a package source. */
export function feedOf(listings: readonly Listing[], options: FeedOptions) {
  const packages = listings.map((listing) => feedEntry(listing, options));
  return options.dsm === 6 ? { packages, keyrings: options.keyrings } : { packages };
}
