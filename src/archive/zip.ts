import type JSZip from 'jszip';
import { utf8, type Bytes } from '../base/bytes';
import {
  readBytes,
  sliceContent,
  streamContents,
  type Content,
  type ContentReader,
  type ContentStore,
} from '../base/content';
import { FOLDER, PLAIN_MODE, type Entry, type FileEntry } from '../base/entry';
import { InputError, messageOf } from '../base/errors';
import { pathProblem } from '../base/paths';
import { measureZipFiles, zipContents } from './zip-writer';

const FILE_TYPE = { mask: 0o170000, link: 0o120000 };

async function loadJsZip(): Promise<typeof JSZip> {
  return (await import('jszip')).default;
}

/** A zip of these files with their modes, stored without compression. `time` is in seconds. */
export async function* writeZip(
  files: readonly FileEntry[],
  reader: ContentReader,
  time: number,
): AsyncGenerator<Bytes> {
  const parts = files.map(({ path, mode, content }) => ({ path, mode, contents: [content] }));
  yield* streamContents(zipContents(await measureZipFiles(parts, reader), time), reader);
}

/** Unpacks a zip into the store, keeping modes and links. `name` is for messages. */
export async function readZip(
  source: Content,
  name: string,
  store: ContentStore,
): Promise<Entry[]> {
  const bytes = await readBytes(source, store);
  if (bytes.length === 0) throw new InputError(`${name} is empty.`);
  const damaged = (error: unknown) => {
    const reason =
      bytes[0] === utf8('P')[0]
        ? `is cut off or damaged (${messageOf(error)})`
        : 'is not a zip file';
    throw new InputError(`${name} ${reason}.`);
  };
  const zip = await (await loadJsZip()).loadAsync(bytes, { checkCRC32: true }).catch(damaged);

  const entries: Entry[] = [];
  const ranges: { path: string; mode: number; start: number; end: number }[] = [];
  async function* unpack(): AsyncGenerator<Bytes> {
    for (const item of Object.values(zip.files)) {
      const path = (item.unsafeOriginalName ?? item.name).replace(/^(\.\/)+|\/$/g, '');
      if (path === '') continue;
      const problem = pathProblem(path);
      if (problem) throw new InputError(`${name}: ${problem}`);
      const unixMode = Number(item.unixPermissions ?? 0);
      if (item.dir) entries.push({ path, type: 'folder', mode: unixMode & 0o7777 || FOLDER.mode });
      else if ((unixMode & FILE_TYPE.mask) === FILE_TYPE.link) {
        entries.push({ path, type: 'link', target: await item.async('string') });
      } else {
        const unpacked = (await item.async('uint8array').catch(damaged)) as Bytes;
        const start = ranges.at(-1)?.end ?? 0;
        ranges.push({
          path,
          mode: unixMode & 0o7777 || PLAIN_MODE,
          start,
          end: start + unpacked.length,
        });
        yield unpacked;
      }
    }
  }
  const pack = await store.write(unpack());
  for (const { path, mode, start, end } of ranges) {
    entries.push({ path, type: 'file', mode, content: sliceContent(pack, start, end) });
  }
  return entries;
}
