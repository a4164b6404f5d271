import { collectBytes, utf8, type Bytes } from './bytes';
import { decodeText } from './text';

/**
 * A range of an immutable blob in a store. Equal values always mean equal bytes, so they can key a
 * cache. Many small files share one blob, because browsers pay dearly for each blob they keep.
 */
export interface StoredContent {
  readonly blob: string;
  readonly offset: number;
  readonly size: number;
}

/** What a file holds: text (written as UTF-8), a few bytes, or a reference into a store. */
export type Content = string | Bytes | StoredContent;

export interface ContentReader {
  /** The whole range, in a buffer that the caller owns. */
  read(content: StoredContent): Promise<Bytes>;
}

export interface ContentStore extends ContentReader {
  /** Keeps the chunks as one new blob. */
  write(chunks: AsyncIterable<Bytes> | Iterable<Bytes>): Promise<StoredContent>;
}

const CHUNK_BYTES = 4 * 1024 * 1024;

export function isStored(content: Content): content is StoredContent {
  return typeof content === 'object' && 'blob' in content;
}

function inlineBytes(content: string | Bytes): Bytes {
  return typeof content === 'string' ? utf8(content) : content;
}

export function sizeOf(content: Content): number {
  return isStored(content) ? content.size : inlineBytes(content).length;
}

/** A byte range, cut short where the content ends. */
export function sliceContent(content: StoredContent, start: number, end?: number): StoredContent;
export function sliceContent(content: Content, start: number, end?: number): Content;
export function sliceContent(content: Content, start: number, end = Infinity): Content {
  if (!isStored(content)) return inlineBytes(content).subarray(start, end);
  const from = Math.min(start, content.size);
  const size = Math.max(0, Math.min(end, content.size) - from);
  return { blob: content.blob, offset: content.offset + from, size };
}

export async function readBytes(content: Content, reader: ContentReader): Promise<Bytes> {
  if (!isStored(content)) return inlineBytes(content);
  return content.size === 0 ? new Uint8Array() : reader.read(content);
}

/** The text, decoded as by `decodeText`. */
export async function readAsText(content: Content, reader: ContentReader): Promise<string> {
  return decodeText(await readBytes(content, reader)).text;
}

/** The contents one after another, a few megabytes at a time. */
export async function* streamContents(
  contents: Iterable<Content>,
  reader: ContentReader,
): AsyncGenerator<Bytes> {
  for (const content of contents) {
    if (!isStored(content)) {
      yield inlineBytes(content);
      continue;
    }
    for (let start = 0; start < content.size; start += CHUNK_BYTES) {
      yield await reader.read(sliceContent(content, start, start + CHUNK_BYTES));
    }
  }
}

export function joinContents(contents: Iterable<Content>, reader: ContentReader): Promise<Bytes> {
  return collectBytes(streamContents(contents, reader));
}
