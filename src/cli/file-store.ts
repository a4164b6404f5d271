import {
  closeSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  type BigIntStats,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { randomId, type Bytes } from '../base/bytes';
import type { ContentStore, StoredContent } from '../base/content';
import { InputError } from '../base/errors';

/** A file on disk as content. The id changes whenever the file does, as caches rely on. */
export function contentOfFile(
  path: string,
  stats: BigIntStats = statSync(path, { bigint: true }),
): StoredContent {
  const stamp = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join(':');
  return { blob: `${stamp}|${resolve(path)}`, offset: 0, size: Number(stats.size) };
}

// Synchronous, because a trip through the thread pool costs more than reading a small file.
export function readRange(
  { blob, offset, size }: StoredContent,
  bytes = new Uint8Array(size),
): Bytes {
  const path = blob.slice(blob.indexOf('|') + 1);
  const descriptor = openSync(path, 'r');
  try {
    for (let filled = 0; filled < size;) {
      const count = readSync(descriptor, bytes, filled, size - filled, offset + filled);
      if (count === 0) throw new InputError(`${path} changed while it was being read.`);
      filled += count;
    }
  } finally {
    closeSync(descriptor);
  }
  return bytes;
}

let scratchFolder: string | undefined;

function scratchPath(): string {
  if (!scratchFolder) {
    const folder = (scratchFolder = mkdtempSync(join(tmpdir(), 'spk-designer-')));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratchFolder, randomId());
}

/** Reads files where they lie; what it writes lasts until the command ends. */
export const fileStore: ContentStore = {
  read: (content) => new Promise((settle) => settle(readRange(content))),
  async write(chunks) {
    const path = scratchPath();
    await writeFile(path, chunks);
    return contentOfFile(path);
  },
};
