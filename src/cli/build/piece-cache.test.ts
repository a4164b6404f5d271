import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadPieceCompressor } from '../../archive/piece-compressor';
import { prose } from '../../testing/sample-bytes';
import { scratchFolder } from '../../testing/tools';
import { trimPieceCache, withPieceCache } from './piece-cache';

const uncached = await loadPieceCompressor();
const [first, second] = [prose(20_000, 1), prose(20_000, 2)];

function filledCache() {
  const folder = scratchFolder();
  const spy = vi.fn(uncached);
  const compress = withPieceCache(folder, spy);
  compress(first);
  const [firstName] = readdirSync(folder);
  compress(second);
  const secondName = readdirSync(folder).find((name) => name !== firstName);
  spy.mockClear();
  return { folder, spy, compress, path: join(folder, firstName), other: join(folder, secondName) };
}

test('a piece is compressed once', () => {
  const { compress, spy } = filledCache();
  expect(compress(first)).toEqual(uncached(first));
  expect(spy).not.toHaveBeenCalled();
});

test.each([
  ['emptied', (path) => writeFileSync(path, '')],
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, -1))],
  ['altered', (path) => writeFileSync(path, readFileSync(path).fill(0, 100, 110))],
  ['swapped', (path, other) => copyFileSync(other, path)],
])('an entry that was %s is compressed again, and mended', (_, damage) => {
  const { compress, spy, path, other } = filledCache();
  damage(path, other);
  expect(compress(first)).toEqual(uncached(first));
  expect(compress(first)).toEqual(uncached(first));
  expect(spy).toHaveBeenCalledTimes(1);
});

test('a folder that cannot be made costs only time', () => {
  const { path } = filledCache();
  expect(withPieceCache(join(path, 'below-a-file'), uncached)(first)).toEqual(uncached(first));
});

test('trimming keeps the entry that was used last', () => {
  const { folder, compress, spy, path, other } = filledCache();
  utimesSync(path, 1, 1);
  utimesSync(other, 2, 2);
  compress(first);
  trimPieceCache(folder, 100_000);
  expect(readdirSync(folder)).toHaveLength(1);
  compress(first);
  expect(spy).not.toHaveBeenCalled();
});
