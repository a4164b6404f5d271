import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { BLUE, CLEAR, pngOf, RED, viewPng } from '../testing/images';
import { renderIcon } from './icon';
import { initialsOf } from './monogram';

const SIZES = [16, 24, 32, 48, 64, 72, 256];
const iconAt = (source, size) => viewPng(renderIcon(source, [size]).get(size));

describe('an icon from an image', () => {
  test.each([1, 40, 301, 1100])('keeps a flat colour at every size, from %i px', (side) => {
    const icons = renderIcon({ png: pngOf(side, side, () => [10, 130, 250, 255]) }, SIZES);
    for (const size of SIZES) {
      const { width, height, data } = viewPng(icons.get(size));
      expect([width, height]).toEqual([size, size]);
      expect(new Set(data)).toEqual(new Set([10, 130, 250, 255]));
    }
  });

  test('passes a PNG of the right size through', () => {
    const png = pngOf(64, 64, () => RED);
    expect(renderIcon({ png }, [64, 72]).get(64)).toBe(png);
  });

  test('centres a wide or tall image on transparency', () => {
    const wide = iconAt({ png: pngOf(200, 100, (x) => (x < 100 ? RED : BLUE)) }, 64);
    expect([15, 16, 47, 48].map((y) => wide.at(0, y))).toEqual([CLEAR, RED, RED, CLEAR]);
    expect(wide.at(63, 32)).toEqual(BLUE);
    const tall = iconAt({ png: pngOf(1, 900, () => RED) }, 16);
    expect([6, 7, 8].map((x) => tall.at(x, 0))).toEqual([CLEAR, RED, CLEAR]);
  });

  test('lets no colour bleed from under transparent pixels', () => {
    const icon = iconAt({ png: pngOf(99, 99, (x) => (x < 50 ? RED : [0, 255, 0, 0])) }, 24);
    const row = Array.from({ length: 24 }, (_, x) => icon.at(x, 12));
    expect(row.some(([, , , alpha]) => alpha > 0 && alpha < 255)).toBe(true);
    expect(row.filter(([, green]) => green > 0)).toEqual([]);
  });

  test('blends fine detail instead of aliasing it', () => {
    const png = pngOf(500, 500, (x, y) => ((x + y) % 2 ? [255, 255, 255, 255] : [0, 0, 0, 255]));
    const greys = iconAt({ png }, 72).data.filter((_, index) => index % 4 === 0);
    expect(Math.min(...greys)).toBeGreaterThan(120);
    expect(Math.max(...greys)).toBeLessThan(135);
  });
});

describe('an icon from a name', () => {
  test.each([
    ['demo', 'D'],
    ['media-server pro', 'MS'],
    ['WireGuard', 'WG'],
    ['qBittorrent', 'Q'],
    ['élan über', 'EU'],
    ['Ørsted', 'O'],
    ["Bob's tools", 'BT'],
    ['7-zip', '7Z'],
    ['写真 Sync', 'S'],
    ['Фото', ''],
    ['', ''],
  ])('"%s" has the initials "%s"', (name, initials) => {
    expect(initialsOf(name)).toBe(initials);
  });

  test('every letter, every digit and the fallback is a different white mark on a tile', () => {
    const marks = [...'abcdefghijklmnopqrstuvwxyz0123456789写'].map((name) => {
      const icon = iconAt({ name }, 64);
      expect([icon.at(0, 0)[3], icon.at(4, 32)[3]]).toEqual([0, 255]);
      const isWhite = (pixel) => icon.at(pixel % 64, pixel >> 6).every((part) => part === 255);
      const white = [...Array(64 * 64).keys()].filter(isWhite);
      expect(white.length).toBeGreaterThan(80);
      return white.join();
    });
    expect(new Set(marks).size).toBe(37);
  });
});

test('the bytes stay the same, so that old projects build the same packages', () => {
  const digest = (source) =>
    createHash('md5')
      .update(Buffer.concat([...renderIcon(source, SIZES).values()]))
      .digest('hex');
  expect(digest({ name: 'Media Server' })).toMatchInlineSnapshot(
    `"7f8db2b1a36d23724f7586966d6f4496"`,
  );
  expect(digest({ png: pngOf(300, 200, (x, y) => [x, y, x ^ y, x + y]) })).toMatchInlineSnapshot(
    `"9bb0091402e90eafa4758b4dcf248605"`,
  );
});
