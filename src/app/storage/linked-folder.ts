import type { BlobStore } from '../../base/blob-store';
import type { Content } from '../../base/content';
import { FOLDER, file as fileNode, type Entry, type FileEntry } from '../../base/entry';
import { baseName, isDesktopJunk, joinPath, parentOf, parentsOf } from '../../base/paths';
import { fromFolder, isProjectPath, MANIFEST_PATH, toFolder } from '../../project/folder';
import type { Project } from '../../project/project';

/** A folder on disk, and each of its files as it was when the project last matched it. */
export interface FolderLink {
  handle: FileSystemDirectoryHandle;
  known: Map<string, { stamp: string; content: Content }>;
}

/** Which side wins when both have changed. */
export type Preference = 'folder' | 'project';

interface Reloaded {
  link: FolderLink;
  reloaded: Project;
}

type SyncResult = { conflictAt: string } | { link: FolderLink } | Reloaded;

/** Files by path; an empty folder has no File. */
type Listing = Map<string, File | undefined>;

const stampOf = (file: File | undefined) => (file ? `${file.size}:${file.lastModified}` : '');
const isSame = (a: Content | undefined, b: Content | undefined) =>
  JSON.stringify(a) === JSON.stringify(b);

async function list(
  folder: FileSystemDirectoryHandle,
  folderPath = '',
  listing: Listing = new Map(),
): Promise<Listing> {
  const sizeBefore = listing.size;
  for await (const child of folder.values()) {
    const path = joinPath(folderPath, child.name);
    // Chromium writes through a .crswap file, and leaves it behind when it is killed.
    if (!isProjectPath(path) || isDesktopJunk(path) || path.endsWith('.crswap')) continue;
    if (child.kind === 'file') listing.set(path, await child.getFile());
    else await list(child, path, listing);
  }
  if (folderPath && listing.size === sizeBefore) listing.set(folderPath, undefined);
  return listing;
}

async function folderAt(
  root: FileSystemDirectoryHandle,
  path: string,
): Promise<FileSystemDirectoryHandle> {
  return path
    ? (await folderAt(root, parentOf(path))).getDirectoryHandle(baseName(path), { create: true })
    : root;
}

/** Removes a file, and the folders that this empties: they would come back as part of the project. */
async function remove(root: FileSystemDirectoryHandle, path: string): Promise<void> {
  for (const doomed of [path, ...parentsOf(path)]) {
    try {
      await (await folderAt(root, parentOf(doomed))).removeEntry(baseName(doomed));
    } catch (error) {
      if (doomed === path) throw error;
      return;
    }
  }
}

async function writeFiles(
  link: FolderLink,
  wanted: readonly FileEntry[],
  listing: Listing,
  store: BlobStore,
): Promise<FolderLink> {
  const known: FolderLink['known'] = new Map();
  const wantedPaths = new Set(wanted.map(({ path }) => path));
  for (const [path, file] of listing) {
    if (file && !wantedPaths.has(path)) await remove(link.handle, path);
  }
  for (const { path, content } of wanted) {
    const before = link.known.get(path);
    if (before?.stamp === stampOf(listing.get(path)) && isSame(before.content, content)) {
      known.set(path, before);
      continue;
    }
    const handle = await (
      await folderAt(link.handle, parentOf(path))
    ).getFileHandle(baseName(path), { create: true });
    // The browser swaps the new file in only once it is whole.
    await store
      .toBlob([content])
      .stream()
      .pipeTo(await handle.createWritable());
    known.set(path, { stamp: stampOf(await handle.getFile()), content });
  }
  return { handle: link.handle, known };
}

async function readFiles(link: FolderLink, listing: Listing, store: BlobStore): Promise<Reloaded> {
  const entries = Array.from(listing, ([path, file]): Entry => {
    if (!file) return { path, ...FOLDER };
    const before = link.known.get(path);
    const isHeld =
      before?.stamp === stampOf(file) &&
      typeof before.content === 'object' &&
      'blob' in before.content &&
      store.blobs.has(before.content.blob);
    return { path, ...fileNode(isHeld ? before.content : store.add(file)) };
  });
  const reloaded = await fromFolder(entries, store);
  // As the project would write them, so that a file which was only read is never rewritten.
  const asWritten = await toFolder(reloaded, store);
  const known = new Map(
    asWritten.map(({ path, content }) => [path, { stamp: stampOf(listing.get(path)), content }]),
  );
  return { link: { handle: link.handle, known }, reloaded };
}

export async function openFolder(
  handle: FileSystemDirectoryHandle,
  store: BlobStore,
): Promise<Reloaded> {
  return readFiles({ handle, known: new Map() }, await list(handle), store);
}

/** Carries the changes of one side to the other. If both have changed, nothing is touched unless one is preferred. */
export async function syncFolder(
  link: FolderLink,
  project: Project,
  store: BlobStore,
  prefer?: Preference,
): Promise<SyncResult> {
  const [listing, wanted] = [await list(link.handle), await toFolder(project, store)];
  const { known } = link;
  const changedOnDisk = [...listing.keys(), ...known.keys()].find(
    (path) => stampOf(listing.get(path)) !== (known.get(path)?.stamp ?? ''),
  );
  const changedHere =
    wanted.length !== known.size ||
    wanted.some(({ path, content }) => !isSame(known.get(path)?.content, content));

  if (!prefer && changedOnDisk && changedHere) return { conflictAt: changedOnDisk };
  if (prefer === 'folder' || (!prefer && changedOnDisk)) return readFiles(link, listing, store);
  // The manifest goes last, so that it never names files which are not there yet.
  const ordered = wanted.toSorted(
    (a, b) => Number(a.path === MANIFEST_PATH) - Number(b.path === MANIFEST_PATH),
  );
  return { link: await writeFiles(link, ordered, listing, store) };
}

export async function holdsProjectFiles(handle: FileSystemDirectoryHandle): Promise<boolean> {
  for await (const name of handle.keys()) if (isProjectPath(name)) return true;
  return false;
}
