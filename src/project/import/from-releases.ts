import { ARCHIVE_EXTENSION } from '../../archive/names';
import type { Archive } from '../../archive/unpack';
import { sizeOf, type ContentReader } from '../../base/content';
import { isFile, treeOf, type Entry, type Tree, type TreeNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { isDesktopJunk, parentOf } from '../../base/paths';
import { cpuLabel } from '../../dsm/platforms/cpus';
import { withWorkerIn } from '../conf/assign';
import { fitTargetsToPrograms } from '../detect/fit-targets';
import type { Opened } from '../from-files';
import { layersOf, SHARED_LAYER } from '../layers';
import { blankProject } from '../new-project';
import { entriesUnder, isLayoutFolder, wrappingFolder } from '../detect/placement';
import {
  commandName,
  isExecutable,
  isLibraryName,
  kindsOf,
  versionInName,
  withExecuteBit,
  type FileKind,
} from '../detect/programs';
import { PAYLOAD_FOLDER } from '../project';
import { cli } from '../templates/cli';
import { spreadOverLayers, withoutImpliedFolders, type Variant } from './spread';

export interface Release {
  name: string;
  entries: readonly Entry[];
  /** False for a zip, which often has none. */
  hasModes: boolean;
}

export function releaseOf(name: string, { entries, format }: Archive): Release {
  return { name, entries, hasModes: format !== 'zip' };
}

export interface ReleaseOptions extends JobControl {
  /** Asked once, when the archives hold everything in one folder. */
  shouldUnwrap?: (folder: string) => boolean | Promise<boolean>;
}

/** An archive for one CPU may bring small add-ons for others, as Node packages do. */
const MAIN_CPU_SHARE = 0.7;

function cpusOf(kinds: ReadonlyMap<Entry, FileKind>): string[] {
  const bytes = new Map<string, number>();
  for (const [entry, kind] of kinds) {
    if (kind.kind === 'program' && isFile(entry))
      bytes.set(kind.cpu, (bytes.get(kind.cpu) ?? 0) + sizeOf(entry.content));
  }
  const total = [...bytes.values()].reduce((sum, size) => sum + size, 0);
  const main = [...bytes].find(([, size]) => size >= total * MAIN_CPU_SHARE);
  return main ? [main[0]] : [...bytes.keys()];
}

async function variantsOf(
  { name, entries, hasModes }: Release,
  reader: ContentReader,
  notes: string[],
): Promise<Variant[]> {
  const kinds = await kindsOf(entries, reader);
  const cpus = cpusOf(kinds);
  const foreign = [...kinds.values()].find((kind) => kind.kind === 'foreign');
  if (cpus.length === 0 && foreign && /darwin|mac|osx|win|riscv|s390|mips|ppc64/i.test(name)) {
    notes.push(
      `${name} was left out: it is made for ${foreign.system}. A NAS needs a Linux build.`,
    );
    return [];
  }
  const treeFor = (cpu?: string) => {
    const isForOther = (kind?: FileKind) =>
      cpus.length > 1 && kind?.kind === 'program' && kind.cpu !== cpu;
    const wanted = entries.filter((entry) => !isForOther(kinds.get(entry)));
    return withoutImpliedFolders(
      treeOf(
        wanted.map((entry) =>
          isFile(entry) && !hasModes ? withExecuteBit(entry, kinds.get(entry)) : entry,
        ),
      ),
    );
  };
  return cpus.length === 0
    ? [{ layers: [SHARED_LAYER], tree: treeFor() }]
    : cpus.map((cpu) => ({ layers: [SHARED_LAYER, cpu], tree: treeFor(cpu) }));
}

/** Where the files of release archives go, by path in the project. Paths, modes and links stay as they are. */
export async function placeReleases(
  dropped: readonly Release[],
  reader: ContentReader,
  options: ReleaseOptions,
) {
  const releases = dropped.map((release) => {
    const entries = release.entries.filter(({ path }) => !isDesktopJunk(path));
    const top = wrappingFolder(entries);
    return { ...release, entries, wrapper: top && !isLayoutFolder(top) ? top : undefined };
  });
  const wrapper = releases.find((release) => release.wrapper)?.wrapper;
  const unwraps = wrapper !== undefined && (await options.shouldUnwrap?.(wrapper));

  const notes: string[] = [];
  const byCpu = new Map<string, Variant & { name: string }>();
  for (const release of releases) {
    const entries = unwraps ? entriesUnder(release.entries, release.wrapper) : release.entries;
    for (const variant of await variantsOf({ ...release, entries }, reader, notes)) {
      const cpu = variant.layers.at(-1) ?? SHARED_LAYER;
      const twin = byCpu.get(cpu);
      if (twin)
        notes.push(
          `${release.name} was left out: ${twin.name} is for ${cpu === SHARED_LAYER ? 'every CPU' : cpuLabel(cpu)} too.`,
        );
      else byCpu.set(cpu, { ...variant, name: release.name });
    }
  }

  const shared = byCpu.get(SHARED_LAYER)?.tree ?? [];
  const variants = [...byCpu]
    .filter(([cpu]) => cpu !== SHARED_LAYER)
    .map(([, variant]) => ({ ...variant, tree: new Map([...shared, ...variant.tree]) }));
  const spread = await spreadOverLayers(
    variants.length > 0 ? variants : [...byCpu.values()],
    reader,
    options,
  );
  if (spread.size === 0)
    throw new InputError(notes.join(' ') || `${dropped[0]?.name} holds no files.`);
  return {
    files: new Map<string, TreeNode>(
      Array.from(spread, ([path, node]) => [`${PAYLOAD_FOLDER}/${path}`, node]),
    ),
    notes,
  };
}

/** `linkCommands` covers bin/, but releases also keep their programs at the top, or inside their folder. */
function commandsOutsideBin(files: Tree): string[] {
  const trees = [...layersOf(files)]
    .filter(([layer]) => layer !== SHARED_LAYER)
    .map(([, tree]) => tree);
  const isCommandIn = (tree: Tree, path: string) => {
    const node = tree.get(path);
    return isFile(node) && isExecutable(node) && !isLibraryName(path);
  };
  return [...(trees[0]?.keys() ?? [])]
    .filter((path) => /^([^/]+\/(bin\/)?)?[^/]+$/.test(path) && !isLayoutFolder(parentOf(path)))
    .filter((path) => trees.every((tree) => isCommandIn(tree, path)));
}

export async function projectFromReleases(
  releases: readonly Release[],
  reader: ContentReader,
  options: ReleaseOptions & { now: Date },
): Promise<Opened> {
  const { files, notes } = await placeReleases(releases, reader, options);
  const stem = (releases[0]?.name ?? '').replace(ARCHIVE_EXTENSION, '');
  const version = versionInName(stem);
  let project = cli.apply(
    blankProject({
      name: commandName(stem),
      version: version && `${version}-0001`,
      now: options.now,
      files,
    }),
  );

  const bin = commandsOutsideBin(files);
  if (bin.length > 0) project = withWorkerIn(project, 'shared', 'usr-local-linker', { bin });
  return fitTargetsToPrograms({ project, notes }, reader);
}
