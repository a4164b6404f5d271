import fc from 'fast-check';
import { linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { joinContents } from '../base/content';
import { file } from '../base/entry';
import { InputError } from '../base/errors';
import { lacks, output, scratchFolder, SEEDED } from '../testing/tools';
import { arbitraryEntries, describeEntries, describeFolder, untar } from '../testing/trees';
import { readTar } from './tar-reader';
import { tarContents, tarHeader } from './tar-writer';

const TIME = 1_700_000_000;
const store = new BlobStore();
const pack = (entries) => joinContents(tarContents(entries, TIME), store);
const read = (bytes, options = {}) =>
  readTar(store.add(new Blob([bytes])), store, { name: 'a.tar', ...options });
const textFile = (path, text = 'hello') => ({ path, ...file(text) });

function systemTar(folder, ...flags) {
  const archive = join(scratchFolder(), 'a.tar');
  output('tar', ['-cf', archive, ...flags, '-C', folder, '.']);
  return readFileSync(archive);
}

test('what is written is read back, without pax', () =>
  fc.assert(
    fc.asyncProperty(arbitraryEntries, async (entries) => {
      const archive = await read(await pack(entries));
      expect(await describeEntries(archive.entries, store)).toEqual(
        await describeEntries(entries, store),
      );
      expect(archive.features).not.toContain('pax');
    }),
    SEEDED,
  ));

test('a name that splits at a slash needs no GNU record', async () => {
  const archive = await read(await pack([textFile(`${'a'.repeat(155)}/${'b'.repeat(100)}`)]));
  expect([...archive.features]).toEqual(['ustar']);
  expect(archive.time).toBe(TIME);
});

describe.skipIf(lacks('tar'))('with GNU tar', () => {
  test('it unpacks the same files, modes and links', () =>
    fc.assert(
      fc.asyncProperty(arbitraryEntries, async (entries) => {
        const unpacked = describeFolder(untar(await pack(entries)));
        expect(unpacked).toEqual(await describeEntries(entries, store));
      }),
      SEEDED,
    ));

  test.each(['gnu', 'oldgnu', 'pax'])('its %s archives are read', (format) =>
    fc.assert(
      fc.asyncProperty(arbitraryEntries, async (entries) => {
        const folder = untar(await pack(entries));
        const archive = await read(systemTar(folder, `--format=${format}`));
        expect(await describeEntries(archive.entries, store)).toEqual(describeFolder(folder));
      }),
      { ...SEEDED, numRuns: 20 },
    ),
  );

  test.each([
    [['--format=v7'], 'v7'],
    [['--format=ustar'], 'ustar'],
    [['--format=pax'], 'pax'],
    [['--format=gnu', '--owner=x:3000000'], 'base-256'],
  ])('%j is reported as %s, with hard links and ./', async (flags, feature) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'a'), 'same');
    linkSync(join(folder, 'a'), join(folder, 'b'));
    output('mkfifo', [join(folder, 'pipe')]);
    const isV7 = feature === 'v7';
    const archive = await read(systemTar(folder, ...flags, ...(isV7 ? ['--exclude=pipe'] : [])));

    expect([...archive.features]).toEqual(
      expect.arrayContaining([feature, 'dot-slash', 'hard-links']),
    );
    const { a, b } = await describeEntries(archive.entries, store);
    expect(a).toContain(btoa('same'));
    expect(b).toBe(a);
    expect(archive.skipped).toEqual(isV7 ? [] : ['pipe']);
  });

  test('it reads the size of a file over 8 GiB', () => {
    const content = { blob: 'none', offset: 0, size: 9_000_000_000 };
    const input = tarHeader({ path: 'big', ...file(content) }, TIME);
    const listing = output('sh', ['-c', 'tar -tvf - || true'], { input });
    expect(listing).toContain(' 9000000000 ');
  });
});

describe('bad input', () => {
  test.each([
    ['', 'a.tar is empty'],
    ['hello', 'a.tar is not a tar archive'],
    ['x'.repeat(2000), 'a.tar is not a tar archive'],
  ])('%#: %s', (text, message) => expect(read(text)).rejects.toThrow(message));

  test.each([600, 1030])('an archive cut at byte %i', async (end) => {
    const bytes = await pack([textFile('a', 'x'.repeat(500)), textFile('b')]);
    await expect(read(bytes.subarray(0, end))).rejects.toThrow('a.tar is cut off');
  });

  test.each(['../a', '/etc/a', 'a/../../b'])('the path %s is refused', async (path) => {
    await expect(read(await pack([textFile(path)]))).rejects.toThrow('leads outside');
  });

  test('too many entries are refused', async () => {
    const bytes = await pack([textFile('a'), textFile('b')]);
    await expect(read(bytes, { maxEntries: 1 })).rejects.toThrow('more than 1 entries');
  });

  test('damage anywhere gives an archive or an InputError', () =>
    fc.assert(
      fc.asyncProperty(arbitraryEntries, fc.nat(), fc.nat(255), async (entries, place, byte) => {
        const bytes = await pack(entries);
        bytes[place % bytes.length] = byte;
        await read(bytes).catch((error) => expect(error).toBeInstanceOf(InputError));
      }),
      SEEDED,
    ));
});

test('many headers take few reads', async () => {
  const entries = Array.from({ length: 5000 }, (_, index) => textFile(`f${index}`));
  const content = store.add(new Blob([await pack(entries)]));
  let reads = 0;
  const counting = { read: (range) => (reads++, store.read(range)) };
  expect((await readTar(content, counting, { name: 'a.tar' })).entries).toHaveLength(5000);
  expect(reads).toBeLessThan(10);
});
