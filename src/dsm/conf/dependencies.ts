import type { Info } from '../info/info';
import { writeIni, type IniSection } from './ini';
import type { DsmMajor } from '../target';
import { parseDsmVersion } from '../versions';

export type VersionOperator = '=' | '<' | '>' | '<=' | '>=';

export interface VersionBound {
  operator: VersionOperator;
  version: string;
}

/** Another package, and the versions of it that are meant: all, where there are no bounds. */
export interface PackageRange {
  name: string;
  bounds: VersionBound[];
}

export const DEPENDENCY_FILES = ['PKG_DEPS', 'PKG_CONX'] as const;
export type DependencyFile = (typeof DEPENDENCY_FILES)[number];

/** The INFO key that each file replaces. */
export const REPLACED_KEY = {
  PKG_DEPS: 'install_dep_packages',
  PKG_CONX: 'install_conflict_packages',
} as const;

/** Reads `WebStation>=3.0:Perl`. A repeated name is one range; a malformed entry is kept as a name. */
export function parsePackageList(list: string): PackageRange[] {
  const ranges = new Map<string, VersionBound[]>();
  for (const entry of list.split(':').map((text) => text.trim())) {
    if (entry === '') continue;
    const [, name = entry, operator, version] = /^([^<>=]+)([<>]=?|=)([^<>=]+)$/.exec(entry) ?? [];
    const bounds = ranges.get(name.trim()) ?? [];
    if (version) bounds.push({ operator: operator as VersionOperator, version: version.trim() });
    ranges.set(name.trim(), bounds);
  }
  return Array.from(ranges, ([name, bounds]) => ({ name, bounds }));
}

export function writePackageList(ranges: readonly PackageRange[]): string {
  const entriesOf = ({ name, bounds }: PackageRange) =>
    bounds.length > 0 ? bounds.map(({ operator, version }) => name + operator + version) : name;
  return ranges.flatMap(entriesOf).join(':');
}

/** PKG_DEPS or PKG_CONX. `parseIni` reads one. */
export function writeDependencyFile(sections: readonly IniSection[]): string {
  return writeIni(sections, 'bare');
}

export function rangeOfSection({ name, pkg_min_ver, pkg_max_ver }: IniSection): PackageRange {
  const bounds: VersionBound[] = [];
  if (pkg_min_ver) bounds.push({ operator: '>=', version: pkg_min_ver });
  if (pkg_max_ver) bounds.push({ operator: '<=', version: pkg_max_ver });
  return { name, bounds };
}

/** The DSM versions, inclusive, on which a section counts. */
export function dsmRangeOf(section: IniSection): { oldest?: string; newest?: string } {
  return {
    oldest: section.os_min_ver || section.dsm_min_ver || undefined,
    newest: section.os_max_ver || section.dsm_max_ver || undefined,
  };
}

export function countsOnMajor(section: IniSection, dsm: DsmMajor): boolean {
  const { oldest = `${dsm}`, newest = `${dsm}` } = dsmRangeOf(section);
  return parseDsmVersion(oldest).major <= dsm && dsm <= parseDsmVersion(newest).major;
}

/** DSM 7.2 renamed the dsm_* keys to os_*, so a DSM 7 package gets both pairs. */
export function sectionFor(section: IniSection, dsm: DsmMajor): IniSection {
  const { dsm_min_ver, dsm_max_ver, os_min_ver, os_max_ver, ...spelled } = section;
  const { oldest, newest } = dsmRangeOf(section);
  for (const prefix of dsm === 7 ? ['dsm', 'os'] : ['dsm']) {
    if (oldest) spelled[`${prefix}_min_ver`] = oldest;
    if (newest) spelled[`${prefix}_max_ver`] = newest;
  }
  return spelled;
}

/** What DSM installs first: the sections of PKG_DEPS where there is one, or else INFO's list. */
export function neededPackages(info: Info, pkgDeps?: readonly IniSection[]): PackageRange[] {
  return pkgDeps?.map(rangeOfSection) ?? parsePackageList(info.get(REPLACED_KEY.PKG_DEPS) ?? '');
}

/** IDs of packages that others often need. */
// prettier-ignore
export const WELL_KNOWN_PACKAGES = [
  'WebStation', 'Apache2.4', 'PHP7.4', 'PHP8.0', 'PHP8.2', 'MariaDB10', 'ContainerManager', 'Docker',
  'Perl', 'Git', 'Node.js_v18', 'Node.js_v20', 'Python3.9',
];
