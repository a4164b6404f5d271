import type { Bytes } from '../base/bytes';

// The block structure of DEFLATE (RFC 1951): enough to let one stream run on into the next.

const STORED = 0;
const FIXED = 1;
const MAX_STORED_BYTES = 0xffff;
const STORED_HEADER_BYTES = 5;
const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const MAX_CODE_BITS = 15;

// A table maps the next bits of a stream to how many of them one symbol takes, extra bits included.
const BIT_COUNT = 0x1f;
const IS_MATCH = 0x20;
const IS_END = 0x40;
const literalTable = new Uint8Array(1 << MAX_CODE_BITS);
const distanceTable = new Uint8Array(1 << MAX_CODE_BITS);
// This one holds the symbol above three bits of length.
const codeLengthTable = new Uint8Array(1 << 7);

function literalEntry(symbol: number): number {
  if (symbol < END_OF_BLOCK) return 0;
  if (symbol === END_OF_BLOCK) return IS_END;
  return IS_MATCH | (symbol < 265 || symbol === 285 ? 0 : (symbol - 261) >> 2);
}

const distanceEntry = (symbol: number) => Math.max(0, (symbol >> 1) - 1);
const codeLengthEntry = (symbol: number) => symbol << 3;

function reverseBits(code: number, length: number): number {
  let reversed = 0;
  for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
  return reversed;
}

/** Fills a table for a canonical Huffman code, and returns the mask that indexes it. */
function fillTable(table: Uint8Array, lengths: Uint8Array, entryOf: (symbol: number) => number) {
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  for (let length = 1, code = 0; length <= longest; length++, code <<= 1) {
    const half = 1 << (length - 1);
    table.copyWithin(half, 0, half);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length) table[reverseBits(code++, length)] = entryOf(symbol) + length;
    }
  }
  return (1 << longest) - 1;
}

const FIXED_LITERAL_LENGTHS = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
const FIXED_DISTANCE_LENGTHS = new Uint8Array(32).fill(5);

/** The position after a block's symbols. This loop is the whole cost of joining. */
function skipSymbols(view: DataView, start: number, literalMask: number, distanceMask: number) {
  let bit = start;
  for (;;) {
    const entry = literalTable[(view.getInt32(bit >> 3, true) >> (bit & 7)) & literalMask] ?? 0;
    bit += entry & BIT_COUNT;
    if (entry < IS_MATCH) continue;
    if (entry >= IS_END) return bit;
    bit += distanceTable[(view.getInt32(bit >> 3, true) >> (bit & 7)) & distanceMask] ?? 0;
  }
}

/** Steps over the blocks of a valid stream without producing their output. */
class BlockWalker {
  bit = 0;

  constructor(private readonly view: DataView) {}

  /** Returns whether the block was the last. */
  skipBlock(): boolean {
    const isLast = this.take(1) === 1;
    const type = this.take(2);
    if (type === STORED) {
      const header = (this.bit + 7) >> 3;
      this.bit = (header + 4 + this.view.getUint16(header, true)) * 8;
      return isLast;
    }
    const [literals, distances] =
      type === FIXED ? [FIXED_LITERAL_LENGTHS, FIXED_DISTANCE_LENGTHS] : this.takeCodeLengths();
    const literalMask = fillTable(literalTable, literals, literalEntry);
    const distanceMask = fillTable(distanceTable, distances, distanceEntry);
    this.bit = skipSymbols(this.view, this.bit, literalMask, distanceMask);
    return isLast;
  }

  private takeCodeLengths(): [Uint8Array, Uint8Array] {
    const literalCount = this.take(5) + 257;
    const lengths = new Uint8Array(literalCount + this.take(5) + 1);
    const ownLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, this.take(4) + 4)) {
      ownLengths[symbol] = this.take(3);
    }
    const mask = fillTable(codeLengthTable, ownLengths, codeLengthEntry);

    for (let index = 0; index < lengths.length;) {
      const entry = codeLengthTable[this.peek() & mask] ?? 0;
      const symbol = entry >> 3;
      this.bit += entry & 7;
      if (symbol < 16) lengths[index++] = symbol;
      else if (symbol === 17) index += 3 + this.take(3);
      else if (symbol === 18) index += 11 + this.take(7);
      else {
        const end = index + 3 + this.take(2);
        lengths.fill(lengths[index - 1] ?? 0, index, end);
        index = end;
      }
    }
    return [lengths.subarray(0, literalCount), lengths.subarray(literalCount)];
  }

  private peek(): number {
    return this.view.getInt32(this.bit >> 3, true) >> (this.bit & 7);
  }

  private take(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.bit += count;
    return value;
  }
}

/** In the spare buffer if that is large enough, so not always zeros. */
export function roomFor(length: number, spare?: ArrayBuffer): Bytes {
  return spare && spare.byteLength >= length
    ? new Uint8Array(spare, 0, length)
    : new Uint8Array(length);
}

/**
 * A finished stream changed so that another can follow it: its last block no longer says that it
 * is the last, and an empty stored block brings it to a byte boundary.
 */
export function leaveOpen(deflated: Uint8Array, spare?: ArrayBuffer): Bytes {
  const open = roomFor(deflated.length + STORED_HEADER_BYTES, spare).fill(0, deflated.length);
  open.set(deflated);
  const view = new DataView(open.buffer);
  const walker = new BlockWalker(view);
  let lastBlock = 0;
  while (!walker.skipBlock()) lastBlock = walker.bit;

  view.setUint8(lastBlock >> 3, view.getUint8(lastBlock >> 3) & ~(1 << (lastBlock & 7)));
  if (walker.bit % 8 === 0) return open.subarray(0, walker.bit / 8);
  // The bits after the end are zero already, which is the three-bit header of a stored block.
  const lengths = (walker.bit + 3 + 7) >> 3;
  view.setUint16(lengths + 2, 0xffff);
  return open.subarray(0, lengths + 4);
}

export const storedSizeOf = (size: number) =>
  size + Math.ceil(size / MAX_STORED_BYTES) * STORED_HEADER_BYTES;

/** The bytes uncompressed, as blocks that another stream can follow. */
export function storedBlocks(bytes: Uint8Array, spare?: ArrayBuffer): Bytes {
  const blocks = roomFor(storedSizeOf(bytes.length), spare);
  const view = new DataView(blocks.buffer);
  // The last block comes first, because the bytes may lie at the start of the spare buffer.
  for (let index = Math.ceil(bytes.length / MAX_STORED_BYTES) - 1; index >= 0; index--) {
    const data = bytes.subarray(index * MAX_STORED_BYTES, (index + 1) * MAX_STORED_BYTES);
    const header = index * (MAX_STORED_BYTES + STORED_HEADER_BYTES);
    blocks.set(data, header + STORED_HEADER_BYTES);
    view.setUint8(header, STORED);
    view.setUint16(header + 1, data.length, true);
    view.setUint16(header + 3, ~data.length, true);
  }
  return blocks;
}
