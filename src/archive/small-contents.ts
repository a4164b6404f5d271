import type { Bytes } from '../base/bytes';
import { isStored, sizeOf, sliceContent, streamContents } from '../base/content';
import type { Content, ContentReader, ContentStore, StoredContent } from '../base/content';

// A browser pays far more for each read, and for each part of a Blob, than for a small file's bytes.

const SMALL_BYTES = 256 * 1024;
const BATCH_BYTES = 4 * 1024 * 1024;
const MAX_GAP_BYTES = 16 * 1024;

const isSmall = (content: Content) => sizeOf(content) < SMALL_BYTES;

/** Neighbours in a blob are fetched by one read. */
export async function readRanges(ranges: readonly StoredContent[], reader: ContentReader) {
  const spans: { blob: string; offset: number; size: number; ranges: StoredContent[] }[] = [];
  const byPlace = (a: StoredContent, b: StoredContent) =>
    a.blob === b.blob ? a.offset - b.offset : a.blob < b.blob ? -1 : 1;
  for (const range of ranges.toSorted(byPlace)) {
    const span = spans.at(-1);
    if (span?.blob === range.blob && range.offset <= span.offset + span.size + MAX_GAP_BYTES) {
      span.size = Math.max(span.size, range.offset + range.size - span.offset);
      span.ranges.push(range);
    } else spans.push({ ...range, ranges: [range] });
  }

  const found = new Map<Content, Bytes>();
  for (const { ranges: inside, ...span } of spans) {
    const bytes = await reader.read(span);
    for (const range of inside) {
      const start = range.offset - span.offset;
      found.set(range, bytes.subarray(start, start + range.size));
    }
  }
  return found;
}

/** A reader for one pass through these contents, in order, that fetches the small ones in batches. */
export function batchingReader(contents: readonly Content[], reader: ContentReader): ContentReader {
  const small = contents.filter(isStored).filter((range) => range.size > 0 && isSmall(range));
  let fetched = new Map<Content, Bytes>();
  let next = 0;

  function batchFromNext(): StoredContent[] {
    let end = next;
    for (let size = 0; size < BATCH_BYTES; end++) size += small[end]?.size ?? Infinity;
    return small.slice(next, end);
  }

  return {
    async read(range) {
      const due = small[next];
      const isDue =
        due?.blob === range.blob && due.offset === range.offset && due.size === range.size;
      if (!isDue) return reader.read(range);
      if (!fetched.has(due)) fetched = await readRanges(batchFromNext(), reader);
      next++;
      return fetched.get(due)?.slice() ?? reader.read(range);
    },
  };
}

/** The same bytes in few parts: each run of small contents becomes one range of a new blob. */
export async function withSmallJoined(
  contents: readonly Content[],
  store: ContentStore,
): Promise<Content[]> {
  const small = contents.filter(isSmall);
  const written = await store.write(streamContents(small, batchingReader(small, store)));
  const parts: Content[] = [];
  let [start, end] = [0, 0];
  for (const content of contents) {
    if (isSmall(content)) end += sizeOf(content);
    else {
      parts.push(sliceContent(written, start, end), content);
      start = end;
    }
  }
  return [...parts, sliceContent(written, start, end)];
}
