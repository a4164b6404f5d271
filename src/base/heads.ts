import type { Bytes } from './bytes';
import { isStored, readBytes, sliceContent } from './content';
import type { Content, ContentReader, StoredContent } from './content';

const WINDOW_BYTES = 1024 * 1024;

/** The first bytes of many contents. Neighbours in one blob are fetched together, as each read is dear in a browser. */
export async function readHeads(
  contents: readonly Content[],
  length: number,
  reader: ContentReader,
): Promise<Bytes[]> {
  const heads = new Array<Bytes>(contents.length);
  const byBlob = new Map<string, { index: number; range: StoredContent }[]>();
  for (const [index, content] of contents.entries()) {
    const range = sliceContent(content, 0, length);
    if (!isStored(range) || range.size === 0) heads[index] = await readBytes(range, reader);
    else if (!byBlob.get(range.blob)?.push({ index, range })) {
      byBlob.set(range.blob, [{ index, range }]);
    }
  }

  for (const [blob, wanted] of byBlob) {
    wanted.sort((a, b) => a.range.offset - b.range.offset);
    const windows: { offset: number; end: number; members: typeof wanted }[] = [];
    for (const item of wanted) {
      const { offset, size } = item.range;
      let last = windows.at(-1);
      if (!last || offset - last.offset > WINDOW_BYTES) {
        windows.push((last = { offset, end: offset, members: [] }));
      }
      last.end = Math.max(last.end, offset + size);
      last.members.push(item);
    }
    for (const { offset, end, members } of windows) {
      const bytes = await reader.read({ blob, offset, size: end - offset });
      for (const { index, range } of members) {
        heads[index] = bytes.slice(range.offset - offset, range.offset - offset + range.size);
      }
    }
  }
  return heads;
}
