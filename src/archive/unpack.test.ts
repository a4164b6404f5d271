import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { joinContents } from '../base/content';
import { file } from '../base/entry';
import { InputError } from '../base/errors';
import { mutationsOf } from '../testing/mutations';
import { noise, prose } from '../testing/sample-bytes';
import { lacks, output, scratchFolder, SEEDED } from '../testing/tools';
import { describeEntries, describeFolder, untar } from '../testing/trees';
import { Allowance } from './limits';
import { tarContents } from './tar-writer';
import { unpackArchive } from './unpack';
import { zipOf } from './zip';

const store = new BlobStore();
const tarOf = (entries) => joinContents(tarContents(entries, 0), store);
const zipped = async (entries) => joinContents(await zipOf(entries, store, 0), store);
const xz = (input) => output('xz', ['-0'], { input, encoding: 'buffer' });
const unpack = (bytes, allowance = new Allowance()) =>
  unpackArchive(store.add(new Blob([bytes])), 'x', { store, allowance });

const SAMPLE = [
  { path: 'bin', type: 'folder', mode: 0o750 },
  { path: 'bin/link', type: 'link', target: '/etc/hosts' },
  { path: 'bin/tool', ...file(noise(1_500_000), 0o755) },
  { path: 'empty', ...file('') },
  { path: 'é 日本.txt', ...file(prose(3_000_000), 0o600) },
];

describe.skipIf(lacks('tar', 'xz', 'zip'))("the system's archives open to the same files", () => {
  test.each([
    'tar -czf ../a .',
    'XZ_OPT=-0 tar -cJf ../a .',
    'zip -qry ../a.zip .',
    'zip -qry0 -fz ../a.zip .',
    'zip -qry - . | cat >../a.zip',
  ])('%s', async (command) => {
    const [source, cwd] = [untar(await tarOf(SAMPLE)), scratchFolder()];
    output('sh', ['-c', `cp -a "$0" in && cd in && ${command}`, source], { cwd });
    const { entries } = await unpack(
      readFileSync(join(cwd, command.includes('zip') ? 'a.zip' : 'a')),
    );
    expect(await describeEntries(entries, store)).toEqual(describeFolder(source));
  });
});

test('gzip members are joined, and padding after them is ignored', async () => {
  const tar = await tarOf(SAMPLE);
  const { entries } = await unpack(
    Buffer.concat([
      gzipSync(tar.subarray(0, 1 << 20)),
      gzipSync(tar.subarray(1 << 20)),
      Buffer.alloc(99),
    ]),
  );
  expect(await describeEntries(entries, store)).toEqual(await describeEntries(SAMPLE, store));
});

test('a limit stops the unpacking as soon as it is passed', async () => {
  const bomb = [{ path: 'zeros', ...file(new Uint8Array(30 << 20)) }];
  const spend = vi.spyOn(Allowance.prototype, 'spendBytes');
  await expect(unpack(gzipSync(await tarOf(bomb)), new Allowance(2 << 20))).rejects.toThrow(
    'more than 4 GiB',
  );
  expect(spend).toHaveBeenCalledTimes(3);
  await expect(unpack(await zipped(bomb), new Allowance(2 << 20))).rejects.toThrow(
    'more than 4 GiB',
  );
  for (const pack of [tarOf, zipped]) {
    const three = [...'abc'].map((path) => ({ path, ...file('') }));
    await expect(unpack(await pack(three), new Allowance(9, 2))).rejects.toThrow(
      'more than 200,000 entries',
    );
  }
});

test('a path through a link, or out of a zip, is refused', async () => {
  const throughLink = [
    { path: 'etc', type: 'link', target: '/etc' },
    { path: 'etc/passwd', ...file('x') },
  ];
  await expect(unpack(await tarOf(throughLink))).rejects.toThrow(
    '"etc/passwd" lies under "etc", which is a link',
  );
  await expect(unpack(await zipped([{ path: '../x', ...file('x') }]))).rejects.toThrow(
    'leads outside',
  );
});

test('other compressors are named', async () => {
  await expect(unpack(Buffer.from('BZh91AY&SY'))).rejects.toThrow('compressed with bzip2');
});

test.skipIf(lacks('xz'))(
  'a damaged archive gives its files or a clear error, and nothing else',
  async () => {
    const small = [
      { path: 'a', ...file(prose(900)) },
      { path: 'n'.repeat(120), ...file('b') },
    ];
    const tar = await tarOf(small);
    for (const sound of [tar, gzipSync(tar), xz(tar), await zipped(small)]) {
      await fc.assert(
        fc.asyncProperty(mutationsOf(sound), async (bytes) => {
          await unpack(bytes).catch((error) => expect(error).toBeInstanceOf(InputError));
        }),
        { ...SEEDED, numRuns: 150 },
      );
    }
  },
);
