import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pngOf, rawPng, RED, viewPng } from '../testing/images';
import { SEEDED } from '../testing/tools';
import { decodePng } from './png';
import { svgToPng } from './svg';

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const FORMATS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) => [0, 1].map((interlace) => ({ type: +type, depth, interlace }))),
);
// The pass that carries each pixel of an 8 × 8 block, as the PNG standard draws it.
const PASS_OF = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

/** Any bytes are valid rows, so noise exercises every filter. */
function noisyPng(format, width, height, noise) {
  let used = 0;
  const bytes = (count) => Array.from({ length: count }, () => noise[used++ % noise.length]);
  const rows = [];
  for (const pass of format.interlace ? '1234567' : '*') {
    for (let y = 0; y < height; y++) {
      const columns = [...Array(width).keys()].filter((x) =>
        [PASS_OF[y % 8][x % 8], '*'].includes(pass),
      );
      const size = Math.ceil((columns.length * CHANNELS[format.type] * format.depth) / 8);
      if (size) rows.push(bytes(1)[0] % 5, ...bytes(size));
    }
  }
  const colours = 2 ** format.depth;
  const chunks = format.type === 3 ? { PLTE: bytes(colours * 3), tRNS: bytes(colours / 2) } : {};
  return rawPng({ ...format, width, height, chunks }, rows);
}

/** The same image through the Rust decoder inside resvg. */
async function decodeElsewhere(png, width, height) {
  const size = `width="${width}" height="${height + 1}"`;
  const svg = `<svg ${size}><rect y="${height}" ${size}/><image width="${width}" height="${height}"
    image-rendering="optimizeSpeed" href="data:image/png;base64,${png.toString('base64')}"/></svg>`;
  return viewPng(await svgToPng(svg, Math.max(width, height + 1), false)).data;
}

describe('decodePng', () => {
  test.each(FORMATS)('reads type $type, depth $depth, interlace $interlace', async (format) => {
    const side = fc.integer({ min: 1, max: 19 });
    const noise = fc.uint8Array({ minLength: 97, maxLength: 97 });
    const property = fc.asyncProperty(side, side, noise, async (width, height, bytes) => {
      const png = noisyPng(format, width, height, bytes);
      const theirs = await decodeElsewhere(png, width, height);
      const ours = decodePng(png).data;
      const weighted = (data, index) =>
        index % 4 === 3 ? data[index] : (data[index] * data[index | 3]) / 255;
      const errors = Array.from(ours, (_, i) => Math.abs(weighted(ours, i) - weighted(theirs, i)));
      expect(Math.max(...errors)).toBeLessThan(3);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 6 });
  });

  test('clears the one colour that a tRNS chunk names', () => {
    const grey = rawPng(
      { width: 2, height: 1, type: 0, depth: 2, chunks: { tRNS: [0, 1] } },
      [0, 0b01100000],
    );
    expect([...decodePng(grey).data]).toEqual([85, 85, 85, 0, 170, 170, 170, 255]);
    const chunks = { tRNS: [0, 1, 0, 2, 0, 3] };
    const colour = rawPng({ width: 2, height: 1, type: 2, chunks }, [0, 1, 2, 3, 1, 2, 4]);
    expect([...decodePng(colour).data]).toEqual([1, 2, 3, 0, 1, 2, 4, 255]);
  });

  const dot = { width: 1, height: 1 };
  test.each([
    [
      'absurd dimensions',
      rawPng({ width: 90_000, height: 90_000 }, [0]),
      /90000 × 90000.*too large/,
    ],
    ['no width', rawPng({ width: 0, height: 1 }, [0]), /no width/],
    ['too few rows', rawPng({ width: 1, height: 2 }, [0, ...RED]), /pixels cannot be read/],
    ['a flood of rows', rawPng(dot, Buffer.alloc(1e7)), /more pixels than it declares/],
    ['an unknown filter', rawPng(dot, [9, ...RED]), /unknown filter/],
    ['an unknown format', rawPng({ ...dot, depth: 4 }, [0, 0, 0]), /colour format/],
    ['no palette', rawPng({ ...dot, type: 3 }, [0, 0]), /palette/],
  ])('refuses %s', (_, png, message) => {
    expect(() => decodePng(png)).toThrow(message);
  });

  test('refuses a file cut at any point', () => {
    const png = pngOf(3, 3, () => RED);
    for (let length = 0; length < png.length; length++) {
      expect(() => decodePng(png.slice(0, length))).toThrow(/damaged|not a PNG/);
    }
  });
});
