import { crc32, deflateSync } from 'node:zlib';
import { decode, encode } from 'fast-png';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export function paint(width, height, colourAt) {
  const data = new Uint8Array(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    data.set(colourAt(pixel % width, Math.floor(pixel / width)), pixel * 4);
  }
  return { width, height, data };
}

export const pngOf = (width, height, colourAt) => encode(paint(width, height, colourAt));

/** An 8-bit RGBA PNG, as another reader than ours sees it. */
export function viewPng(png) {
  const { width, height, data } = decode(png, { checkCrc: true });
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  return { width, height, data, at };
}

function chunk(type, body) {
  const bytes = Buffer.concat([
    Buffer.alloc(4),
    Buffer.from(type),
    Buffer.from(body),
    Buffer.alloc(4),
  ]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG with exactly this header, these extra chunks and these filtered rows, valid or not. */
export function rawPng({ width, height, depth = 8, type = 6, interlace = 0, chunks = {} }, rows) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, interlace]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = deflateSync(Buffer.from(rows));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    ...Object.entries(chunks).map(([name, body]) => chunk(name, body)),
    chunk('IDAT', pixels.subarray(0, 5)),
    chunk('IDAT', pixels.subarray(5)),
    chunk('IEND', []),
  ]);
}
