import { InputError } from '../../base/errors';
import { platformsNamedBy, splitWords } from '../../dsm/platforms/arch';
import { NOARCH, type DsmMajor } from '../../dsm/target';
import { compareDsmVersions, minimumDsm, parseDsmVersion } from '../../dsm/versions';
import { infoOf, isBeta, type Catalog, type Listing } from './catalog';
import { feedOf, newestOfEach } from './feed';

const FIRST_DSM_7_BUILD = 40000;

/** What a NAS says of itself when it asks a package source. */
interface Nas {
  platform: string;
  /** Such as `synology_apollolake_718+`. */
  model?: string;
  major: number;
  minor?: number;
  build?: number;
  wantsBetas: boolean;
}

function parseNas(query: URLSearchParams): Nas {
  const numberAt = (key: string) => {
    const text = query.get(key);
    if (text && !/^\d+$/.test(text)) throw new InputError(`"${key}" must be a number.`);
    return text ? Number(text) : undefined;
  };
  const arch = query.get('arch')?.toLowerCase();
  const build = numberAt('build');
  const major = numberAt('major') ?? (build && (build < FIRST_DSM_7_BUILD ? 6 : 7));
  if (!arch || !major) throw new InputError('The request needs "arch", and "major" or "build".');
  return {
    // Kirkwood has three spellings.
    platform: arch.replace(/^88f628[2x]$/, '88f6281'),
    model: query.get('unique')?.toLowerCase(),
    major,
    minor: numberAt('minor'),
    build,
    wantsBetas: query.get('package_update_channel') === 'beta',
  };
}

function namesPlatform(list: string, platform: string): boolean {
  const known = platformsNamedBy(list).map(({ name }) => name);
  return [...known, ...splitWords(list)].some((name) => name === platform || name === NOARCH);
}

/** Negative if the NAS runs an older DSM than the bound, as far as its request tells. */
function compareWith(bound: string, { major, minor, build }: Nas): number {
  const wanted = parseDsmVersion(bound);
  const version = `${major}.${minor ?? wanted.minor}-${build ?? wanted.build}`;
  return compareDsmVersions(version, bound);
}

function suits(listing: Listing, nas: Nas): boolean {
  const { arch, exclude_arch = '', os_max_ver } = listing.info;
  const lowest = minimumDsm(infoOf(listing));
  const modelsIn = (key: string) => splitWords(listing.info[key]?.toLowerCase());
  const [allowed, denied] = [modelsIn('model'), modelsIn('exclude_model')];
  return (
    listing.dsm === Math.max(nas.major, 6) &&
    namesPlatform(arch || NOARCH, nas.platform) &&
    !namesPlatform(exclude_arch, nas.platform) &&
    (!lowest || compareWith(lowest, nas) >= 0) &&
    (!os_max_ver || compareWith(os_max_ver, nas) <= 0) &&
    (!nas.model ||
      (!denied.includes(nas.model) && (!allowed.length || allowed.includes(nas.model)))) &&
    (nas.wantsBetas || !isBeta(listing))
  );
}

/** Answers Package Center's request with the packages that this very NAS can install. */
export function answerQuery(
  { packages, keyrings }: Catalog,
  query: URLSearchParams,
  baseUrl: string,
) {
  const nas = parseNas(query);
  const dsm: DsmMajor = nas.major < 7 ? 6 : 7;
  const listings = newestOfEach(packages.filter((listing) => suits(listing, nas)));
  const language = query.get('language') ?? undefined;
  return feedOf(listings, { dsm, baseUrl, keyrings, language });
}
