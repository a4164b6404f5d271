import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { joinContents, sliceContent } from '../base/content';
import { noise } from '../testing/sample-bytes';
import { SEEDED } from '../testing/tools';
import { batchingReader, withSmallJoined } from './small-contents';

const store = new BlobStore();
const whole = await store.write([noise(1_000_000)]);

test('joining the small contents keeps the bytes', async () => {
  const ranges = fc
    .tuple(fc.nat(whole.size), fc.constantFrom(0, 1, 5000, 300_000))
    .map(([start, size]) => sliceContent(whole, start, start + size));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(ranges, fc.string())), async (contents) => {
      const joined = await joinContents(await withSmallJoined(contents, store), store);
      expect(Buffer.compare(joined, await joinContents(contents, store))).toBe(0);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('a thousand neighbours take one read, and become one part', async () => {
  const files = Array.from({ length: 1000 }, (_, n) => sliceContent(whole, n * 10, n * 10 + 9));
  const read = vi.fn((range) => store.read(range));
  await joinContents(files, batchingReader(files, { read }));
  expect(read).toHaveBeenCalledOnce();
  expect(await withSmallJoined(files, store)).toHaveLength(1);
});
