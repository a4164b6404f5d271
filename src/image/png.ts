import { encode } from 'fast-png';
import { Inflate } from 'pako';
import { startsWithBytes, type Bytes } from '../base/bytes';
import { InputError } from '../base/errors';
import { blankRaster, checkDimensions, type Dimensions, type Raster } from './raster';

// fast-png only writes here: its reader garbles interlaced images of under 8 bits, inflates
// without a bound, and accepts pixel data that is cut short.

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
export const PNG_HEADER_BYTES = 33;
const INDEXED = 3;

const COLOUR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

type Grid = readonly [left: number, top: number, stepX: number, stepY: number];
const WHOLE: Grid[] = [[0, 0, 1, 1]];
const ADAM7: Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const damaged = (why: string) => new InputError(`The PNG image is damaged: ${why}.`);
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const typeAt = (png: Uint8Array, offset: number) =>
  String.fromCharCode(...png.subarray(offset + 4, offset + 8));

export function isPng(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, SIGNATURE);
}

/** The size that the header states, or undefined when these bytes do not start as a PNG does. */
export function pngDimensions(png: Uint8Array): Dimensions | undefined {
  if (!isPng(png) || png.length < PNG_HEADER_BYTES || typeAt(png, 8) !== 'IHDR') return undefined;
  return { width: viewOf(png).getUint32(16), height: viewOf(png).getUint32(20) };
}

function readHeader(png: Uint8Array) {
  if (!isPng(png)) throw new InputError('The image is not a PNG.');
  const dimensions = pngDimensions(png);
  if (!dimensions) throw damaged('its header is missing');
  checkDimensions(dimensions);
  const [depth = 0, colourType = 0, , , interlace] = png.subarray(24);
  const { channels, depths } = COLOUR_TYPES[colourType] ?? { channels: 0, depths: [] };
  if (!depths.includes(depth)) throw damaged('its colour format is unknown');
  const passes = (interlace ? ADAM7 : WHOLE).flatMap((grid) => {
    const columns = Math.ceil((dimensions.width - grid[0]) / grid[2]);
    const rows = Math.ceil((dimensions.height - grid[1]) / grid[3]);
    const rowBytes = Math.ceil((columns * channels * depth) / 8);
    return columns > 0 && rows > 0 ? [{ grid, columns, rows, rowBytes }] : [];
  });
  return { ...dimensions, depth, channels, isIndexed: colourType === INDEXED, passes };
}

type Header = ReturnType<typeof readHeader>;

function readChunks(png: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let offset = SIGNATURE.length; !chunks.has('IEND');) {
    const end = offset + 12 + (offset + 4 > png.length ? 0 : viewOf(png).getUint32(offset));
    if (end > png.length) throw damaged('it is cut short');
    const type = typeAt(png, offset);
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(png.subarray(offset + 8, end - 4));
    offset = end;
  }
  return chunks;
}

function inflateExactly(parts: readonly Uint8Array[], size: number): Uint8Array {
  const inflated = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate();
  inflater.onData = (chunk: Uint8Array) => {
    if (filled + chunk.length > size) throw damaged('it holds more pixels than it declares');
    inflated.set(chunk, filled);
    filled += chunk.length;
  };
  for (const part of parts) inflater.push(part);
  if (inflater.err || filled < size) throw damaged('its pixels cannot be read');
  return inflated;
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, stride: number): void {
  if (filter > 4) throw damaged('a row has an unknown filter');
  if (filter === 0) return;
  for (let index = 0; index < row.length; index++) {
    const left = index < stride ? 0 : (row[index - stride] ?? 0);
    const above = previous[index] ?? 0;
    let predicted = filter === 1 ? left : above;
    if (filter === 3) predicted = (left + above) >> 1;
    if (filter === 4) {
      predicted = paeth(left, above, index < stride ? 0 : (previous[index - stride] ?? 0));
    }
    row[index] = (row[index] ?? 0) + predicted;
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index] ?? 0;
  if (depth === 16) return (row[index * 2] ?? 0) * 256 + (row[index * 2 + 1] ?? 0);
  const bit = index * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

type PixelCopier = (row: Uint8Array, column: number, offset: number) => void;

function pixelCopier(header: Header, chunks: Map<string, Uint8Array[]>, { data }: Raster) {
  const { depth, channels } = header;
  const palette = chunks.get('PLTE')?.[0] ?? new Uint8Array();
  const transparency = chunks.get('tRNS')?.[0];

  const copyIndexed: PixelCopier = (row, column, offset) => {
    const index = sampleAt(row, column, depth);
    if (index * 3 + 3 > palette.length) throw damaged('a colour is missing from its palette');
    for (let part = 0; part < 3; part++) data[offset + part] = palette[index * 3 + part] ?? 0;
    data[offset + 3] = transparency?.[index] ?? 255;
  };

  const scale = 255 / ((1 << depth) - 1);
  const colourStep = channels < 3 ? 0 : 1;
  const copyDirect: PixelCopier = (row, column, offset) => {
    const first = column * channels;
    let isClearColour = transparency !== undefined;
    for (let part = 0; part < 3; part++) {
      const sample = sampleAt(row, first + part * colourStep, depth);
      data[offset + part] = sample * scale;
      if (transparency && sample !== sampleAt(transparency, part * colourStep, 16)) {
        isClearColour = false;
      }
    }
    if (channels % 2 === 0) data[offset + 3] = sampleAt(row, first + channels - 1, depth) * scale;
    else data[offset + 3] = isClearColour ? 0 : 255;
  };

  return header.isIndexed ? copyIndexed : copyDirect;
}

export function decodePng(png: Uint8Array): Raster {
  const header = readHeader(png);
  const chunks = readChunks(png);
  const size = header.passes.reduce((sum, pass) => sum + pass.rows * (pass.rowBytes + 1), 0);
  const filtered = inflateExactly(chunks.get('IDAT') ?? [], size);
  const raster = blankRaster(header.width, header.height);
  const copyPixel = pixelCopier(header, chunks, raster);
  const stride = Math.ceil((header.channels * header.depth) / 8);

  let offset = 0;
  for (const { grid, columns, rows, rowBytes } of header.passes) {
    const [left, top, stepX, stepY] = grid;
    let previous: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, offset += rowBytes + 1) {
      const row = filtered.subarray(offset + 1, offset + 1 + rowBytes);
      unfilter(filtered[offset] ?? 0, row, previous, stride);
      const start = (top + y * stepY) * header.width + left;
      for (let x = 0; x < columns; x++) copyPixel(row, x, (start + x * stepX) * 4);
      previous = row;
    }
  }
  return raster;
}

export function encodePng({ width, height, data }: Raster): Bytes {
  return new Uint8Array(encode({ width, height, data }));
}
