import { expect, test, vi } from 'vitest';
import { BlobStore } from './blob-store';
import { sliceContent } from './content';
import { readHeads } from './heads';

test('neighbours in a blob are read at once, and come back in the order asked', async () => {
  const store = new BlobStore();
  const pack = store.add(new Blob(['aaaabbbbc', new Uint8Array(2 << 20), 'dddd']));
  const read = vi.spyOn(store, 'read');
  const contents = [
    sliceContent(pack, pack.size - 4),
    sliceContent(pack, 4, 8),
    'inline',
    sliceContent(pack, 8, 9),
    sliceContent(pack, 0, 0),
    sliceContent(pack, 0, 4),
  ];
  const heads = await readHeads(contents, 2, store);
  expect(heads.map((head) => Buffer.from(head).toString())).toEqual([
    'dd',
    'bb',
    'in',
    'c',
    '',
    'aa',
  ]);
  expect(read).toHaveBeenCalledTimes(2);
});
