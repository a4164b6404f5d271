import { DamagedElf, textUpToNul, type ElfPages } from './pages';

const PT = { load: 1, dynamic: 2, interp: 3, note: 4 };
const DT = { end: 0, needed: 1, strtab: 5, soname: 14, rpath: 15, runpath: 29 };
const DT_FLAGS_1 = 0x6ffffffb;
const DT_VERNEED = 0x6ffffffe;
const DF_1_PIE = 0x08000000;
const VER_FLG_WEAK = 2;
const NT_GNU_ABI_TAG = 1;
const MAX_RECORDS = 2000;
const MAX_NOTE_BYTES = 4096;

interface Segment {
  type: number;
  offset: number;
  address: number;
  size: number;
}

/** A symbol version without which the loader refuses the file, such as `GLIBC_2.34`. */
interface VersionNeed {
  library: string;
  version: string;
}

/** What the kernel and the dynamic loader read. */
export interface Linking {
  loader?: string;
  soname?: string;
  libraries: string[];
  runPaths: string[];
  versions: VersionNeed[];
  /** As the C library noted it, such as `3.2.0`. */
  minimumKernel?: string;
  /** A program that is laid out like a library. */
  isPositionIndependent?: boolean;
}

async function readSegments(pages: ElfPages): Promise<Segment[]> {
  const is64 = pages.header.bits === 64;
  const header = await pages.fields(0, is64 ? 64 : 52);
  const [rowBytes, count] = [header.u16(is64 ? 54 : 42), header.u16(is64 ? 56 : 44)];
  const rows = await pages.rows(header.word(28, 32), count, rowBytes, is64 ? 56 : 32);
  return rows.map((row) => {
    const [offset, address, size] = [row.word(4, 8), row.word(8, 16), row.word(16, 32)];
    return { type: row.u32(0), offset, address, size };
  });
}

async function readMinimumKernel(pages: ElfPages, notes: Segment[]): Promise<string | undefined> {
  const padded = (length: number) => Math.ceil(length / 4) * 4;
  for (const { offset, size } of notes.slice(0, MAX_RECORDS)) {
    const note = await pages.fields(offset, Math.min(size, MAX_NOTE_BYTES));
    for (let at = 0; at + 32 <= note.bytes.length;) {
      const isAbiTag =
        note.u32(at + 8) === NT_GNU_ABI_TAG && textUpToNul(note.bytes, at + 12) === 'GNU';
      if (isAbiTag) return [20, 24, 28].map((field) => note.u32(at + field)).join('.');
      at += 12 + padded(note.u32(at)) + padded(note.u32(at + 4));
    }
  }
  return undefined;
}

async function readTags(pages: ElfPages, { offset, size }: Segment): Promise<[number, number][]> {
  const rowBytes = pages.header.bits / 4;
  const count = Math.min(Math.floor(size / rowBytes), MAX_RECORDS);
  const rows = await pages.rows(offset, count, rowBytes, rowBytes);
  const tags = rows.map((row): [number, number] => [row.word(0, 0), row.word(4, 8)]);
  const end = tags.findIndex(([tag]) => tag === DT.end);
  return end < 0 ? tags : tags.slice(0, end);
}

/** A chain of libraries, each with a chain of versions. Every link is an offset from its own record. */
async function readVersionNeeds(pages: ElfPages, start: number, strings: number) {
  let records = 0;
  async function* chain(first: number) {
    for (let at = first, next = 1; next > 0; at += next) {
      if (++records > MAX_RECORDS) throw new DamagedElf('has an endless list of symbol versions');
      const record = await pages.fields(at, 16);
      yield { at, record };
      next = record.u32(12);
    }
  }

  const needs: VersionNeed[] = [];
  for await (const { at, record } of chain(start)) {
    const library = await pages.string(strings + record.u32(4));
    for await (const { record: entry } of chain(at + record.u32(8))) {
      if (entry.u16(4) & VER_FLG_WEAK) continue;
      needs.push({ library, version: await pages.string(strings + entry.u32(8)) });
    }
  }
  return needs;
}

async function readDynamic(pages: ElfPages, dynamic: Segment, loads: Segment[]): Promise<Linking> {
  const tags = await readTags(pages, dynamic);
  const valuesOf = (wanted: number) =>
    tags.flatMap(([tag, value]) => (tag === wanted ? value : []));
  const offsetOf = (address = -1) => {
    const load = loads.find(
      (part) => address >= part.address && address < part.address + part.size,
    );
    if (!load) throw new DamagedElf('points outside itself');
    return address - load.address + load.offset;
  };
  const strings = () => offsetOf(valuesOf(DT.strtab)[0]);
  const stringsOf = async (tag: number) => {
    const texts: string[] = [];
    for (const value of valuesOf(tag)) texts.push(await pages.string(strings() + value));
    return texts;
  };

  const [versions] = valuesOf(DT_VERNEED);
  // The loader ignores the older tag when the newer one is there.
  const runPaths = await stringsOf(valuesOf(DT.runpath).length > 0 ? DT.runpath : DT.rpath);
  return {
    soname: (await stringsOf(DT.soname))[0],
    libraries: await stringsOf(DT.needed),
    runPaths: runPaths.flatMap((list) => list.split(':')).filter(Boolean),
    versions: versions ? await readVersionNeeds(pages, offsetOf(versions), strings()) : [],
    isPositionIndependent: valuesOf(DT_FLAGS_1).some((flags) => flags & DF_1_PIE),
  };
}

/** Goes by the program headers, as the loader does, so it works on files that have no sections. */
export async function readLinking(pages: ElfPages): Promise<Linking> {
  const segments = await readSegments(pages);
  // A file of debugging symbols keeps its segments, but empty.
  const ofType = (type: number) => segments.filter((part) => part.type === type && part.size > 0);
  const loads = ofType(PT.load);
  if (loads.some(({ offset, size }) => offset + size > pages.size))
    throw new DamagedElf('is cut short');

  const [[dynamic], [interpreter]] = [ofType(PT.dynamic), ofType(PT.interp)];
  return {
    ...(dynamic
      ? await readDynamic(pages, dynamic, loads)
      : { libraries: [], runPaths: [], versions: [] }),
    loader: interpreter && (await pages.string(interpreter.offset)),
    minimumKernel: await readMinimumKernel(pages, ofType(PT.note)),
  };
}
