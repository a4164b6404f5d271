import { encode } from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { BLUE, GREEN, paint, pngOf, RED, viewPng } from '../testing/images';
import { conversionNotes, toMasterPng } from './master';

const masterOf = async (source) => viewPng(await toMasterPng(Buffer.from(source)));

describe('PNG', () => {
  test('is kept as it is, unless it is oversized', async () => {
    const png = pngOf(512, 300, () => RED);
    expect(await toMasterPng(png)).toBe(png);
    expect(await masterOf(pngOf(1024, 600, () => RED))).toMatchObject({ width: 512, height: 300 });
  });
});

describe('JPEG', () => {
  const corners = (x, y) => (y >= 16 ? BLUE : x < 32 ? RED : GREEN);
  const jpeg = encode(paint(64, 32, corners), 95).data;

  function withExif(tiffHex) {
    const body = Buffer.concat([Buffer.from('Exif\0\0'), Buffer.from(tiffHex, 'hex')]);
    const start = Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, body.length + 2]);
    return Buffer.concat([start, body, jpeg.subarray(2)]);
  }

  function cornerColours({ width, height, at }) {
    const nameOf = (pixel) => 'RGB'[pixel.findIndex((part) => part > 200)];
    const rowAt = (y) => nameOf(at(2, y)) + nameOf(at(width - 3, y));
    return `${width}x${height} ${rowAt(2)}/${rowAt(height - 3)}`;
  }

  test.each([
    [1, '64x32 RG/BB'],
    [2, '64x32 GR/BB'],
    [3, '64x32 BB/GR'],
    [4, '64x32 BB/RG'],
    [5, '32x64 RB/GB'],
    [6, '32x64 BR/BG'],
    [7, '32x64 BG/BR'],
    [8, '32x64 GB/RB'],
  ])('is turned upright from orientation %i', async (orientation, expected) => {
    const bigEndian = `4d4d002a0000000800010112000300000001000${orientation}0000`;
    const littleEndian = `49492a0008000000010012010300010000000${orientation}000000`;
    for (const tiff of [bigEndian, littleEndian]) {
      expect(cornerColours(await masterOf(withExif(tiff)))).toBe(expected);
    }
  });

  test('survives broken EXIF data', async () => {
    expect(cornerColours(await masterOf(withExif('4d4d002affffffff')))).toBe('64x32 RG/BB');
  });

  test('is refused when cut short or absurdly large', async () => {
    await expect(masterOf(jpeg.subarray(0, 300))).rejects.toThrow(/JPEG image cannot be read/);
    const huge = Buffer.from(jpeg);
    huge.writeUInt32BE(0xffffffff, huge.indexOf(Buffer.from([0xff, 0xc0])) + 5);
    await expect(masterOf(huge)).rejects.toThrow(/65535 × 65535/);
  });
});

describe('SVG', () => {
  const svg = (inside, box = '0 0 10 10') =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${inside}</svg>`;
  const redBox = '<rect width="100%" height="100%" fill="red"/>';

  test.each([
    ['plain', svg(redBox)],
    [
      'with a prolog',
      `\n<?xml version="1.0"?>\r\n<!-- <b>é</b> -->\r\n<!DOCTYPE svg>${svg(redBox)}`,
    ],
    ['with a byte-order mark', `\ufeff${svg(redBox)}`],
    ['in UTF-16', Buffer.from(`\ufeff${svg(redBox)}`, 'utf16le')],
    ['in Latin-1', Buffer.from(svg(`<title>é</title>${redBox}`), 'latin1')],
    ['without namespaces', `<svg width="9" height="9">${redBox}<use xlink:href="#a"/></svg>`],
    ['with a script', svg(`${redBox}<script>throw new Error()</script>`)],
  ])('is drawn %s', async (_, source) => {
    const image = await masterOf(source);
    expect([image.width, image.height, image.at(256, 256)]).toEqual([512, 512, RED]);
  });

  test('keeps its proportions, whatever size it declares', async () => {
    expect(await masterOf(svg(redBox, '0 0 1000000 4000000'))).toMatchObject({
      width: 128,
      height: 512,
    });
  });

  test.each(['Ag', 'Жя', 'Ω'])('draws the text %s in a font of ours, and says so', async (text) => {
    const drawn = (words) => svg(`<text y="8" font-size="6" font-family="Nowhere">${words}</text>`);
    const { data } = await masterOf(drawn(text));
    const missingGlyphs = await masterOf(drawn('写'.repeat(text.length)));
    expect(Buffer.compare(data, missingGlyphs.data)).not.toBe(0);
    expect(conversionNotes(Buffer.from(drawn(text)))).toEqual([
      expect.stringContaining('outlines'),
    ]);
  });

  test('is read in the code page that it declares', async () => {
    const drawn = (text) =>
      `<?xml version="1.0" encoding="windows-1251"?>${svg(`<text y="9">${text}</text>`)}`;
    const [legacy, unicode] = [Buffer.from(drawn('\xc6'), 'latin1'), Buffer.from(drawn('Ж'))];
    expect(await toMasterPng(legacy)).toEqual(await toMasterPng(unicode));
  });

  test('leaves linked pictures out, and says so', async () => {
    const linked = '<image width="10" height="10" href="logo.png"/>';
    expect(conversionNotes(Buffer.from(svg(linked)))).toEqual([
      expect.stringContaining('left out'),
    ]);
    expect(conversionNotes(Buffer.from(svg(redBox)))).toEqual([]);
    await expect(masterOf(svg(linked))).rejects.toThrow(/comes out empty/);
  });

  test('names the place of a syntax error', async () => {
    await expect(masterOf(svg('\n<g>'))).rejects.toThrow(/cannot be drawn.* 2:4/);
  });
});

test.each([
  ['', /is empty/],
  ['GIF89a', /a GIF image/],
  ['RIFF\0\0\0\0WEBPVP8 ', /a WebP image/],
  ['<!doctype html><html><svg></svg></html>', /not an image/],
  ['hello', /not an image.*PNG, JPEG or SVG/],
])('%j is refused', async (source, message) => {
  await expect(masterOf(source)).rejects.toThrow(message);
});
