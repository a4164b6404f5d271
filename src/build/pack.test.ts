import fc from 'fast-check';
import { createHash as nodeHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createHash } from '../archive/hashes';
import { loadPieceCompressor } from '../archive/piece-compressor';
import { tarContents } from '../archive/tar-writer';
import { BlobStore } from '../base/blob-store';
import { joinContents, readBytes, sizeOf, sliceContent } from '../base/content';
import { file, sortedEntries } from '../base/entry';
import { joining } from '../testing/packages';
import { noise, prose } from '../testing/sample-bytes';
import { lacks, SEEDED } from '../testing/tools';
import { arbitraryEntries, describeEntries, describeFolder, untar } from '../testing/trees';
import { packPlans } from './pack';
import { PayloadCache } from './payload-cache';
import { spkContents } from './spk';

const compressNow = await loadPieceCompressor();
const store = new BlobStore();
const stored = (bytes) => store.add(new Blob([bytes]));
const md5 = (bytes) => nodeHash('md5').update(bytes).digest('hex');
const digestOf = async (spk) => md5(await joinContents(spkContents(spk), store));

function newPacker(changes = {}) {
  const packer = {
    store: joining(store),
    createHash,
    cache: new PayloadCache(),
    compressedBytes: 0,
    async compress(bytes) {
      packer.compressedBytes += bytes.length;
      return compressNow(bytes);
    },
    ...changes,
  };
  return packer;
}

const planOf = (payload, time = 1_700_000_000) => ({
  target: { dsm: 7, cpu: 'x86_64' },
  fileName: 'demo.spk',
  time,
  info: new Map([['package', 'demo']]),
  members: sortedEntries(new Map([['scripts/postinst', file('#!/bin/sh\n', 0o755)]])),
  payload: Array.isArray(payload) ? payload : sortedEntries(payload),
});

const LARGE_BYTES = 3_500_000;
const SMALL_BYTES = 3000;
const smallFiles = stored(prose(1500 * SMALL_BYTES));
const TREE = new Map([
  ['bin/program', file(stored(prose(LARGE_BYTES, 1)), 0o755)],
  ['share/video', file(stored(noise(300_000)))],
  ...Array.from({ length: 1500 }, (_, index) => [
    `lib/${index}.js`,
    file(sliceContent(smallFiles, index * SMALL_BYTES, (index + 1) * SMALL_BYTES)),
  ]),
]);
const changed = (path, node) => new Map(TREE).set(path, node);

test.skipIf(lacks('tar'))('GNU tar unpacks the payload, and INFO has its MD5', () =>
  fc.assert(
    fc.asyncProperty(arbitraryEntries, async (entries) => {
      const [spk] = await packPlans([planOf(entries)], newPacker());
      const outer = untar(await joinContents(spkContents(spk), store));
      const payload = readFileSync(join(outer, 'package.tgz'));
      expect(describeFolder(untar(payload, '-z'))).toEqual(await describeEntries(entries, store));
      expect(readFileSync(join(outer, 'INFO'), 'utf8')).toBe(
        `package="demo"\nchecksum="${md5(payload)}"\n`,
      );
    }),
    { ...SEEDED, numRuns: 40 },
  ),
);

test('the pieces add up to the plain archive', async () => {
  const plan = planOf(TREE);
  const [spk] = await packPlans([plan], newPacker());
  const payload = gunzipSync(await readBytes(spk.members.at(-1).content, store));
  expect(md5(payload)).toBe(md5(await joinContents(tarContents(plan.payload, plan.time), store)));
});

test('the bytes depend on neither how files are stored nor which piece is ready first', async () => {
  const inline = new Map();
  for (const [path, node] of TREE) {
    inline.set(path, { ...node, content: await readBytes(node.content, store) });
  }
  let delay = 20;
  const compress = (bytes) =>
    new Promise((resolve) => setTimeout(() => resolve(compressNow(bytes)), (delay += 7) % 20));
  const [expected] = await packPlans([planOf(TREE)], newPacker());
  const [actual] = await packPlans([planOf(inline)], newPacker({ compress }));
  expect(await digestOf(actual)).toBe(await digestOf(expected));
});

describe('a rebuild equals a cold build, and compresses little', () => {
  const lastPiece = 2.2e6;
  test.each([
    ['an edit to INFO', { ...planOf(TREE), info: new Map([['package', 'other']]) }, 0],
    ['a new time', planOf(TREE, 1_800_000_000), 1500 * (SMALL_BYTES + 600)],
    ['a changed file', planOf(changed('lib/700.js', file('x'))), lastPiece],
    ['an added file', planOf(changed('lib/0.json', file('x'))), lastPiece],
    ['a new mode', planOf(changed('bin/program', { ...TREE.get('bin/program'), mode: 0 })), 1024],
  ])('after %s', async (_, plan, limit) => {
    const packer = newPacker();
    await packPlans([planOf(TREE)], packer);
    packer.compressedBytes = 0;
    const [warm] = await packPlans([plan], packer);
    const [cold] = await packPlans([plan], newPacker());
    expect(packer.compressedBytes).toBeLessThanOrEqual(limit);
    expect(await digestOf(warm)).toBe(await digestOf(cold));
  });
});

test('texts of one length are told apart', async () => {
  const plans = ['one', 'two'].map((text) => planOf(new Map([['a', file(text)]])));
  const [one, two] = await packPlans(plans, newPacker());
  expect(await digestOf(one)).not.toBe(await digestOf(two));
});

test('small files that share a blob take few reads', async () => {
  let reads = 0;
  const counting = { ...joining(store), read: (c) => (reads++, store.read(c)) };
  await packPlans([planOf(TREE)], newPacker({ store: counting }));
  expect(reads).toBeLessThan(100);
});

test('progress rises to 1 across targets', async () => {
  const fractions = [];
  const plans = [TREE, TREE, changed('bin/program', file('x'))].map((tree) => planOf(tree));
  await packPlans(plans, newPacker(), { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeCloseTo(1);
});

test('a cancelled build stores nothing', async () => {
  const controller = new AbortController();
  const blobCount = store.blobs.size;
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(packPlans([planOf(TREE)], newPacker(), control)).rejects.toThrow('aborted');
  expect(store.blobs.size).toBe(blobCount);
});

test('a missing file is reported', async () => {
  const plan = planOf(changed('lib/9.js', file({ blob: 'gone', offset: 0, size: 5 })));
  await expect(packPlans([plan], newPacker())).rejects.toThrow('A stored file is missing');
});

test('the cache keeps what is in use, and drops what was used longest ago', async () => {
  const packer = newPacker();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => planOf(new Map([[name, file(noise(1000))]])));
  const packages = await packPlans([a, b, c, b], packer);
  const [oldest, newest] = packages.map((spk) => spk.members.at(-1).content);
  const kept = packer.cache.trim(new Set([oldest.blob]), sizeOf(newest));
  expect(kept).toEqual(new Set([oldest.blob, newest.blob]));

  packer.compressedBytes = 0;
  await packPlans([a, b], packer);
  expect(packer.compressedBytes).toBe(0);
  await packPlans([c], packer);
  expect(packer.compressedBytes).toBeGreaterThan(0);
});
