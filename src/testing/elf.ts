import { MACHINE } from '../elf/header';

/** Debian's own C libraries, one folder for each ABI. */
export const DEBIAN_LIBS = {
  x86_64: '/usr/lib/x86_64-linux-gnu',
  i686: '/usr/i686-linux-gnu/lib',
  armv8: '/usr/aarch64-linux-gnu/lib',
  armv7: '/usr/arm-linux-gnueabihf/lib',
  armv5: '/usr/arm-linux-gnueabi/lib',
  ppc: '/usr/powerpc-linux-gnu/lib',
};

const FORMATS = {
  x86_64: { machine: MACHINE.x86_64, bits: 64 },
  armv8: { machine: MACHINE.aarch64, bits: 64 },
  i686: { machine: MACHINE.i386, bits: 32 },
  armv7: { machine: MACHINE.arm, bits: 32, flags: 0x5000400 },
  armv5: { machine: MACHINE.arm, bits: 32, flags: 0x5000200 },
  ppc: { machine: MACHINE.powerPc, bits: 32, bigEndian: true },
  riscv: { machine: 243, bits: 64 },
};

/**
 * A small ELF file with the given needs, for those that no installed file has. `versions` maps a
 * library to its symbol versions; `armTags` maps ARM attribute tags to values.
 */
export function makeElf({
  cpu = 'x86_64',
  flags = FORMATS[cpu].flags ?? 0,
  library = false,
  loader,
  libraries = [],
  runPath,
  versions = {},
  kernel,
  vermagic,
  armTags,
  osAbi = 0,
} = {}) {
  const { machine, bits, bigEndian } = FORMATS[cpu];
  const number = (size) => (value) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bigEndian ? bytes.subarray(0, size).reverse() : bytes.subarray(0, size);
  };
  const [u16, u32, word] = [number(2), number(4), number(bits / 8)];
  const join = (...parts) => Buffer.concat(parts.flat(Infinity).map((part) => Buffer.from(part)));

  let file = Buffer.alloc(64);
  const place = (...parts) => {
    const [offset, bytes] = [file.length, join(parts)];
    file = join(file, bytes, Buffer.alloc(-bytes.length & 7));
    return { offset, size: bytes.length };
  };
  // Everything after the header counts as the string table.
  const text = (value) => place(`${value}\0`).offset - 64;

  const segments = [];
  if (loader) segments.push([3, place(`${loader}\0`)]);
  if (kernel)
    segments.push([4, place([4, 16, 1].map(u32), 'GNU\0', [0, ...kernel.split('.')].map(u32))]);
  const needed = Object.entries(versions);
  const tags = [...new Set([...libraries, ...Object.keys(versions)])].map((name) => [
    1,
    text(name),
  ]);
  if (runPath) tags.push([29, text(runPath)]);
  if (needed.length > 0) {
    const records = needed.map(([name, list], index) => [
      [
        u16(1),
        u16(list.length),
        u32(text(name)),
        u32(16),
        u32(index + 1 < needed.length ? 16 * (list.length + 1) : 0),
      ],
      list.map((version, at) => [
        u32(0),
        u32(0),
        u32(text(version)),
        u32(at + 1 < list.length ? 16 : 0),
      ]),
    ]);
    tags.push([0x6ffffffe, place(records).offset]);
  }
  if (tags.length > 0)
    segments.push([2, place([...tags, [5, 64], [10, file.length - 64], [0, 0]].flat().map(word))]);
  segments.push([1, { offset: 0, size: file.length }]);

  const sections = [[0, 3, place('\0.modinfo\0')]];
  if (vermagic) sections.push([1, 1, place(`license=GPL\0vermagic=${vermagic}\0`)]);
  if (armTags) {
    const pairs = Uint8Array.from(Object.entries(armTags).flat(), Number);
    const attributes = join('\x01', u32(5 + pairs.length), pairs);
    sections.push([0, 0x70000003, place('A', u32(10 + attributes.length), 'aeabi\0', attributes)]);
  }

  const segmentRow = ([type, { offset, size }]) => {
    const extent = [offset, offset, offset, size, size].map(word);
    return bits === 64
      ? [u32(type), u32(4), extent, word(4)]
      : [u32(type), extent, u32(4), word(4)];
  };
  const sectionRow = ([name, type, { offset, size }]) => [
    u32(name),
    u32(type),
    [0, 0, offset, size].map(word),
    u32(0),
    u32(0),
    word(1),
    word(0),
  ];
  const tables = [place(segments.map(segmentRow)), place(sections.map(sectionRow))];
  const [headerSize, segmentSize, sectionSize] = bits === 64 ? [64, 56, 64] : [52, 32, 40];
  join(
    Uint8Array.of(
      0x7f,
      0x45,
      0x4c,
      0x46,
      bits / 32,
      bigEndian ? 2 : 1,
      1,
      osAbi,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
    ),
    [u16(vermagic ? 1 : library ? 3 : 2), u16(machine), u32(1), word(0)],
    [tables.map(({ offset }) => word(offset)), u32(flags)],
    [headerSize, segmentSize, segments.length, sectionSize, sections.length, 0].map(u16),
  ).copy(file);
  return new Uint8Array(file);
}

/** A program that needs this version of glibc. */
export const needingGlibc = (version, cpu = 'x86_64') =>
  makeElf({ cpu, versions: { 'libc.so.6': ['GLIBC_2.4', `GLIBC_${version}`] } });
