import { utf8, type Bytes } from '../../../base/bytes';
import { InputError } from '../../../base/errors';
import { decodeText, looksBinary, type Encoding } from '../../../base/text';

export interface TextFile {
  /** With LF line ends and no byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasCarriageReturns: boolean;
  /** Edited text in the file's own encoding and line ends. */
  encode(text: string): Bytes;
}

const LINE_END = /\r*\n|\r/g;
const BYTE_ORDER_MARK = '\ufeff';

function encodeUtf16(text: string, isLittleEndian: boolean): Bytes {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Every byte stands for one character, so text in any other code page also survives an edit. */
function encodeWindows1252(text: string): Bytes {
  const upperHalf = decodeText(new Uint8Array(128).map((_, index) => 128 + index)).text;
  return Uint8Array.from(text, (character) => {
    if (character < '\x80') return character.charCodeAt(0);
    if (upperHalf.includes(character)) return 128 + upperHalf.indexOf(character);
    throw new InputError(`This file's encoding has no "${character}". Convert it to UTF-8 first.`);
  });
}

const ENCODERS: Record<Encoding, (text: string) => Bytes> = {
  'utf-8': utf8,
  'utf-8 with BOM': utf8,
  'utf-16le': (text) => encodeUtf16(text, true),
  'utf-16be': (text) => encodeUtf16(text, false),
  'windows-1252': encodeWindows1252,
};

/** A line that was there keeps its end; a new or changed line gets the file's usual one. */
function restoreLineEnds(text: string, original: string, lines: readonly string[]): string {
  const ends = original.match(LINE_END) ?? [];
  const counts = new Map<string, number>();
  const endsByLine = new Map<string | undefined, string[]>();
  for (const [index, end] of [...ends.entries()].reverse()) {
    counts.set(end, (counts.get(end) ?? 0) + 1);
    if (!endsByLine.get(lines[index])?.push(end)) endsByLine.set(lines[index], [end]);
  }
  const usual = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '\n';
  return text.replace(/([^\n]*)\n|[^\n]+$/g, (rest, line?: string) =>
    line === undefined ? rest : line + (endsByLine.get(line)?.pop() ?? usual),
  );
}

/** Undefined for a file that is not text. */
export function openTextFile(bytes: Bytes): TextFile | undefined {
  if (looksBinary(bytes)) return undefined;
  const { text, encoding, hadCarriageReturns } = decodeText(bytes);
  return {
    text,
    encoding,
    hasCarriageReturns: hadCarriageReturns,
    encode(edited) {
      if (edited === text) return bytes;
      const original = new TextDecoder(encoding.replace(' with BOM', ''), {
        ignoreBOM: true,
      }).decode(bytes);
      const mark = original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
      const body = hadCarriageReturns
        ? restoreLineEnds(edited, original, text.split('\n'))
        : edited;
      return ENCODERS[encoding](mark + body);
    },
  };
}
