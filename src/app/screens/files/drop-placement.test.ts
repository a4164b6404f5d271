import { expect, test } from 'vitest';
import { BlobStore } from '../../../base/blob-store';
import { file } from '../../../base/entry';
import { makeElf } from '../../../testing/elf';
import { placeDropped } from './drop-placement';

test.each([
  ['all', 'armv8/bin/demo', 'all/notes'],
  ['dsm7', 'armv8-dsm7/bin/demo', 'dsm7/notes'],
  ['rtd1296', 'rtd1296/bin/demo', 'rtd1296/notes'],
  ['x86_64/sbin', 'armv8/sbin/demo', 'x86_64/sbin/notes'],
  ['noarch/tools', 'armv8/tools/demo-arm64', 'noarch/tools/notes'],
])('dropped on %s, a program becomes %s and a text %s', async (folder, program, text) => {
  const dropped = [
    { path: 'demo-arm64', ...file(makeElf({ cpu: 'armv8' })) },
    { path: 'notes', ...file('text') },
  ];
  const { placed } = await placeDropped(dropped, `payload/${folder}`, new BlobStore());
  expect(placed.map(([path, { mode }]) => [path, mode])).toEqual([
    [`payload/${program}`, 0o755],
    [`payload/${text}`, 0o644],
  ]);
});
