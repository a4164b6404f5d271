import type { ContentReader } from '../../base/content';
import type { Entry } from '../../base/entry';
import { baseName } from '../../base/paths';
import {
  needsOf,
  obstaclesTo,
  type Needs,
  type Obstacle,
  type ObstacleKind,
} from '../../dsm/platforms/obstacles';
import type { Platform } from '../../dsm/platforms/platforms';
import type { DsmSeries } from '../../dsm/platforms/runtimes';
import type { ElfFile } from '../../elf/elf-file';
import { runnableFiles, type RunnableFile } from './file-facts';
import { commandName, isLibraryName } from './programs';

export interface Binary {
  readonly path: string;
  /** What builds of one file for different systems have in common. */
  readonly name: string;
  readonly elf: ElfFile;
  /** The same object for all files with equal needs. */
  readonly needs: Needs;
  /** False for a plug-in or a dependency's own file, which may never be loaded. */
  readonly isEssential: boolean;
}

/** A file that would not run somewhere. */
export interface Hindrance extends Obstacle {
  binary: Binary;
  /** The payload has another build of the same file that suits, so the package presumably picks one. */
  hasAlternative: boolean;
}

/** What in a payload can run, and what it needs. */
export interface Survey {
  readonly runnables: readonly RunnableFile[];
  readonly binaries: readonly Binary[];
  /** The names of the libraries in the payload, with those of links to them. */
  readonly bundled: ReadonlySet<string>;
  hindrancesOn(platform: Platform, series: DsmSeries): Hindrance[];
}

/** The ways in which builds of one file differ when a package ships several. */
const VARIANT_KINDS: readonly ObstacleKind[] = ['cpu', 'float', 'loader', 'module'];

/** Such folders hold builds for every system that their publishers support. */
export function isInDependency(path: string): boolean {
  return /(^|\/)(node_modules|(site|dist)-packages|vendor|runtimes|prebuilds)\//.test(path);
}

function binariesOf(runnables: readonly RunnableFile[], bundled: ReadonlySet<string>): Binary[] {
  const elfs = runnables.filter((file) => file.kind === 'elf');
  const linked = new Set(elfs.flatMap(({ elf }) => elf.libraries));
  const distinct = new Map<string, Needs>();
  return elfs.map(({ entry: { path }, elf }) => {
    const own = needsOf(elf, bundled);
    const key = JSON.stringify(own);
    if (!distinct.has(key)) distinct.set(key, own);
    const isPlugIn =
      elf.role === 'library' &&
      !linked.has(elf.soname ?? baseName(path)) &&
      !/^(s?bin|lib(32|64)?)\/[^/]+$/.test(path);
    return {
      path,
      name: commandName(baseName(path)),
      elf,
      needs: distinct.get(key) ?? own,
      isEssential: !isPlugIn && !isInDependency(path),
    };
  });
}

function hindrancesOn(
  binaries: readonly Binary[],
  platform: Platform,
  series: DsmSeries,
): Hindrance[] {
  const distinct = new Set(binaries.map(({ needs }) => needs));
  const obstacles = new Map(
    [...distinct].map((needs) => [needs, obstaclesTo(needs, platform, series)]),
  );
  if ([...obstacles.values()].every(({ length }) => length === 0)) return [];

  const obstaclesOf = ({ needs }: Binary) => obstacles.get(needs) ?? [];
  const isOtherVariant = (binary: Binary) =>
    obstaclesOf(binary).some(({ kind }) => VARIANT_KINDS.includes(kind));

  const suitable = new Set(
    binaries.filter((binary) => !isOtherVariant(binary)).map(({ name }) => name),
  );
  return binaries.flatMap((binary) => {
    const hasAlternative = isOtherVariant(binary) && suitable.has(binary.name);
    return obstaclesOf(binary).map((obstacle) => {
      const isCertain = obstacle.isCertain && binary.isEssential && !hasAlternative;
      return { ...obstacle, isCertain, binary, hasAlternative };
    });
  });
}

async function survey(payload: readonly Entry[], reader: ContentReader): Promise<Survey> {
  const runnables = await runnableFiles(payload, reader);
  const libraries = payload.filter(({ path, type }) => type !== 'folder' && isLibraryName(path));
  const bundled = new Set(libraries.map(({ path }) => baseName(path)));
  const binaries = binariesOf(runnables, bundled);
  const known = new Map<string, Hindrance[]>();
  return {
    runnables,
    binaries,
    bundled,
    hindrancesOn(platform, series) {
      const key = `${platform.name} ${series}`;
      if (!known.has(key)) known.set(key, hindrancesOn(binaries, platform, series));
      return known.get(key) ?? [];
    },
  };
}

// Targets that hold the same files share one list of entries, as do plans between edits elsewhere.
const surveys = new WeakMap<readonly Entry[], Survey>();

export async function surveyPayload(
  payload: readonly Entry[],
  reader: ContentReader,
): Promise<Survey> {
  const result = surveys.get(payload) ?? (await survey(payload, reader));
  surveys.set(payload, result);
  return result;
}
