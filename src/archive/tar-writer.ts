import { concatBytes, utf8, type Bytes } from '../base/bytes';
import { sizeOf, type Content } from '../base/content';
import type { Entry } from '../base/entry';
import {
  BLOCK_BYTES,
  checksumOf,
  FIELDS,
  GNU_MAGIC,
  paddingOf,
  TYPE_FLAGS,
  USTAR_MAGIC,
  type Field,
} from './tar-format';

export const END_OF_ARCHIVE_BYTES = 2 * BLOCK_BYTES;

const SLASH = 0x2f;
const NONE = new Uint8Array();

interface Header {
  type: string;
  name: Uint8Array;
  prefix?: Uint8Array;
  linkTarget?: Uint8Array;
  mode: number;
  size: number;
  time: number;
  magic: string;
}

function putAscii(block: Bytes, [offset]: Field, text: string): void {
  for (let index = 0; index < text.length; index++) block[offset + index] = text.charCodeAt(index);
}

function putBytes(block: Bytes, [offset, length]: Field, bytes: Uint8Array): void {
  block.set(bytes.subarray(0, length), offset);
}

/** Octal where it fits; from 8 GiB up, GNU's base 256. */
function putNumber(block: Bytes, field: Field, value: number): void {
  const [offset, length] = field;
  const octal = value.toString(8).padStart(length - 1, '0');
  if (octal.length < length) return putAscii(block, field, octal);
  block[offset] = 0x80;
  new DataView(block.buffer).setBigUint64(offset + length - 8, BigInt(value));
}

function encodeHeader(header: Header): Bytes {
  const block = new Uint8Array(BLOCK_BYTES);
  putBytes(block, FIELDS.name, header.name);
  putBytes(block, FIELDS.prefix, header.prefix ?? NONE);
  putBytes(block, FIELDS.linkTarget, header.linkTarget ?? NONE);
  putNumber(block, FIELDS.mode, header.mode & 0o7777);
  putNumber(block, FIELDS.size, header.size);
  putNumber(block, FIELDS.time, header.time);
  for (const field of [FIELDS.uid, FIELDS.gid, FIELDS.deviceMajor, FIELDS.deviceMinor]) {
    putAscii(block, field, '0000000');
  }
  putAscii(block, FIELDS.type, header.type);
  putAscii(block, FIELDS.magic, header.magic);
  putAscii(block, FIELDS.user, 'root');
  putAscii(block, FIELDS.group, 'root');
  putAscii(block, FIELDS.checksum, `${checksumOf(block).toString(8).padStart(6, '0')}\0 `);
  return block;
}

/** The name as ustar's two fields, if a slash lets it fit. */
function splitName(name: Uint8Array): Pick<Header, 'name' | 'prefix'> | undefined {
  const [, nameLimit] = FIELDS.name;
  const [, prefixLimit] = FIELDS.prefix;
  if (name.length <= nameLimit) return { name };
  const slash = name.indexOf(SLASH, name.length - nameLimit - 1);
  if (slash <= 0 || slash > prefixLimit || slash === name.length - 1) return undefined;
  return { prefix: name.subarray(0, slash), name: name.subarray(slash + 1) };
}

function longRecord(type: string, text: Uint8Array): Uint8Array[] {
  const size = text.length + 1;
  const name = utf8('././@LongLink');
  const header = encodeHeader({ type, name, mode: 0o644, size, time: 0, magic: GNU_MAGIC });
  return [header, text, new Uint8Array(1 + paddingOf(size))];
}

/** All that precedes a member's bytes. Never pax, which DSM may refuse. */
export function tarHeader(entry: Entry, time: number): Bytes {
  const name = utf8(entry.type === 'folder' ? `${entry.path}/` : entry.path);
  const linkTarget = entry.type === 'link' ? utf8(entry.target) : NONE;
  const hasLongTarget = linkTarget.length > FIELDS.linkTarget[1];
  const split = splitName(name);
  const header = encodeHeader({
    ...(split ?? { name }),
    type: TYPE_FLAGS[entry.type],
    linkTarget,
    mode: entry.type === 'link' ? 0o777 : entry.mode,
    size: entry.type === 'file' ? sizeOf(entry.content) : 0,
    time,
    magic: split ? USTAR_MAGIC : GNU_MAGIC,
  });
  if (split && !hasLongTarget) return header;
  return concatBytes([
    ...(hasLongTarget ? longRecord(TYPE_FLAGS.longTarget, linkTarget) : []),
    ...(split ? [] : longRecord(TYPE_FLAGS.longName, name)),
    header,
  ]);
}

/** A tar archive as the contents to join. No stored file is read or copied. */
export function tarContents(entries: Iterable<Entry>, time: number): Content[] {
  const contents: Content[] = [];
  for (const entry of entries) {
    contents.push(tarHeader(entry, time));
    if (entry.type !== 'file') continue;
    const size = sizeOf(entry.content);
    if (size > 0) contents.push(entry.content);
    if (paddingOf(size) > 0) contents.push(new Uint8Array(paddingOf(size)));
  }
  contents.push(new Uint8Array(END_OF_ARCHIVE_BYTES));
  return contents;
}
