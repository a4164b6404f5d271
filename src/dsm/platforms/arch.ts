import { isCpu, type Cpu } from './cpus';
import type { Info } from '../info/info';
import { NEWEST_KNOWN_DSM, OTHER_PLATFORM_NAMES, PLATFORMS } from './platforms';
import { findPlatform, type Platform } from './platforms';
import { NOARCH, type DsmMajor } from '../target';
import { compareDsmVersions, dsmSeries, minimumDsm, parseDsmVersion } from '../versions';

// Synology's `armv7` and `armv5` families hold fewer platforms than their names suggest.
const NARROW_FAMILIES: Partial<Record<Cpu, string[]>> = {
  armv7: ['alpine', 'alpine4k'],
  armv5: ['88f6281'],
};

export function splitWords(list = ''): string[] {
  return list.split(/\s+/).filter(Boolean);
}

export function isKnownArchName(name: string): boolean {
  return (
    name === NOARCH || isCpu(name) || !!findPlatform(name) || OTHER_PLATFORM_NAMES.includes(name)
  );
}

/** The `arch` value that reaches every model with this CPU. A family name also reaches future platforms. */
export function defaultArch(cpu: string): string {
  if (cpu !== 'armv7' && cpu !== 'armv5') return cpu;
  const platforms = PLATFORMS.filter((platform) => platform.cpu === cpu);
  return platforms.map(({ name }) => name).join(' ');
}

/** The platforms that DSM understands by an `arch` or `exclude_arch` list. */
export function platformsNamedBy(list: string): Platform[] {
  const names = splitWords(list);
  return PLATFORMS.filter(({ name, cpu }) => {
    const inFamily = names.includes(cpu) && (NARROW_FAMILIES[cpu]?.includes(name) ?? true);
    return inFamily || names.includes(name) || names.includes(NOARCH);
  });
}

/** Whether a platform has a release of this major within the bounds. */
export function runsDsm(
  platform: Platform,
  dsm: DsmMajor,
  lowest?: string,
  highest?: string,
): boolean {
  const { firstDsm, lastDsm } = platform;
  const stillUpdated = lastDsm === NEWEST_KNOWN_DSM;
  if (dsm < parseDsmVersion(firstDsm).major || dsm > parseDsmVersion(lastDsm).major) return false;
  if (lowest && !stillUpdated && compareDsmVersions(dsmSeries(lowest), lastDsm) > 0) return false;
  return !highest || compareDsmVersions(highest, firstDsm) >= 0;
}

/** How the `model` and `exclude_model` keys spell a model: `synology_apollolake_718+`. */
export function modelId(platform: string, model: string): string {
  // As a rule, the ids of Intel and AMD DiskStations leave out the "ds".
  const isIntel = ['x86_64', 'i686'].includes(findPlatform(platform)?.cpu ?? '');
  return `synology_${platform}_${(isIntel ? model.replace(/^DS/, '') : model).replace(/^[A-Z]+/, (series) => series.toLowerCase())}`;
}

/** Models differ in whether their id holds the "ds", so ids are compared without it. */
function comparable(id: string): string {
  return id.toLowerCase().replace(/_ds(?=\d)/, '_');
}

/** The platforms that a package installs on, each with only the models that INFO lets in. */
export function coveredPlatforms(info: Info, dsm: DsmMajor): Platform[] {
  const excluded = platformsNamedBy(info.get('exclude_arch') ?? '');
  const idsIn = (key: string) => splitWords(info.get(key)).map(comparable);
  const [allowed, denied] = [idsIn('model'), idsIn('exclude_model')];
  const letsIn = (id: string) => !denied.includes(id) && (!allowed.length || allowed.includes(id));

  return platformsNamedBy(info.get('arch') || NOARCH)
    .filter((platform) => !excluded.includes(platform))
    .filter((platform) => runsDsm(platform, dsm, minimumDsm(info), info.get('os_max_ver')))
    .map((platform) => ({
      ...platform,
      models: platform.models.filter((model) => letsIn(comparable(modelId(platform.name, model)))),
    }))
    .filter(({ models }) => models.length > 0);
}
