import { decodeText, strictUtf8 } from '../base/text';
import { BLOCK_BYTES, checksumOf, FIELDS, type Field } from './tar-format';

export interface TarHeader {
  readonly dialect: 'v7' | 'ustar' | 'gnu';
  readonly type: string;
  readonly path: string;
  readonly linkTarget: string;
  readonly mode: number;
  readonly size: number;
  readonly time: number;
  readonly usesBase256: boolean;
}

const ASCII_LIMIT = 0x80;

function fieldOf(block: Uint8Array, [offset, length]: Field): Uint8Array {
  return block.subarray(offset, offset + length);
}

/** Text up to the first NUL. Tar has no encoding, so what is not UTF-8 is taken as Windows wrote it. */
export function nameOf(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const name = end < 0 ? bytes : bytes.subarray(0, end);
  const isShortAscii = name.length <= BLOCK_BYTES && name.every((byte) => byte < ASCII_LIMIT);
  if (isShortAscii) return Reflect.apply(String.fromCharCode, undefined, name) as string;
  return strictUtf8(name) ?? decodeText(name).text;
}

function isBase256(block: Uint8Array, [offset]: Field): boolean {
  return (block[offset] ?? 0) >= 0x80;
}

/** NaN when the field holds no number. */
function numberOf(block: Uint8Array, field: Field): number {
  const bytes = fieldOf(block, field);
  if (isBase256(block, field)) {
    const isNegative = bytes[0] === 0xff;
    return isNegative ? -1 : bytes.subarray(1).reduce((value, byte) => value * 256 + byte, 0);
  }
  const digits = nameOf(bytes).trim();
  return /^[0-7]*$/.test(digits) ? parseInt(digits || '0', 8) : NaN;
}

function hasValidChecksum(block: Uint8Array): boolean {
  const stated = numberOf(block, FIELDS.checksum);
  // Some old writers summed signed bytes.
  const signed = () => checksumOf(new Int8Array(block.buffer, block.byteOffset, BLOCK_BYTES));
  return stated === checksumOf(block) || stated === signed();
}

function dialectOf(block: Uint8Array): TarHeader['dialect'] {
  const magic = nameOf(fieldOf(block, FIELDS.magic));
  if (magic === 'ustar') return 'ustar';
  return magic.startsWith('ustar ') ? 'gnu' : 'v7';
}

/** Undefined when the block is not a tar header. */
export function parseTarHeader(block: Uint8Array): TarHeader | undefined {
  if (block.length < BLOCK_BYTES || !hasValidChecksum(block)) return undefined;
  const size = numberOf(block, FIELDS.size);
  if (!Number.isSafeInteger(size) || size < 0) return undefined;

  const dialect = dialectOf(block);
  const name = nameOf(fieldOf(block, FIELDS.name));
  const prefix = dialect === 'ustar' ? nameOf(fieldOf(block, FIELDS.prefix)) : '';
  return {
    dialect,
    type: nameOf(fieldOf(block, FIELDS.type)) || '0',
    path: prefix ? `${prefix}/${name}` : name,
    linkTarget: nameOf(fieldOf(block, FIELDS.linkTarget)),
    mode: numberOf(block, FIELDS.mode) & 0o7777,
    size,
    time: Math.max(0, numberOf(block, FIELDS.time) || 0),
    usesBase256: [FIELDS.size, FIELDS.time, FIELDS.uid, FIELDS.gid].some((field) =>
      isBase256(block, field),
    ),
  };
}

/** Records of the form "LENGTH key=value\n"; undefined when they are malformed. */
export function parsePaxRecords(bytes: Uint8Array): Map<string, string> | undefined {
  const records = new Map<string, string>();
  for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
    const space = bytes.indexOf(0x20, start);
    const end = start + Number(nameOf(bytes.subarray(start, space)));
    const equals = bytes.indexOf(0x3d, space);
    if (space < 0 || !Number.isInteger(end) || end > bytes.length) return undefined;
    if (equals < 0 || equals >= end) return undefined;
    const key = nameOf(bytes.subarray(space + 1, equals));
    records.set(key, nameOf(bytes.subarray(equals + 1, end - 1)));
    start = end;
  }
  return records;
}
