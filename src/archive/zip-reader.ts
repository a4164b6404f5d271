import { collectBytes, type Bytes } from '../base/bytes';
import { readBytes, sizeOf, sliceContent, streamContents, type Content } from '../base/content';
import { FOLDER, PLAIN_MODE, type Entry } from '../base/entry';
import { InputError } from '../base/errors';
import { pathProblem } from '../base/paths';
import { strictUtf8 } from '../base/text';
import { windowedReader } from '../base/windowed-reader';
import { cutOff, inflate } from './decompress';
import { createHash } from './hashes';
import type { UnpackContext } from './unpack';

const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
};
const BYTES = {
  local: 30,
  central: 46,
  end: 22,
  end64: 56,
  locator64: 20,
  maxComment: 0xffff,
  maxLink: 4096,
};
const METHOD = { stored: 0, deflated: 8 };
const FILE_TYPE = { mask: 0o170000, link: 0o120000 };
const IN_ZIP64_FIELD = 0xffffffff;
const UNIX = 3;
// The upper half of code page 437, which a zip means unless its names are UTF-8.
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

type Read = (offset: number, length: number) => Promise<DataView>;

const bytesOf = (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
const uint64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true));
const decodeName = (bytes: Uint8Array) =>
  strictUtf8(bytes) ??
  Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');

async function findDirectory(
  read: Read,
  size: number,
): Promise<{ count: number; offset: number } | undefined> {
  const length = Math.min(size, BYTES.end + BYTES.maxComment + BYTES.locator64);
  const tail = await read(size - length, length);
  let at = length - BYTES.end;
  while (at >= 0 && tail.getUint32(at, true) !== SIGNATURE.end) at--;
  if (at < 0) return undefined;
  const locator = at - BYTES.locator64;
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURE.locator64) {
    return { count: tail.getUint16(at + 10, true), offset: tail.getUint32(at + 16, true) };
  }
  const end = await read(uint64(tail, locator + 8), BYTES.end64);
  return end.getUint32(0, true) === SIGNATURE.end64
    ? { count: uint64(end, 32), offset: uint64(end, 48) }
    : undefined;
}

/** Each value that did not fit in 32 bits, from the ZIP64 extra field. */
function widened(values: number[], extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    let next = at - 4;
    return values.map((value) =>
      value === IN_ZIP64_FIELD && (next += 8) + 8 <= extra.byteLength ? uint64(extra, next) : value,
    );
  }
  return values;
}

async function readRecord(read: Read, at: number) {
  const fixed = await read(at, BYTES.central);
  if (fixed.getUint32(0, true) !== SIGNATURE.central) return undefined;
  const [nameLength = 0, extraLength = 0, commentLength = 0] = [28, 30, 32].map((field) =>
    fixed.getUint16(field, true),
  );
  const spelled = decodeName(bytesOf(await read(at + BYTES.central, nameLength)));
  const extra = await read(at + BYTES.central + nameLength, extraLength);
  const [size = 0, packedSize = 0, offset = 0] = widened(
    [24, 20, 42].map((field) => fixed.getUint32(field, true)),
    extra,
  );
  const isUnix = fixed.getUint8(5) === UNIX;
  return {
    // Some Windows tools write backslashes between folders.
    spelled: isUnix ? spelled : spelled.replaceAll('\\', '/'),
    unixMode: isUnix ? fixed.getUint16(40, true) : 0,
    isEncrypted: (fixed.getUint16(8, true) & 1) === 1,
    method: fixed.getUint16(10, true),
    crc: fixed.getUint32(16, true),
    ...{ size, packedSize, offset },
    next: at + BYTES.central + nameLength + extraLength + commentLength,
  };
}

type ZipRecord = NonNullable<Awaited<ReturnType<typeof readRecord>>> & { path: string };

async function readDirectory(
  read: Read,
  size: number,
  name: string,
  { allowance }: UnpackContext,
): Promise<ZipRecord[]> {
  const directory = await findDirectory(read, size);
  if (!directory) throw cutOff(name);
  allowance.spendEntries(directory.count, name);
  const records: ZipRecord[] = [];
  for (let [left, at] = [directory.count, directory.offset]; left > 0; left--) {
    const record = await readRecord(read, at);
    if (!record) throw new InputError(`${name} is damaged: its list of files cannot be read.`);
    at = record.next;
    const path = record.spelled.replace(/^(\.\/)+|\/$/g, '');
    if (path === '') continue;
    const problem = pathProblem(path);
    if (problem) throw new InputError(`${name} has an unsafe member: ${problem}`);
    if (record.isEncrypted)
      throw new InputError(`${name} is protected by a password. Unpack it first.`);
    if (!Object.values(METHOD).includes(record.method)) {
      throw new InputError(
        `${name} packs "${path}" by a method other than deflate. Unpack it first.`,
      );
    }
    allowance.spendBytes(record.size, name);
    records.push({ ...record, path });
  }
  return records.sort((a, b) => a.offset - b.offset);
}

/** Unpacks into the store, keeping modes and links. JSZip would hold the whole archive in memory. */
export async function readZip(
  zip: Content,
  name: string,
  context: UnpackContext,
): Promise<Entry[]> {
  const { store, signal, onProgress } = context;
  const [zipSize, reader, crc32] = [
    sizeOf(zip),
    windowedReader(store, zip),
    await createHash('crc32'),
  ];
  const read: Read = async (offset, length) => {
    if (offset + length > zipSize) throw cutOff(name);
    const bytes = await readBytes(sliceContent(zip, offset, offset + length), reader);
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  };

  async function* contentOf({
    path,
    offset,
    method,
    size,
    packedSize,
    crc,
  }: ZipRecord): AsyncGenerator<Bytes> {
    const damaged = () =>
      new InputError(`${name} is damaged: "${path}" does not match its checksum.`);
    const local = await read(offset, BYTES.local);
    if (local.getUint32(0, true) !== SIGNATURE.local) throw damaged();
    const start = offset + BYTES.local + local.getUint16(26, true) + local.getUint16(28, true);
    const packed = streamContents([sliceContent(zip, start, start + packedSize)], reader);
    let unpackedSize = 0;
    for await (const chunk of method === METHOD.stored
      ? packed
      : inflate(packed, 'raw', name, size)) {
      signal?.throwIfAborted();
      // The stated size is what the limit was checked against.
      if ((unpackedSize += chunk.length) > size) throw damaged();
      crc32.update(chunk);
      yield chunk;
    }
    if (unpackedSize !== size || parseInt(crc32.finish(), 16) !== crc) throw damaged();
  }

  const entries: Entry[] = [];
  const files: ZipRecord[] = [];
  for (const record of await readDirectory(read, zipSize, name, context)) {
    const { path, spelled, unixMode, size } = record;
    if (spelled.endsWith('/'))
      entries.push({ path, type: 'folder', mode: unixMode & 0o7777 || FOLDER.mode });
    else if ((unixMode & FILE_TYPE.mask) !== FILE_TYPE.link || size > BYTES.maxLink)
      files.push(record);
    else
      entries.push({
        path,
        type: 'link',
        target: decodeName(await collectBytes(contentOf(record))),
      });
  }

  async function* allContents() {
    let reported = -1;
    for (const record of files) {
      const percent = Math.floor((100 * record.offset) / zipSize);
      if (percent > reported)
        onProgress?.({ label: `Unpacking ${name}`, fraction: (reported = percent) / 100 });
      yield* contentOf(record);
    }
  }
  const pack = await store.write(allContents());
  let offset = 0;
  for (const { path, unixMode, size } of files) {
    entries.push({
      path,
      type: 'file',
      mode: unixMode & 0o7777 || PLAIN_MODE,
      content: sliceContent(pack, offset, (offset += size)),
    });
  }
  return entries;
}
