import { compressionOf } from '../../archive/decompress';
import { Allowance } from '../../archive/limits';
import { ARCHIVE_EXTENSION } from '../../archive/names';
import { BLOCK_BYTES } from '../../archive/tar-format';
import { looksLikeTar } from '../../archive/tar-reader';
import type { Archive, UnpackContext } from '../../archive/unpack';
import { readBytes, sliceContent, type ContentStore } from '../../base/content';
import { isFile, type Entry, type FileEntry } from '../../base/entry';
import { InputError } from '../../base/errors';
import { baseName, isDesktopJunk } from '../../base/paths';
import { looksBinary } from '../../base/text';
import { fromFolder, MANIFEST_PATH } from '../folder';
import { projectFromFiles, type Opened } from '../from-files';
import { blankProject } from '../new-project';
import { unwrappedTo, wrappingFolder } from '../detect/placement';
import { kindOf } from '../detect/programs';
import { SPKPROJ_EXTENSION } from '../project';
import { TidyLog } from '../tidy-log';
import { cli } from '../templates/cli';
import { projectFromPackages } from './from-packages';
import { releaseOf, projectFromReleases, type Release, type ReleaseOptions } from './from-releases';
import { asLooseFile, isComposeFile, withLooseFiles, type LooseFile } from './loose-files';
import {
  ENCRYPTED_HINT,
  looksLikePackage,
  packagePartsOf,
  packagesAmong,
  unpackSource,
  type PackageParts,
} from './package-parts';

export interface OpenedSource extends Opened {
  /** The screen to show first, and the field there. */
  section?: string;
  field?: string;
}

/** What was dropped, by kind. */
interface Sorted {
  projects: Entry[][];
  packages: PackageParts[];
  releases: Release[];
  loose: LooseFile[];
  files: Entry[];
}

/** What is published beside packages and archives. */
const COMPANION = /(^|\/)([^/]*(sums|checksums?)(\.txt)?(\.asc)?|[^/]+\.(asc|sig|sha256|md5))$/i;

const HEAD_BYTES = 8192;
const MAX_FILES_BESIDE_PACKAGES = 5;

/** By its name, or where the name says nothing, by its bytes. A zip must be named one, as a .jar is a zip too. */
async function isContainer(
  { path, content }: FileEntry,
  isAlone: boolean,
  store: ContentStore,
): Promise<boolean> {
  if (ARCHIVE_EXTENSION.test(path) || /\.spk(proj|\.gz)?$/i.test(path)) return true;
  if (!isAlone) return false;
  const head = await readBytes(sliceContent(content, 0, BLOCK_BYTES), store);
  return looksLikeTar(head) || (!path.includes('.') && compressionOf(head) !== undefined);
}

/** A download often has a read-me and a licence beside its packages; a source tree with one .spk in it is payload. */
function holdsMostlyPackages(entries: readonly Entry[]): boolean {
  const count = packagesAmong(entries).length;
  const files = entries.filter(
    (entry) => isFile(entry) && !COMPANION.test(entry.path) && !isDesktopJunk(entry.path),
  );
  return count > 0 && files.length - count <= MAX_FILES_BESIDE_PACKAGES;
}

/** Takes the entries as a project or as packages, if that is what they are. */
async function sortWhole(
  entries: readonly Entry[],
  name: string,
  sorted: Sorted,
  context: UnpackContext,
  archive?: Archive,
): Promise<boolean> {
  const project = unwrappedTo(entries, (path) => path === MANIFEST_PATH);
  const packages = packagesAmong(entries);
  const isSpk = /\.spk$/i.test(name) && archive && packages.length === 0;
  if (project) sorted.projects.push(project);
  else if (name.toLowerCase().endsWith(SPKPROJ_EXTENSION))
    throw new InputError(`${name} is not a project: it has no ${MANIFEST_PATH}.`);
  else if (isSpk || looksLikePackage(entries))
    sorted.packages.push(await packagePartsOf(entries, name, context, archive));
  else if (holdsMostlyPackages(entries)) {
    for (const { path, content } of packages) {
      const inner = await unpackSource(content, baseName(path), context);
      sorted.packages.push(await packagePartsOf(inner.entries, baseName(path), context, inner));
    }
  } else return false;
  return true;
}

async function sortDropped(dropped: readonly Entry[], context: UnpackContext): Promise<Sorted> {
  const sorted: Sorted = { projects: [], packages: [], releases: [], loose: [], files: [] };
  const hasFolder = dropped.some(({ path, type }) => type === 'folder' || path.includes('/'));
  const isWhole =
    hasFolder || dropped.some(({ path }) => path === MANIFEST_PATH) || looksLikePackage(dropped);
  if (
    isWhole &&
    (await sortWhole(dropped, wrappingFolder(dropped) ?? 'The folder', sorted, context))
  )
    return sorted;

  for (const entry of dropped) {
    if (
      isFile(entry) &&
      !entry.path.includes('/') &&
      (await isContainer(entry, dropped.length === 1, context.store))
    ) {
      const archive = await unpackSource(entry.content, entry.path, context);
      if (await sortWhole(archive.entries, entry.path, sorted, context, archive)) continue;
      sorted.releases.push(releaseOf(entry.path, archive));
      continue;
    }
    const loose = await asLooseFile(entry, context.store);
    if (loose) sorted.loose.push(loose);
    else sorted.files.push(entry);
  }
  return sorted;
}

/** One binary file that is neither program nor archive is far more often a failed download than a payload. */
async function refuseLoneStranger(
  [only, ...others]: readonly Entry[],
  store: ContentStore,
): Promise<void> {
  if (others.length > 0 || !isFile(only)) return;
  const head = await readBytes(sliceContent(only.content, 0, HEAD_BYTES), store);
  if (head.length === 0) throw new InputError(`${only.path} is empty.`);
  if (kindOf(head, only.path).kind !== 'data' || compressionOf(head) || !looksBinary(head)) return;
  throw new InputError(
    `${only.path} is not a program, an archive or a package. ${ENCRYPTED_HINT} To pack it as it is, start from a template.`,
  );
}

async function openMain(
  { projects, packages, releases, loose, files }: Sorted,
  store: ContentStore,
  options: ReleaseOptions & { now: Date },
): Promise<Opened> {
  const { now } = options;
  const kinds = [projects, packages, releases].filter(({ length }) => length > 0);
  const [project] = projects;
  if (kinds.length > 1 || projects.length > 1)
    throw new InputError(
      'These do not belong together. Open one project, or the packages of one release, or its archives.',
    );
  if (kinds.length === 0 && files.length > 0) {
    await refuseLoneStranger(files, store);
    return projectFromFiles(files, store, { template: cli, now });
  }
  if (kinds.length === 0) {
    if (loose.length === 0) throw new InputError('There are no files here to make a package from.');
    const name = loose.find(({ projectName }) => projectName)?.projectName ?? 'my-package';
    return { project: blankProject({ name, now }), notes: [] };
  }

  let opened: Opened;
  const log = new TidyLog();
  if (project) opened = { project: await fromFolder(project, store, log), notes: log.notes() };
  else if (packages.length > 0) opened = await projectFromPackages(packages, store, options);
  else opened = await projectFromReleases(releases, store, options);
  const unused = files.filter(({ path }) => !path.includes('/') && !COMPANION.test(path));
  return {
    ...opened,
    notes: [
      ...opened.notes,
      ...unused.map(
        ({ path }) =>
          `${path} was left out. Add it on the Files screen if it belongs in the package.`,
      ),
    ],
  };
}

/** Makes a project of whatever was dropped. */
export async function openSource(
  dropped: readonly Entry[],
  store: ContentStore,
  options: ReleaseOptions & { now: Date },
): Promise<OpenedSource> {
  const { signal, onProgress } = options;
  const allowance = new Allowance();
  const entries = dropped.filter(({ path }) => !isDesktopJunk(path));
  allowance.spendEntries(entries.length, 'The folder');
  const sorted = await sortDropped(entries, { store, allowance, signal, onProgress });
  // A compose file is a whole package, which the first screen sums up.
  const { section, field } = sorted.loose.find(({ name }) => !isComposeFile(name)) ?? {};
  return {
    ...withLooseFiles(await openMain(sorted, store, options), sorted.loose),
    section,
    field,
  };
}
