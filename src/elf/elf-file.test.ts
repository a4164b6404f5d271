import fc from 'fast-check';
import { lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { DEBIAN_LIBS, makeElf } from '../testing/elf';
import { lacks, output, scratchFolder, SEEDED } from '../testing/tools';
import { readElf } from './elf-file';
import { isElf, readElfHeader } from './header';

const store = new BlobStore();
const read = (bytes) => readElf(bytes, readElfHeader(bytes), store);

const MACHINES = {
  'Intel 80386': 3,
  PowerPC: 20,
  ARM: 40,
  'Advanced Micro Devices X86-64': 62,
  AArch64: 183,
};

function accordingToReadelf(path) {
  const text = output('readelf', ['-W', '-h', '-l', '-d', '-V', '-A', '-n', path], {
    env: { ...process.env, LC_ALL: 'C' },
  });
  const first = (pattern) => pattern.exec(text)?.[1];
  const all = (pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
  const needs = text.split('Version needs section')[1] ?? '';
  const architecture = first(/Tag_CPU_arch: v(\d)/);
  return {
    machine: MACHINES[first(/Machine: +(.*)/)],
    bits: Number(first(/Class: +ELF(\d+)/)),
    littleEndian: text.includes('little endian'),
    floatAbi: first(/(hard|soft)-float ABI/),
    loader: first(/program interpreter: (.*)\]/),
    soname: first(/Library soname: \[(.*)\]/),
    libraries: all(/Shared library: \[(.*)\]/g),
    runPaths: all(/Library r(?:un)?path: \[(.*)\]/g).flatMap((list) => list.split(':')),
    versions: needs
      .split('File: ')
      .slice(1)
      .flatMap((block) =>
        [...block.matchAll(/Name: (\S+) +Flags: none/g)].map(([, version]) => ({
          library: block.split(' ')[0],
          version,
        })),
      ),
    minimumKernel: first(/OS: Linux, ABI: (\S+)/),
    armVersion: architecture && Number(architecture),
    fpu:
      first(/Tag_FP_arch: (.*)/) ??
      (/Tag_GNU_Power_ABI_FP: hard/.test(text) ? 'classic' : undefined),
    neon: architecture && text.includes('Tag_Advanced_SIMD_arch'),
  };
}

async function expectAgreement(path) {
  const { role, isPositionIndependent, ...elf } = await read(new Uint8Array(readFileSync(path)));
  expect(elf, path).toEqual(accordingToReadelf(path));
}

describe('against readelf', () => {
  for (const [cpu, folder] of Object.entries(DEBIAN_LIBS)) {
    it.skipIf(lacks('readelf', folder))(`reads Debian's libraries for ${cpu}`, async () => {
      const paths = readdirSync(folder)
        .filter((name) => /^(ld-.*|ld|libc|libm|libresolv|libstdc\+\+)\.so\./.test(name))
        .map((name) => join(folder, name))
        .filter((path) => lstatSync(path).isFile() && isElf(readFileSync(path)));
      expect(paths.length).toBeGreaterThan(2);
      for (const path of paths) await expectAgreement(path);
    });
  }

  it.skipIf(lacks('readelf', '/usr/bin/tar', '/usr/bin/bash'))(
    'reads installed programs',
    async () => {
      for (const path of ['/usr/bin/tar', '/usr/bin/bash', '/usr/bin/readelf']) {
        await expectAgreement(path);
      }
    },
  );

  it.skipIf(lacks('readelf'))(
    'reads run paths, the kernel note and NEON, as the rules are tested with them',
    async () => {
      const path = join(scratchFolder(), 'made');
      const needs = {
        loader: '/lib/ld-musl-armhf.so.1',
        libraries: ['libx.so.1'],
        runPath: '$ORIGIN/../lib:/opt/lib',
      };
      writeFileSync(
        path,
        makeElf({ cpu: 'armv7', ...needs, kernel: '4.19.0', armTags: { 6: 10, 10: 5, 12: 2 } }),
      );
      await expectAgreement(path);
      expect(accordingToReadelf(path)).toMatchObject({
        minimumKernel: '4.19.0',
        fpu: 'VFPv4',
        runPaths: ['$ORIGIN/../lib', '/opt/lib'],
      });
    },
  );
});

it.skipIf(lacks('/usr/bin/tar', DEBIAN_LIBS.armv8))(
  'tells programs, libraries and modules apart',
  async () => {
    const roleOf = async (path) => (await read(new Uint8Array(readFileSync(path)))).role;
    expect(await roleOf('/usr/bin/tar')).toBe('program');
    expect(await roleOf(join(DEBIAN_LIBS.armv8, 'libc.so.6'))).toBe('library');
    expect(await read(makeElf({ vermagic: '4.4.302+ SMP mod_unload ' }))).toMatchObject({
      role: 'module',
      vermagic: '4.4.302+ SMP mod_unload',
    });
  },
);

it.skipIf(lacks('readelf'))('reads a small part of a large program', async () => {
  const bytes = readFileSync(process.execPath);
  let fetched = 0;
  const reader = {
    async read({ offset, size }) {
      fetched += size;
      return new Uint8Array(bytes.subarray(offset, offset + size));
    },
  };
  const elf = await readElf(
    { blob: 'node', offset: 0, size: bytes.length },
    readElfHeader(bytes),
    reader,
  );
  expect(elf.damage).toBeUndefined();
  expect(fetched).toBeLessThan(bytes.length / 200);
});

it.skipIf(lacks(DEBIAN_LIBS.armv7))(
  'says that a cut file is cut, and still knows its CPU',
  async () => {
    const bytes = new Uint8Array(readFileSync(join(DEBIAN_LIBS.armv7, 'libm.so.6')));
    expect(await read(bytes.slice(0, 9000))).toMatchObject({
      damage: 'is cut short',
      floatAbi: 'hard',
    });
  },
);

it('ends with a result on mutated files', async () => {
  const needs = {
    loader: '/lib/ld.so.1',
    runPath: '$ORIGIN',
    kernel: '3.2.0',
    versions: { 'libc.so.6': ['GLIBC_2.4', 'GLIBC_2.34'], 'libm.so.6': ['GLIBC_2.29'] },
  };
  const originals = [
    ...['x86_64', 'ppc'].map((cpu) => makeElf({ cpu, ...needs })),
    makeElf({ cpu: 'armv7', ...needs, armTags: { 6: 10, 10: 3, 12: 1 } }),
    makeElf({ vermagic: '4.4.302+' }),
  ];
  const place = fc.noBias(fc.integer({ min: 4, max: 900 }));
  const mutations = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
    maxLength: 40,
    size: 'max',
  });
  const outcomes = new Set();
  const property = fc.asyncProperty(
    fc.constantFrom(...originals),
    mutations,
    fc.option(place, { freq: 2 }),
    async (original, changes, cut) => {
      const bytes = original.slice(0, cut === null ? undefined : 52 + cut);
      for (const [offset, value] of changes) bytes[offset] = value;
      outcomes.add((await read(bytes)).damage);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 3000 });
  expect([...outcomes]).toEqual(
    expect.arrayContaining([undefined, 'is cut short', 'points outside itself']),
  );
});
