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
const FILES_PER_TASK = 50;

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

async function joinSmallFiles(dropped: readonly Dropped[], signal?: AbortSignal): Promise<Blob> {
  const parts: Blob[] = [];
  for (let start = 0; start < dropped.length; start += FILES_PER_TASK) {
    if (start > 0) await nextTask();
    signal?.throwIfAborted();
    const files = dropped.slice(start, start + FILES_PER_TASK).flatMap(({ file }) => file ?? []);
    parts.push(new Blob(files.filter(({ size }) => size < OWN_BLOB_BYTES)));
  }
  return new Blob(parts);
}

/** Puts the files in the blob store without reading them. Browsers tell no modes, so each is plain. */
export async function entriesOfDropped(
  dropped: readonly Dropped[],
  signal?: AbortSignal,
): Promise<Entry[]> {
  const pack = blobStore.add(await joinSmallFiles(dropped, signal));
  let offset = 0;
  return dropped.map(({ path, file }): Entry => {
    if (!file) return { path, ...FOLDER };
    const content =
      file.size < OWN_BLOB_BYTES
        ? sliceContent(pack, offset, (offset += file.size))
        : blobStore.add(file);
    return { path, type: 'file', mode: PLAIN_MODE, content };
  });
}
