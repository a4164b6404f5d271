import { FOLDER } from '../../../../base/entry';
import { coveredPlatforms } from '../../../../dsm/platforms/arch';
import { cpuLabel, cpuOf } from '../../../../dsm/platforms/cpus';
import { PLATFORMS, type Platform } from '../../../../dsm/platforms/platforms';
import { NOARCH, type Target } from '../../../../dsm/target';
import { authoredInfo } from '../../../../plan/info';
import { foldersOf } from '../../../../project/payload-paths';
import type { Project } from '../../../../project/project';
import { targetsOf } from '../../../../project/targets';

export interface Coverage {
  target: Target;
  /** Each with only the models that the build installs on. */
  platforms: Platform[];
}

export interface ModelMatch {
  model: string;
  platform: Platform;
  targets: Target[];
}

export function coverageOf({ document, files }: Project): Coverage[] {
  // The builds depend only on which layers exist, and splitting a large tree into them is slow.
  const layers = [...foldersOf(files)].filter((path) => /^[^/]+\/[^/]+$/.test(path));
  const outline = new Map(layers.map((path) => [path, FOLDER]));
  return targetsOf({ document, files: outline }).map((target) => ({
    target,
    platforms: coveredPlatforms(authoredInfo(document, target), target.dsm),
  }));
}

export function buildLabel({ cpu, dsm }: Target): string {
  return `${cpuLabel(cpu)} · DSM ${dsm}`;
}

const squeeze = (text: string) =>
  text
    .toLowerCase()
    .replace(/synology|\s|-/g, '')
    .replace('plus', '+');

/** Models by part of their name or their platform's, with the builds for each. An exact name comes first. */
export function findModels(query: string, builds: readonly Coverage[]): ModelMatch[] {
  const wanted = squeeze(query);
  const covers = ({ platforms }: Coverage, model: string) =>
    platforms.some(({ models }) => models.includes(model));
  const matches = PLATFORMS.flatMap((platform) =>
    platform.models
      .filter((model) => squeeze(model).includes(wanted) || platform.name.startsWith(wanted))
      .map((model) => ({
        model,
        platform,
        targets: builds.filter((build) => covers(build, model)).map(({ target }) => target),
      })),
  );
  return matches.sort((a, b) => +(squeeze(b.model) === wanted) - +(squeeze(a.model) === wanted));
}

export function whyNotCovered(platform: Platform, builds: readonly Coverage[]): string {
  const suits = ({ target }: Coverage) =>
    target.cpu === NOARCH || cpuOf(target.cpu) === platform.cpu;
  return builds.some(suits)
    ? `No build: it runs DSM ${platform.firstDsm} to ${platform.lastDsm}, and the package’s DSM versions, platforms or models leave it out.`
    : `No build: it needs a program for ${cpuLabel(platform.cpu)}.`;
}
