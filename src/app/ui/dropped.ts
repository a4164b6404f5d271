import { sliceContent } from '../../base/content';
import { FOLDER, PLAIN_MODE, type Entry } from '../../base/entry';
import { blobStore } from '../store/blobs';

/** A file that the user dropped or picked; with no `file`, a folder. */
export interface Dropped {
  path: string;
  file?: File;
}

/** Files from this size get a blob of their own, whose space comes back when they are deleted. */
const OWN_BLOB_BYTES = 1024 * 1024;
// Asking a picked file for its size, or putting it in a Blob, blocks the page for a moment.
const FILES_PER_BLOB = 8;
const TASK_MS = 10;

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function walk(entry: FileSystemEntry, path: string): Promise<Dropped[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path, file }];
  }
  const children = await childrenOf(entry as FileSystemDirectoryEntry);
  const inside = await Promise.all(children.map((child) => walk(child, `${path}/${child.name}`)));
  return [{ path }, ...inside.flat()];
}

/** Call during the drop event itself: its items are gone afterwards. */
export async function filesOfDrop(transfer: DataTransfer): Promise<Dropped[]> {
  const lists = [...transfer.items].map(async (item): Promise<Dropped[]> => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return walk(entry, entry.name);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(lists)).flat();
}

export function filesOfInput(input: HTMLInputElement): Dropped[] {
  return [...(input.files ?? [])].map((file) => ({
    path: file.webkitRelativePath || file.name,
    file,
  }));
}

/** Unlike a timer, this is not slowed in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

const isSmall = ({ size }: File) => size < OWN_BLOB_BYTES;

async function joinSmallFiles(files: readonly File[], signal?: AbortSignal): Promise<Blob> {
  const parts: Blob[] = [];
  let taskStart = performance.now();
  for (let start = 0; start < files.length; start += FILES_PER_BLOB) {
    if (performance.now() - taskStart > TASK_MS) {
      await nextTask();
      taskStart = performance.now();
    }
    signal?.throwIfAborted();
    parts.push(new Blob(files.slice(start, start + FILES_PER_BLOB).filter(isSmall)));
  }
  return new Blob(parts);
}

/** Puts the files in the blob store without reading them. Browsers tell no modes, so each is plain. */
export async function entriesOfDropped(
  dropped: readonly Dropped[],
  signal?: AbortSignal,
): Promise<Entry[]> {
  // Roughly in a package's order, so that a build fetches many neighbours with one read.
  // `comparePaths` would be exact, but takes four times as long on the page's thread.
  const files = dropped
    .toSorted((a, b) => (a.path < b.path ? -1 : 1))
    .flatMap(({ file }) => file ?? []);
  const pack = blobStore.add(await joinSmallFiles(files, signal));
  let offset = 0;
  const packed = new Map(
    files
      .filter(isSmall)
      .map((file) => [file, sliceContent(pack, offset, (offset += file.size))] as const),
  );
  return dropped.map(({ path, file }): Entry => {
    if (!file) return { path, ...FOLDER };
    const content = packed.get(file) ?? blobStore.add(file);
    return { path, type: 'file', mode: PLAIN_MODE, content };
  });
}
