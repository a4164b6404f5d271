import { utf8, type Bytes } from '../base/bytes';
import {
  isStored,
  readBytes,
  sizeOf,
  sliceContent,
  type Content,
  type ContentReader,
} from '../base/content';
import type { Entry } from '../base/entry';
import type { Hash } from './hashes';
import { readRanges } from './small-contents';
import { BLOCK_BYTES, paddingOf } from './tar-format';
import { END_OF_ARCHIVE_BYTES, tarHeader } from './tar-writer';

type Part =
  | { readonly header: Entry; readonly time: number }
  | { readonly content: Content }
  | { readonly zeros: number };

/** A stretch of a tar archive, described but not yet read. */
export interface TarPiece {
  readonly parts: readonly Part[];
  /** Exact, but for the records of long names. */
  readonly roughSize: number;
}

// These four decide where pieces end, so changing one changes the bytes of every package.
const LARGE_FILE_BYTES = 64 * 1024;
export const PIECE_BYTES = 1024 * 1024;
const USUAL_RUN_BYTES = 512 * 1024;
const LONGEST_RUN_BYTES = 2 * 1024 * 1024;

/** FNV-1a with a final mix, as a number from 0 to 1. */
function scatter(path: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < path.length; index++) {
    hash = Math.imul(hash ^ path.charCodeAt(index), 0x01000193);
  }
  return (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/**
 * Cuts an archive so that a change disturbs few pieces. A large file's bytes get pieces of their
 * own, which no header, and so no name or time, enters. A run of small files ends at a member that
 * its own name and size select, so the cuts stay put when others come and go.
 */
export function tarPieces(entries: Iterable<Entry>, time: number): TarPiece[] {
  const pieces: TarPiece[] = [];
  let run = { parts: [] as Part[], roughSize: 0 };
  const add = (part: Part, size: number) => {
    if (size > 0) run.parts.push(part);
    run.roughSize += size;
  };
  const cut = () => {
    pieces.push(run);
    run = { parts: [], roughSize: 0 };
  };

  for (const entry of entries) {
    const stated = entry.type === 'file' ? entry.content : '';
    const content = typeof stated === 'string' ? utf8(stated) : stated;
    const size = sizeOf(content);
    const isLarge = size >= LARGE_FILE_BYTES;
    add({ header: entry, time }, BLOCK_BYTES);
    if (isLarge) {
      cut();
      for (let start = 0; start < size; start += PIECE_BYTES) {
        const range = sliceContent(content, start, start + PIECE_BYTES);
        pieces.push({ parts: [{ content: range }], roughSize: sizeOf(range) });
      }
    } else add({ content }, size);
    add({ zeros: paddingOf(size) }, paddingOf(size));

    const isSelected = scatter(entry.path) < (BLOCK_BYTES + size) / USUAL_RUN_BYTES;
    if (!isLarge && (isSelected || run.roughSize >= LONGEST_RUN_BYTES)) cut();
  }
  add({ zeros: END_OF_ARCHIVE_BYTES }, END_OF_ARCHIVE_BYTES);
  cut();
  return pieces;
}

function describe(part: Part, hash: Hash): unknown {
  if ('zeros' in part) return part.zeros;
  if ('header' in part) {
    const { header: entry, time } = part;
    const size = entry.type === 'file' ? sizeOf(entry.content) : 0;
    return [entry.type, entry.path, entry.type === 'link' ? entry.target : entry.mode, size, time];
  }
  const { content } = part;
  if (isStored(content)) return [content.blob, content.offset, content.size];
  hash.update(typeof content === 'string' ? utf8(content) : content);
  return hash.finish();
}

/** Equal keys mean equal bytes. Nothing stored is read. */
export function pieceKey(piece: TarPiece, hash: Hash): string {
  hash.update(utf8(JSON.stringify(piece.parts.map((part) => describe(part, hash)))));
  return hash.finish();
}

/** The piece's bytes, in a buffer that the caller owns. */
export async function readPiece({ parts }: TarPiece, reader: ContentReader): Promise<Bytes> {
  const stored = parts
    .flatMap((part) => ('content' in part ? [part.content] : []))
    .filter(isStored);
  if (parts.length === 1 && stored[0]) return reader.read(stored[0]);

  const found = await readRanges(stored, reader);
  const chunks: (Bytes | number)[] = [];
  for (const part of parts) {
    if ('zeros' in part) chunks.push(part.zeros);
    else if ('header' in part) chunks.push(tarHeader(part.header, part.time));
    else chunks.push(found.get(part.content) ?? (await readBytes(part.content, reader)));
  }
  const lengthOf = (chunk: Bytes | number) => (typeof chunk === 'number' ? chunk : chunk.length);
  const bytes = new Uint8Array(chunks.reduce<number>((sum, chunk) => sum + lengthOf(chunk), 0));
  let offset = 0;
  for (const chunk of chunks) {
    if (typeof chunk !== 'number') bytes.set(chunk, offset);
    offset += lengthOf(chunk);
  }
  return bytes;
}
