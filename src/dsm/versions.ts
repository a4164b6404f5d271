import type { Info } from './info/info';
import type { DsmMajor } from './target';

/** DSM 7 answers anything else with "Invalid file format". DSM 6 is looser, but sorts the rest badly. */
export const PACKAGE_VERSION_PATTERN = /^\d+(\.\d+){0,5}(-\d+)?$/;
export const DSM_VERSION_PATTERN = /^\d+(\.\d+){1,2}(-\d+){1,2}$/;
export const MAX_VERSION_PART = 2 ** 31 - 1;

/** Minimums worth offering: the usual floors, and the releases. */
export const DSM_RELEASES = [
  { name: '6.0', version: '6.0-7321' },
  { name: '6.1', version: '6.1-15047' },
  { name: '6.2', version: '6.2-23739' },
  { name: '6.2.4', version: '6.2-25556' },
  { name: '7.0', version: '7.0-40000' },
  { name: '7.0.1', version: '7.0-42218' },
  { name: '7.1', version: '7.1-42661' },
  { name: '7.1.1', version: '7.1-42962' },
  { name: '7.2', version: '7.2-63134' },
  { name: '7.2.1', version: '7.2-69057' },
  { name: '7.2.2', version: '7.2-72806' },
  { name: '7.3', version: '7.3-81180' },
] as const;

export const DEFAULT_MINIMUM = { 6: '6.1-15047', 7: '7.0-40000' } as const;

function numbersIn(text = ''): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

function compareNumbers(a: number[], b: number[]): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}

/** The dotted part decides; the build only breaks ties. */
export function comparePackageVersions(a: string, b: string): number {
  const [[dottedA, buildA], [dottedB, buildB]] = [a.split('-'), b.split('-')];
  return (
    compareNumbers(numbersIn(dottedA), numbersIn(dottedB)) ||
    compareNumbers(numbersIn(buildA), numbersIn(buildB))
  );
}

export function parseDsmVersion(version: string): { major: number; minor: number; build: number } {
  const [dotted, build] = version.split('-');
  const [major = 0, minor = 0] = numbersIn(dotted);
  return { major, minor, build: numbersIn(build)[0] ?? 0 };
}

/** Takes `7.2` and `7.2.1-69057` alike. The build number already tells patch releases apart. */
export function compareDsmVersions(a: string, b: string): number {
  const keyOf = (version: string) => Object.values(parseDsmVersion(version));
  return compareNumbers(keyOf(a), keyOf(b));
}

/** `7.2-69057` gives `7.2`. */
export function dsmSeries(version: string): string {
  const { major, minor } = parseDsmVersion(version);
  return `${major}.${minor}`;
}

export function minimumDsm(info: Info): string | undefined {
  return info.get('os_min_ver') || info.get('firmware') || undefined;
}

/** A package for an older DSM, or for none in particular, counts as one for DSM 6. */
export function dsmMajorOf(info: Info): DsmMajor {
  return parseDsmVersion(minimumDsm(info) ?? '').major < 7 ? 6 : 7;
}

/** The nearest spelling that DSM 7 accepts: `v1.2-dev` gives `1.2-0001`. */
export function validVersionFor(version: string): string {
  const [dotted = '', ...rest] = version.replace(/^\D+/, '').split('-');
  const parts = (dotted.match(/\d+/g) ?? ['1', '0', '0']).slice(0, 6);
  const build = rest.join('').match(/\d+/g)?.join('') ?? '0001';
  const inRange = (part: string) => (Number(part) > MAX_VERSION_PART ? part.slice(0, 9) : part);
  return `${parts.map(inRange).join('.')}-${inRange(build)}`;
}

/** The same version with the next build number, as wide as before. */
export function nextBuild(version: string): string {
  const [, feature, build] = /^(.*)-(\d+)$/.exec(version) ?? [];
  if (build === undefined) return `${version}-0001`;
  return `${feature}-${String(Number(build) + 1).padStart(build.length, '0')}`;
}
