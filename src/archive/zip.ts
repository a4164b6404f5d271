import type { Bytes } from '../base/bytes';
import { readBytes, sizeOf, type Content, type ContentReader } from '../base/content';
import type { FileEntry } from '../base/entry';
import type { JobControl } from '../base/job';
import { measureZipFiles, REGULAR_FILE, zipContents } from './zip-writer';

// JSZip compresses, but holds everything in memory. A larger zip is stored, which copies nothing.
const MAX_COMPRESSED = { bytes: 32 * 1024 * 1024, files: 5000 };
const EARLIEST_ZIP_TIME_MS = Date.UTC(1980, 0, 1);

async function compressedZip(
  files: readonly FileEntry[],
  reader: ContentReader,
  time: number,
): Promise<Bytes> {
  const { default: JSZip } = await import('jszip');
  const zip = new JSZip();
  const date = new Date(Math.max(time * 1000, EARLIEST_ZIP_TIME_MS));
  for (const { path, mode, content } of files) {
    zip.file(path, await readBytes(content, reader), {
      date,
      unixPermissions: REGULAR_FILE | mode,
      createFolders: false,
    });
  }
  return (await zip.generateAsync({
    type: 'uint8array',
    platform: 'UNIX',
    compression: 'DEFLATE',
  })) as Bytes;
}

/** A zip of these files with their modes, as contents to join. `time` is in seconds. */
export async function zipOf(
  files: readonly FileEntry[],
  reader: ContentReader,
  time: number,
  control?: JobControl,
): Promise<Content[]> {
  const bytes = files.reduce((total, { content }) => total + sizeOf(content), 0);
  if (bytes <= MAX_COMPRESSED.bytes && files.length <= MAX_COMPRESSED.files)
    return [await compressedZip(files, reader, time)];
  const parts = files.map(({ path, mode, content }) => ({ path, mode, contents: [content] }));
  return zipContents(await measureZipFiles(parts, reader, control), time);
}
