import fc from 'fast-check';
import { createHash as nodeHash } from 'node:crypto';
import { constants, deflateRawSync, gunzipSync, inflateRawSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { noise, prose } from '../testing/sample-bytes';
import { lacks, output, SEEDED } from '../testing/tools';
import { leaveOpen } from './deflate-blocks';
import { gzipHeader, gzipTrailer } from './gzip-pieces';
import { createHash } from './hashes';
import { COMPRESSOR_VERSION, loadPieceCompressor } from './piece-compressor';

const sizes = fc.oneof(fc.nat(300), fc.nat(200_000), fc.constantFrom(65_535, 65_536, 131_070));
const stretches = fc.oneof(
  fc.tuple(sizes, fc.nat()).map(([size, seed]) => noise(size, seed)),
  fc.tuple(sizes, fc.nat()).map(([size, seed]) => prose(size, seed)),
  sizes.map((size) => new Uint8Array(size)),
);
const inputs = fc.array(stretches, { maxLength: 3 }).map((parts) => Buffer.concat(parts));

function joinPieces(parts, compress) {
  const pieces = parts.map((part) => ({ ...compress(part), size: part.length }));
  return Buffer.concat([gzipHeader(), ...pieces.map((p) => p.deflated), gzipTrailer(pieces)]);
}

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['with WebAssembly', () => undefined, 100],
  ['without WebAssembly', () => vi.stubGlobal('WebAssembly', undefined), 15],
])('%s', (_, prepare, numRuns) => {
  test.skipIf(lacks('gzip'))('pieces join as one member that gzip unpacks', async () => {
    prepare();
    const compress = await loadPieceCompressor();
    fc.assert(
      fc.property(fc.array(inputs, { maxLength: 4 }), (parts) => {
        const [whole, input] = [Buffer.concat(parts), joinPieces(parts, compress)];
        expect(output('gzip', ['-d'], { input, encoding: 'buffer' }).equals(whole)).toBe(true);
        // A raw inflate stops at the end of the first member.
        expect(inflateRawSync(input.subarray(10)).length).toBe(whole.length);
      }),
      { ...SEEDED, numRuns },
    );
  });

  test.each(['md5', 'sha256'])('%s agrees with OpenSSL, and starts afresh', async (name) => {
    prepare();
    const hash = await createHash(name);
    for (const bytes of [noise(100_000), noise(7)]) {
      hash.update(bytes.subarray(0, 3));
      hash.update(bytes.subarray(3));
      expect(hash.finish()).toBe(nodeHash(name).update(bytes).digest('hex'));
    }
  });
});

test("any of zlib's block types can be left open", () => {
  const { Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE } = constants;
  const options = fc.record({
    level: fc.nat(9),
    memLevel: fc.integer({ min: 1, max: 9 }),
    strategy: fc.constantFrom(Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE),
  });
  fc.assert(
    fc.property(inputs, options, (bytes, chosen) => {
      const joined = Buffer.concat([leaveOpen(deflateRawSync(bytes, chosen)), deflateRawSync('!')]);
      expect(inflateRawSync(joined).equals(Buffer.concat([bytes, Buffer.from('!')]))).toBe(true);
    }),
    SEEDED,
  );
});

test('noise is stored, but noise that repeats is compressed', async () => {
  const compress = await loadPieceCompressor();
  const repeated = Buffer.concat(Array(50).fill(noise(20_000)));
  expect(compress(noise(1_000_000)).deflated.length).toBe(1_000_000 + 16 * 5);
  expect(compress(repeated).deflated.length).toBeLessThan(50_000);
  expect(gunzipSync(joinPieces([repeated], compress)).equals(repeated)).toBe(true);
});

test('a piece is the same when it is written over its own bytes', async () => {
  const compress = await loadPieceCompressor();
  fc.assert(
    fc.property(stretches, fc.nat(100), (bytes, slack) => {
      const spare = new Uint8Array(bytes.length + slack).fill(0xff);
      spare.set(bytes);
      const { deflated } = compress(spare.subarray(0, bytes.length), spare.buffer);
      expect(Buffer.compare(deflated, compress(bytes).deflated)).toBe(0);
    }),
    SEEDED,
  );
});

test('the size in the trailer wraps at 4 GiB', () => {
  const trailer = Buffer.from(gzipTrailer([{ crc: 0, size: 2 ** 32 + 5 }]));
  expect(trailer.readUInt32LE(6)).toBe(5);
});

test('a change to the compressed bytes comes with a new version, which empties caches', async () => {
  const { deflated } = (await loadPieceCompressor())(prose(500_000));
  const digest = nodeHash('md5').update(deflated).digest('hex');
  expect([COMPRESSOR_VERSION, digest]).toEqual([
    'libdeflate-1',
    '1bcaf94c79938f4f976f35d6ce1ef4c9',
  ]);
});
