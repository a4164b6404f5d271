import { CAP_HEIGHT, distanceToSegment, strokesOf, widthOf, type Segment } from './lettering';
import { blankRaster, type Raster } from './raster';

/** Top and bottom colours, all dark enough to carry white letters. */
const GRADIENTS = [
  [0x3d9bff, 0x1c4fd8],
  [0x7c83ff, 0x4433c9],
  [0xb072fa, 0x6a28d0],
  [0xe765d4, 0x9420ae],
  [0xfb6a94, 0xcb1a56],
  [0xff7a5c, 0xd42a30],
  [0xffa02e, 0xe0520c],
  [0x62c445, 0x1b8339],
  [0x22c793, 0x067a5e],
  [0x1fc0cf, 0x0b6f96],
  [0x2db4f5, 0x0a66b8],
  [0x6f84a3, 0x2c3a55],
] as const;

const CORNER_RADIUS = 0.235;
const SHADOW_DROP = 0.014;
const SHADOW_BLUR = 0.035;

/** Letters that Unicode does not split into a plain letter and a mark. */
const PLAIN_FORMS: Record<string, string> = { Æ: 'A', Ð: 'D', Đ: 'D', Ł: 'L', Ø: 'O', Œ: 'O' };

/** The first letters of the first two words: "media-server" and "MediaServer" both give "MS". */
export function initialsOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toUpperCase()
    .split(/[^\p{L}\p{N}]+/u);
  const initials = words.map((word) => PLAIN_FORMS[word.charAt(0)] ?? word.charAt(0)).join('');
  return initials.replace(/[^A-Z0-9]/g, '').slice(0, 2);
}

function gradientOf(name: string): readonly [number, number] {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x1000193);
  return GRADIENTS[(hash >>> 8) % GRADIENTS.length] ?? GRADIENTS[0];
}

const clamp = (value: number) => Math.min(1, Math.max(0, value));

/** For each pixel, how far its centre lies outside the letters; negative inside them. */
function distancesToLetters(initials: string, strokes: Segment[], size: number): Float32Array {
  const width = widthOf(strokes);
  const isSmall = size <= 32;
  const height = (initials.length === 2 ? 0.3 : 0.39) * (isSmall ? 1.15 : 1);
  const scale = size * Math.min(height / CAP_HEIGHT, (isSmall ? 0.62 : 0.56) / width);
  const penRadius = Math.max(0.7, (initials ? 11.5 : 7) * scale);
  const [left, top] = [(size - width * scale) / 2, (size - CAP_HEIGHT * scale) / 2];
  const reach = penRadius + SHADOW_BLUR * size + 1;
  const span = (a: number, b: number) => [
    Math.max(0, Math.floor(Math.min(a, b) - reach)),
    Math.min(size, Math.ceil(Math.max(a, b) + reach)),
  ];

  const distances = new Float32Array(size * size).fill(size);
  for (const [from, to] of strokes) {
    const segment: Segment = [
      [left + from[0] * scale, top + from[1] * scale],
      [left + to[0] * scale, top + to[1] * scale],
    ];
    const [firstX = 0, endX = 0] = span(segment[0][0], segment[1][0]);
    const [firstY = 0, endY = 0] = span(segment[0][1], segment[1][1]);
    for (let y = firstY; y < endY; y++) {
      for (let x = firstX; x < endX; x++) {
        const distance = distanceToSegment(x + 0.5, y + 0.5, segment) - penRadius;
        if (distance < (distances[y * size + x] ?? 0)) distances[y * size + x] = distance;
      }
    }
  }
  return distances;
}

/** How far a pixel's centre lies inside the rounded tile, whose straight edges fall on the grid. */
function depthInTile(x: number, y: number, size: number): number {
  const half = size / 2 - Math.floor(size / 28);
  const radius = 2 * half * CORNER_RADIUS;
  const pastX = Math.max(0, Math.abs(x + 0.5 - size / 2) - half + radius);
  const pastY = Math.max(0, Math.abs(y + 0.5 - size / 2) - half + radius);
  return radius - Math.sqrt(pastX * pastX + pastY * pastY);
}

/** A painter of the name's initials on a rounded tile. Each size is drawn afresh, to stay sharp. */
export function monogramPainter(name: string): (size: number) => Raster {
  const initials = initialsOf(name);
  const strokes = strokesOf(initials);
  const [topColour, bottomColour] = gradientOf(name);

  return (size) => {
    const raster = blankRaster(size, size);
    const distances = distancesToLetters(initials, strokes, size);
    const drop = Math.round(SHADOW_DROP * size);
    for (let y = 0, pixel = 0; y < size; y++) {
      const down = (y + 0.5) / size;
      for (let x = 0; x < size; x++, pixel++) {
        const depth = depthInTile(x, y, size);
        if (depth <= -0.5) continue;
        const ink = clamp(0.5 - (distances[pixel] ?? size));
        const rim = 0.22 * clamp(size / 80 - depth + 0.5) * clamp(1 - 2 * down);
        const castFrom = y < drop ? size : (distances[pixel - drop * size] ?? size);
        const nearness = clamp(0.6 - (0.6 * castFrom) / (SHADOW_BLUR * size));
        const shade = 1 - 0.24 * nearness * nearness;
        for (let part = 0; part < 3; part++) {
          const start = (topColour >> (16 - 8 * part)) & 0xff;
          const end = (bottomColour >> (16 - 8 * part)) & 0xff;
          const ground = (start + (end - start) * down) * shade;
          raster.data[pixel * 4 + part] = ground + (255 - ground) * Math.max(ink, rim);
        }
        raster.data[pixel * 4 + 3] = 255 * clamp(depth + 0.5);
      }
    }
    return raster;
  };
}
