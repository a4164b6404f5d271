import type { Bytes } from '../base/bytes';
import { leaveOpen, storedBlocks } from './deflate-blocks';
import type { GzipPiece } from './gzip-pieces';
import { hasWebAssembly } from './hashes';

interface Codec {
  deflate(bytes: Bytes): Uint8Array;
  crc32(bytes: Bytes): number;
}

// The fastest level that stays well within 3% of gzip's size. Changing it changes every package.
const LIBDEFLATE_LEVEL = 4;

const TRIAL_BYTES = 64 * 1024;
// A prime, so that the samples do not fall in step with records of a fixed size.
const SAMPLE_STRIDE = 31;
const FLAT_SPREAD = 1.05;
const WORTHWHILE_RATIO = 0.99;

async function libdeflateCodec(): Promise<Codec> {
  const [{ deflate }, { createCRC32 }] = await Promise.all([
    import('libdeflate'),
    import('./hashes-wasm'),
  ]);
  const crc = await createCRC32();
  return {
    deflate: (bytes) => deflate(bytes, LIBDEFLATE_LEVEL),
    crc32: (bytes) => parseInt(crc.init().update(bytes).digest(), 16),
  };
}

async function pakoCodec(): Promise<Codec> {
  const { deflateRaw, gzip } = await import('pako');
  return {
    deflate: (bytes) => deflateRaw(bytes),
    crc32(bytes) {
      // pako offers its CRC-32 only as the trailer of a gzip stream.
      const trailer = gzip(bytes, { level: 0 }).slice(-8);
      return new DataView(trailer.buffer).getUint32(0, true);
    },
  };
}

/** Whether all byte values are about equally common. */
function looksRandom(bytes: Bytes): boolean {
  const counts = new Uint32Array(256);
  let [samples, equalPairs] = [0, 0];
  for (let index = 0; index < bytes.length; index += SAMPLE_STRIDE, samples++) {
    const byte = bytes[index] ?? 0;
    const seen = counts[byte] ?? 0;
    equalPairs += seen;
    counts[byte] = seen + 1;
  }
  return equalPairs < (FLAT_SPREAD * samples ** 2) / 2 / 256;
}

/** Random-looking bytes may still repeat, so a short trial has the last word. */
function isIncompressible(bytes: Bytes, codec: Codec): boolean {
  if (bytes.length < 2 * TRIAL_BYTES || !looksRandom(bytes)) return false;
  const trial = bytes.subarray(TRIAL_BYTES, 2 * TRIAL_BYTES);
  return codec.deflate(trial).length > WORTHWHILE_RATIO * TRIAL_BYTES;
}

/** The piece depends on the bytes alone, except that pako, the fallback, spells it differently. */
export async function loadPieceCompressor(): Promise<(bytes: Bytes) => GzipPiece> {
  const codec = await (hasWebAssembly() ? libdeflateCodec() : pakoCodec());
  return (bytes) => ({
    deflated: isIncompressible(bytes, codec)
      ? storedBlocks(bytes)
      : leaveOpen(codec.deflate(bytes)),
    crc: codec.crc32(bytes),
  });
}
