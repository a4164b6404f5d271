import { expect, test } from 'vitest';
import { PIECE_BYTES } from '../../../archive/tar-pieces';
import { sliceContent } from '../../../base/content';
import { SpareBuffers } from '../../../build/spare-buffers';
import { noise } from '../../../testing/sample-bytes';
import { PieceStore } from './piece-store';

test('pieces are right in any order, however many are read at once', async () => {
  const bytes = noise(9 * PIECE_BYTES + 5);
  const store = new PieceStore(new Map(), new SpareBuffers());
  const whole = store.add(new Blob([bytes]));
  const starts = [0, 1, 2, 2, 1, 8, 6, 4, 0, 3, 9, 5, 7].map((index) => index * PIECE_BYTES);
  const pieces = await Promise.all(
    starts.map((start) => store.read(sliceContent(whole, start, start + PIECE_BYTES))),
  );
  store.closeCursors();
  for (const [index, start] of starts.entries()) {
    expect(Buffer.compare(pieces[index], bytes.subarray(start, start + PIECE_BYTES))).toBe(0);
  }
});

test('a missing blob is named as such', async () => {
  const store = new PieceStore(new Map(), new SpareBuffers());
  const content = { blob: 'gone', offset: 0, size: PIECE_BYTES };
  await expect(store.read(content)).rejects.toThrow('A stored file is missing');
});
