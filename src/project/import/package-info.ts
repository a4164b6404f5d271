import { InputError } from '../../base/errors';
import { defaultArch, splitWords } from '../../dsm/platforms/arch';
import type { Info } from '../../dsm/info/info';
import { findInfoKey, trimmedInfoValue } from '../../dsm/info/info-keys';
import { findPlatform } from '../../dsm/platforms/platforms';
import { DSM_MAJORS, dsmKey, targetId, type DsmMajor, type Target } from '../../dsm/target';
import { withDocument, type Project } from '../project';
import { possibleTargets } from '../targets';
import { targetOfInfo } from './package-parts';
import type { TidyLog } from '../tidy-log';

interface Described {
  name: string;
  info: Info;
}

export type Targeted<Package> = Package & { target: Target };

const OF_ONE_BUILD = ['arch', 'checksum', 'extractsize'];

/** Gives each package a target of its own: its CPU, or where packages share one, its first platform. */
export function withTargets<Package extends Described>(
  packages: readonly Package[],
): Targeted<Package>[] {
  for (const key of ['package', 'version']) {
    const [first] = packages;
    const odd = packages.find(({ info }) => info.get(key) !== first?.info.get(key));
    if (!first || !odd) continue;
    const [a, b] = [first, odd].map(
      ({ name, info }) => `${name} has ${key} "${info.get(key) ?? ''}"`,
    );
    throw new InputError(
      `Only builds of one release can share a project: ${a}, but ${b}. Open one of them, or compare the two.`,
    );
  }

  const ids = packages.map(({ info }) => targetId(targetOfInfo(info)));
  const contested = new Set(
    packages
      .filter((_, index) => ids.indexOf(ids[index] ?? '') !== index)
      .map(({ info }) => targetOfInfo(info).cpu),
  );
  const targeted = packages.map((described) => {
    const { cpu, dsm } = targetOfInfo(described.info);
    const names = splitWords(described.info.get('arch'));
    const platform =
      contested.has(cpu) && !names.includes(cpu) ? names.find(findPlatform) : undefined;
    return { ...described, target: { cpu: platform ?? cpu, dsm } };
  });
  for (const { name, target } of targeted) {
    const twin = targeted.find((other) => targetId(other.target) === targetId(target));
    if (twin?.target !== target)
      throw new InputError(
        `${twin?.name} and ${name} are both for ${targetId(target)}. Open one of them.`,
      );
  }
  return targeted;
}

/** A project has one value for each major, so the first build of a major speaks for the others. */
function infoByMajor(packages: readonly Targeted<Described>[], log: TidyLog): Map<DsmMajor, Info> {
  const byMajor = new Map<DsmMajor, Info>();
  for (const { name, info, target } of packages) {
    const first = byMajor.get(target.dsm) ?? info;
    byMajor.set(target.dsm, first);
    for (const key of new Set([...first.keys(), ...info.keys()])) {
      if (OF_ONE_BUILD.includes(key) || first.get(key) === info.get(key)) continue;
      log.add(
        'INFO values that differ between CPUs were taken from the first package, and not these',
        `${key}="${info.get(key) ?? ''}" in ${name}`,
      );
    }
  }
  return byMajor;
}

/** Makes each major's builds say exactly these values, sharing those that can be. */
export function withInfoValues(project: Project, byMajor: ReadonlyMap<DsmMajor, Info>): Project {
  return withDocument(project, (document) => {
    document.info = {};
    for (const dsm of DSM_MAJORS) {
      const settings = document.targets[dsmKey(dsm)];
      settings.enabled = byMajor.has(dsm);
      if (settings.enabled) settings.info = {};
    }
    for (const [dsm, info] of byMajor) {
      for (const [key, value] of info) {
        if (OF_ONE_BUILD.includes(key) || key === '__proto__') continue;
        const { only, perDsm } = findInfoKey(key) ?? {};
        const fitsAll = [...byMajor].every(
          ([other, values]) => values.get(key) === value && (only ?? other) === other,
        );
        (fitsAll && !perDsm ? document : document.targets[dsmKey(dsm)]).info[key] =
          trimmedInfoValue(key, value);
      }
    }
  });
}

/** The project must already have a layer for each CPU. */
export function withPackageInfo(
  project: Project,
  packages: readonly Targeted<Described>[],
  log: TidyLog,
): Project {
  const possible = possibleTargets(project).map(targetId);
  const wanted = packages.map(({ target }) => targetId(target));
  const majors = infoByMajor(packages, log);
  const arch: Record<string, string> = {};
  for (const { info, target } of packages) {
    const value = info.get('arch') ?? '';
    const isAlike = packages.every(
      (other) => other.target.cpu !== target.cpu || (other.info.get('arch') ?? '') === value,
    );
    // An `arch` of its own also brings a target into being that no model is known for.
    if (!isAlike || !possible.includes(targetId(target))) arch[targetId(target)] = value;
    else if (value !== defaultArch(target.cpu)) arch[target.cpu] = value;
  }
  const skip = possibleTargets(project)
    .filter(({ dsm }) => majors.has(dsm))
    .map(targetId)
    .filter((id) => !wanted.includes(id));
  return withDocument(withInfoValues(project, majors), ({ targets }) => {
    if (Object.keys(arch).length > 0) targets.arch = arch;
    if (skip.length > 0) targets.skip = skip;
  });
}
