import { startsWithBytes } from './bytes';

export type Encoding = 'utf-8' | 'utf-8 with BOM' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** With LF line ends and no byte-order mark. */
  text: string;
  encoding: Encoding;
  hadCarriageReturns: boolean;
}

// Node 20 decodes windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  const characterOf = (byte: number) =>
    WINDOWS_1252_FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte);
  return Array.from(bytes, characterOf).join('');
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Text that is not all UTF-8. Where most of it is, as after one paste from an older file, that part stays UTF-8. */
function decodeLegacy(bytes: Uint8Array): string {
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const sequences = [...latin1.matchAll(UTF8_SEQUENCE)];
  const strayCount = latin1.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xff]/g, '').length;
  if (sequences.length <= strayCount) return decodeWindows1252(bytes);

  let [text, done] = ['', 0];
  for (const { index, 0: sequence } of sequences) {
    const decoded = strictUtf8(bytes.subarray(index, index + sequence.length));
    if (decoded === undefined) continue;
    text += decodeWindows1252(bytes.subarray(done, index)) + decoded;
    done = index + sequence.length;
  }
  return (text + decodeWindows1252(bytes.subarray(done))).replace(/^\ufeff/, '');
}

/** The text, if the bytes are exactly UTF-8; a byte-order mark is kept. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWithBytes(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWithBytes(bytes, [0xfe, 0xff])) return 'utf-16be';
  // Without a mark, ASCII at the start still shows the order by where its zero bytes fall.
  const [a, b, c, d] = bytes;
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array): [string, Encoding] {
  const order = utf16Order(bytes);
  if (order) return [new TextDecoder(order).decode(bytes), order];
  const text = strictUtf8(bytes);
  if (text === undefined) return [decodeLegacy(bytes), 'windows-1252'];
  return text.startsWith('\ufeff')
    ? [text.replace(/^\ufeff+/, ''), 'utf-8 with BOM']
    : [text, 'utf-8'];
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r+\n|\r/g, '\n');
}

/** The one way in for text that people save, whatever their editor did to it. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const [text, encoding] = decode(bytes);
  return { text: withUnixLineEnds(text), encoding, hadCarriageReturns: text.includes('\r') };
}

export function looksBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 8192);
  const order = utf16Order(start);
  return order ? new TextDecoder(order).decode(start).includes('\0') : start.includes(0);
}

/** One-based line and column of an offset. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const before = text.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** One shell word that means exactly this text. */
export function shellQuote(text: string): string {
  return /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** The wanted name, or else the first of `<prefix>2`, `<prefix>3` and so on that is not taken. */
export function freeName(
  wanted: string,
  isTaken: (name: string) => boolean,
  prefix = `${wanted}_`,
): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${prefix}${number}`;
  return name;
}

export function shortened(text: string, maxLength = 80): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}
