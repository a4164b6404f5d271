import type { Bytes } from '../base/bytes';
import { leaveOpen, storedBlocks } from './deflate-blocks';
import type { GzipPiece } from './gzip-pieces';
import { createHash, hasWebAssembly } from './hashes';

type Deflate = (bytes: Bytes) => Uint8Array;

/** Names what `loadPieceCompressor` writes, for caches. It must change whenever those bytes do. */
export const COMPRESSOR_VERSION = hasWebAssembly() ? 'libdeflate-1' : 'pako-1';

// The fastest level that stays well within 3% of gzip's size.
const LIBDEFLATE_LEVEL = 4;

const TRIAL_BYTES = 64 * 1024;
const SAMPLES = 4096;
// A little over the number of equal pairs that random bytes give.
const FLAT_PAIRS = (1.05 * SAMPLES ** 2) / 2 / 256;
const WORTHWHILE_RATIO = 0.99;

async function loadDeflate(): Promise<Deflate> {
  if (!hasWebAssembly()) return (await import('pako')).deflateRaw;
  const { deflate } = await import('libdeflate');
  return (bytes) => deflate(bytes, LIBDEFLATE_LEVEL);
}

/** Whether all byte values are about equally common. */
function looksRandom(bytes: Bytes): boolean {
  const counts = new Uint32Array(256);
  // Odd, so that the samples do not fall in step with records of a fixed size.
  const stride = (Math.floor(bytes.length / SAMPLES) - 1) | 1;
  let equalPairs = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const byte = bytes[sample * stride] ?? 0;
    const seen = counts[byte] ?? 0;
    equalPairs += seen;
    counts[byte] = seen + 1;
  }
  return equalPairs < FLAT_PAIRS;
}

/** Random-looking bytes may still repeat, so a short trial has the last word. */
function isIncompressible(bytes: Bytes, deflate: Deflate): boolean {
  if (bytes.length < 2 * TRIAL_BYTES || !looksRandom(bytes)) return false;
  const trial = bytes.subarray(TRIAL_BYTES, 2 * TRIAL_BYTES);
  return deflate(trial).length > WORTHWHILE_RATIO * TRIAL_BYTES;
}

/** The result may lie in `spare`, which may be the buffer that starts with `bytes`. */
export type PieceCompressor = (bytes: Bytes, spare?: ArrayBuffer) => GzipPiece;

/** The piece depends on the bytes alone, except that pako, the fallback, spells it differently. */
export async function loadPieceCompressor(): Promise<PieceCompressor> {
  const [deflate, crc32] = await Promise.all([loadDeflate(), createHash('crc32')]);
  return (bytes, spare) => {
    crc32.update(bytes);
    const crc = parseInt(crc32.finish(), 16);
    if (isIncompressible(bytes, deflate)) return { crc, deflated: storedBlocks(bytes, spare) };
    return { crc, deflated: leaveOpen(deflate(bytes), spare) };
  };
}
