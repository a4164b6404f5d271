import { concatBytes, utf8, type Bytes } from '../base/bytes';
import { sizeOf, streamContents, type Content, type ContentReader } from '../base/content';
import type { JobControl } from '../base/job';
import { createHash } from './hashes';
import { batchingReader } from './small-contents';

export interface ZipFile {
  readonly path: string;
  readonly mode: number;
  /** The file's bytes are these, joined. */
  readonly contents: readonly Content[];
}

export interface MeasuredZipFile extends ZipFile {
  readonly crc: number;
}

type Field = readonly [byteCount: 2 | 4 | 8, value: number];

const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
  end: 0x06054b50,
};
const [MAX_16, MAX_32] = [0xffff, 0xffffffff];
const [PLAIN_VERSION, ZIP64_VERSION] = [10, 45];
const MADE_ON_UNIX = 0x0300;
const UTF8_NAMES = 0x0800;
export const REGULAR_FILE = 0o100000;
const [FIRST_DAY, LAST_DAY] = [Date.UTC(1980, 0, 1), Date.UTC(2107, 11, 31)];

const u16 = (value: number): Field => [2, value];
/** A value that is too large becomes the mark that sends readers to the ZIP64 records. */
const u32 = (value: number): Field => [4, Math.min(value, MAX_32)];
const u64 = (value: number): Field => [8, value];

function encode(...fields: Field[]): Bytes {
  const view = new DataView(new ArrayBuffer(fields.reduce((sum, [count]) => sum + count, 0)));
  let offset = 0;
  for (const [count, value] of fields) {
    if (count === 2) view.setUint16(offset, Math.min(value, MAX_16), true);
    else if (count === 4) view.setUint32(offset, value, true);
    else view.setBigUint64(offset, BigInt(value), true);
    offset += count;
  }
  return new Uint8Array(view.buffer);
}

function dosTime(seconds: number): Field[] {
  const date = new Date(Math.min(Math.max(seconds * 1000, FIRST_DAY), LAST_DAY));
  const year = date.getUTCFullYear() - 1980;
  return [
    u16((date.getUTCHours() << 11) | (date.getUTCMinutes() << 5) | (date.getUTCSeconds() >> 1)),
    u16((year << 9) | ((date.getUTCMonth() + 1) << 5) | date.getUTCDate()),
  ];
}

function zip64Extra(values: number[]): Bytes {
  const large = values.filter((value) => value >= MAX_32);
  return large.length ? encode(u16(1), u16(8 * large.length), ...large.map(u64)) : encode();
}

function headersOf(file: MeasuredZipFile, size: number, offset: number, time: Field[]) {
  const name = utf8(file.path);
  const version = Math.max(size, offset) >= MAX_32 ? ZIP64_VERSION : PLAIN_VERSION;
  const shared = [u16(version), u16(UTF8_NAMES), u16(0), ...time, u32(file.crc)];
  shared.push(u32(size), u32(size), u16(name.length));
  const [localExtra, centralExtra] = [zip64Extra([size, size]), zip64Extra([size, size, offset])];
  const local = encode(u32(SIGNATURE.local), ...shared, u16(localExtra.length));
  const central = encode(
    ...[u32(SIGNATURE.central), u16(MADE_ON_UNIX | version), ...shared, u16(centralExtra.length)],
    ...[u16(0), u16(0), u16(0), u32((REGULAR_FILE | file.mode) * 0x10000), u32(offset)],
  );
  return {
    local: concatBytes([local, name, localExtra]),
    central: concatBytes([central, name, centralExtra]),
  };
}

function endRecords(count: number, size: number, offset: number): Bytes {
  const end = encode(
    ...[u32(SIGNATURE.end), u16(0), u16(0), u16(count), u16(count), u32(size), u32(offset), u16(0)],
  );
  if (count < MAX_16 && offset + size < MAX_32) return end;
  const end64 = encode(
    ...[u32(SIGNATURE.end64), u64(44), u16(ZIP64_VERSION), u16(ZIP64_VERSION), u32(0), u32(0)],
    ...[u64(count), u64(count), u64(size), u64(offset)],
  );
  const locator = encode(u32(SIGNATURE.locator64), u32(0), u64(offset + size), u32(1));
  return concatBytes([end64, locator, end]);
}

const totalSize = ({ contents }: ZipFile) =>
  contents.reduce((sum, content) => sum + sizeOf(content), 0);

/**
 * An uncompressed zip as the contents to join, of any size. JSZip would hold all of it in memory,
 * and stops at 4 GiB. `time` is in seconds.
 */
export function zipContents(files: readonly MeasuredZipFile[], time: number): Content[] {
  const contents: Content[] = [];
  const directory: Bytes[] = [];
  const stamp = dosTime(time);
  let offset = 0;
  for (const file of files) {
    const size = totalSize(file);
    const { local, central } = headersOf(file, size, offset, stamp);
    contents.push(local, ...file.contents);
    directory.push(central);
    offset += local.length + size;
  }
  const joined = concatBytes(directory);
  return [...contents, joined, endRecords(files.length, joined.length, offset)];
}

/** Reads each file once, for its CRC-32. */
export async function measureZipFiles(
  files: readonly ZipFile[],
  reader: ContentReader,
  { signal, onProgress }: JobControl = {},
): Promise<MeasuredZipFile[]> {
  const hash = await createHash('crc32');
  const total = files.reduce((sum, file) => sum + totalSize(file), 0);
  const measured: MeasuredZipFile[] = [];
  const batching = batchingReader(
    files.flatMap(({ contents }) => contents),
    reader,
  );
  let done = 0;
  for (const file of files) {
    for await (const chunk of streamContents(file.contents, batching)) {
      signal?.throwIfAborted();
      hash.update(chunk);
      done += chunk.length;
      onProgress?.({ label: 'Making the zip', fraction: done / (total || 1) });
    }
    measured.push({ ...file, crc: parseInt(hash.finish(), 16) });
  }
  return measured;
}
