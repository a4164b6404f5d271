import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { sliceContent } from '../../base/content';
import { SEEDED } from '../../testing/tools';
import { JoiningStore } from './joining-store';

const ranges = fc.array(fc.tuple(fc.nat(60), fc.nat(60)), { maxLength: 5 });

test('joins of slices of joins read as the bytes that they stand for', () =>
  fc.assert(
    fc.asyncProperty(fc.array(ranges, { maxLength: 3 }), async (rounds) => {
      const store = new JoiningStore(new BlobStore());
      let expected = Array.from({ length: 100 }, (_, index) => index);
      let content = await store.write([Uint8Array.from(expected)]);
      for (const round of rounds) {
        content = store.join(round.map(([at, size]) => sliceContent(content, at, at + size)));
        expected = round.flatMap(([at, size]) => expected.slice(at, at + size));
        expect([...(await store.read(sliceContent(content, 3)))]).toEqual(expected.slice(3));
      }
    }),
    SEEDED,
  ));
