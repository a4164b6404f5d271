import type { Bytes } from '../base/bytes';
import { joinCrc32 } from './crc32';

/** Part of a gzip member. It refers to no other part, so pieces join in any order. */
export interface GzipPiece {
  readonly deflated: Bytes;
  /** Of the bytes before compression. */
  readonly crc: number;
}

/** May take over the buffer that it is given. */
export type CompressPiece = (bytes: Bytes) => Promise<GzipPiece>;

/** No name and no time, and always "Unix": nothing of the machine that wrote it. */
export const gzipHeader = (): Bytes => Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3);

const EMPTY_LAST_BLOCK = [3, 0];

/** What closes the member, given every piece in order with its size before compression. */
export function gzipTrailer(pieces: Iterable<{ crc: number; size: number }>): Bytes {
  let [crc, size] = [0, 0];
  for (const piece of pieces) {
    crc = joinCrc32(crc, piece.crc, piece.size);
    size += piece.size;
  }
  const trailer = new Uint8Array(EMPTY_LAST_BLOCK.length + 8);
  trailer.set(EMPTY_LAST_BLOCK);
  const view = new DataView(trailer.buffer, EMPTY_LAST_BLOCK.length);
  view.setUint32(0, crc, true);
  view.setUint32(4, size % 2 ** 32, true);
  return trailer;
}
