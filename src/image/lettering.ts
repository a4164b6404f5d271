export type Point = readonly [x: number, y: number];
export type Segment = readonly [Point, Point];

export const CAP_HEIGHT = 100;

/**
 * Each letter as the centre lines of a round pen, with y running down from 0 to CAP_HEIGHT.
 * M, L and C are as in SVG; X and Y draw a quarter ellipse that sets off along that axis.
 */
const GLYPHS: Record<string, string> = {
  A: 'M0 100 L37 0 L41 0 L78 100 M12 71 L66 71',
  B: 'M0 48 L34 48 X59 24 Y34 0 L0 0 L0 100 L37 100 X64 74 Y37 48 L34 48',
  C: 'M78 15 C70 4 59 -1 46 -1 X0 50 Y46 101 C59 101 70 96 78 85',
  D: 'M0 0 L0 100 L27 100 X73 50 Y27 0 L0 0',
  E: 'M57 0 L0 0 L0 100 L57 100 M0 49 L50 49',
  F: 'M56 0 L0 0 L0 100 M0 52 L49 52',
  G: 'M77 13 C69 4 59 -1 46 -1 X0 50 Y46 101 X84 60 L84 54 L52 54',
  H: 'M0 0 L0 100 M69 0 L69 100 M0 49 L69 49',
  I: 'M0 0 L38 0 M19 0 L19 100 M0 100 L38 100',
  J: 'M52 0 L52 71 Y25 101 C12 101 3 94 0 82',
  K: 'M0 0 L0 100 M62 0 L0 64 M24 42 L66 100',
  L: 'M0 0 L0 100 L55 100',
  M: 'M0 100 L0 0 L4 0 L45 76 L86 0 L90 0 L90 100',
  N: 'M0 100 L0 0 L3 0 L67 100 L70 100 L70 0',
  O: 'M45 -1 X90 50 Y45 101 X0 50 Y45 -1',
  P: 'M0 100 L0 0 L33 0 X63 30 Y33 60 L0 60',
  Q: 'M45 -1 X90 50 Y45 101 X0 50 Y45 -1 M54 68 L88 104',
  R: 'M0 100 L0 0 L33 0 X62 28 Y33 56 L0 56 M34 57 L63 100',
  S: 'M60 13 C54 4 44 -1 32 -1 C15 -1 3 9 3 24 C3 39 16 44 32 49 C49 54 63 59 63 75 C63 91 50 101 32 101 C18 101 6 95 0 85',
  T: 'M0 0 L72 0 M36 0 L36 100',
  U: 'M0 0 L0 65 Y35 101 X70 65 L70 0',
  V: 'M0 0 L36 100 L40 100 L76 0',
  W: 'M0 0 L25 100 L28 100 L56 12 L58 12 L86 100 L89 100 L114 0',
  X: 'M1 0 L70 100 M69 0 L0 100',
  Y: 'M0 0 L36 56 L72 0 M36 56 L36 100',
  Z: 'M2 0 L65 0 L65 2 L0 98 L0 100 L66 100',
  0: 'M34 -1 X68 42 L68 58 Y34 101 X0 58 L0 42 Y34 -1',
  1: 'M0 20 L29 0 L32 0 L32 100',
  2: 'M1 19 C6 6 17 -1 31 -1 X60 26 C60 43 47 53 1 98 L1 100 L63 100 M0 100 L1 100',
  3: 'M3 14 C9 4 19 -1 31 -1 X59 23 Y27 48 X63 74 Y31 101 C17 101 6 95 0 84',
  4: 'M54 100 L54 0 L50 0 L0 72 L0 74 L72 74',
  5: 'M56 0 L9 0 L4 47 C11 41 20 38 30 38 X62 69 Y30 101 C17 101 6 95 0 86',
  6: 'M54 5 C49 1 43 -1 36 -1 X0 52 L0 70 Y32 101 X64 70 Y32 40 X0 70',
  7: 'M0 0 L62 0 L62 2 L20 100',
  8: 'M32 47 X60 23 Y32 -1 X4 23 Y32 47 X64 74 Y32 101 X0 74 Y32 47',
  9: 'M10 95 C15 99 21 101 28 101 X64 48 L64 30 Y32 -1 X0 30 Y32 60 X64 30',
};

const PARCEL =
  'M54 -10 L108 20 L108 80 L54 110 L0 80 L0 20 L54 -10 M0 20 L54 50 L108 20 M54 50 L54 110';

const CURVE_STEPS = 16;
/** How far towards the corner the handles of a quarter ellipse reach. */
const BULGE = 0.57;

function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

function curve(start: Point, first: Point, second: Point, end: Point): Point[] {
  return Array.from({ length: CURVE_STEPS }, (_, step) => {
    const t = (step + 1) / CURVE_STEPS;
    const middle = between(first, second, t);
    const early = between(between(start, first, t), middle, t);
    return between(early, between(middle, between(second, end, t), t), t);
  });
}

function pointsOf(command: string, pen: Point): Point[] {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = command.slice(1).split(' ').map(Number);
  const end: Point = [a, b];
  if (command.startsWith('C')) return curve(pen, [a, b], [c, d], [e, f]);
  if (!/^[XY]/.test(command)) return [end];
  const corner: Point = command.startsWith('X') ? [a, pen[1]] : [pen[0], b];
  return curve(pen, between(pen, corner, BULGE), between(end, corner, BULGE), end);
}

function trace(path: string): Segment[] {
  const segments: Segment[] = [];
  let pen: Point = [0, 0];
  for (const command of path.split(/ (?=[A-Z])/)) {
    for (const point of pointsOf(command, pen)) {
      if (!command.startsWith('M')) segments.push([pen, point]);
      pen = point;
    }
  }
  return segments;
}

export function distanceToSegment(x: number, y: number, [from, to]: Segment): number {
  const runX = to[0] - from[0];
  const runY = to[1] - from[1];
  const along = ((x - from[0]) * runX + (y - from[1]) * runY) / (runX * runX + runY * runY);
  const share = Math.min(1, Math.max(0, along));
  const awayX = x - from[0] - share * runX;
  const awayY = y - from[1] - share * runY;
  return Math.sqrt(awayX * awayX + awayY * awayY);
}

export function widthOf(segments: readonly Segment[]): number {
  return Math.max(0, ...segments.flat().map(([x]) => x));
}

function shifted(segments: readonly Segment[], by: number): Segment[] {
  return segments.map(([from, to]) => [
    [from[0] + by, from[1]],
    [to[0] + by, to[1]],
  ]);
}

function clearance(a: readonly Segment[], b: readonly Segment[]): number {
  const nearest = (ends: readonly Segment[], lines: readonly Segment[]) =>
    ends.flat().map(([x, y]) => Math.min(...lines.map((line) => distanceToSegment(x, y, line))));
  return Math.min(...nearest(a, b), ...nearest(b, a));
}

const LETTER_GAP = 38;
const MAX_KERNING = 16;

/** The pen strokes of capitals and digits, starting at x = 0. With no letters, a parcel. */
export function strokesOf(letters: string): Segment[] {
  let line: Segment[] = [];
  for (const letter of letters) {
    const glyph = trace(GLYPHS[letter] ?? PARCEL);
    const start = line.length ? widthOf(line) + LETTER_GAP : 0;
    // Pairs such as AV and LT leave a hole unless they move closer.
    const slack = line.length ? clearance(line, shifted(glyph, start)) - LETTER_GAP : 0;
    line = [...line, ...shifted(glyph, start - Math.min(slack, MAX_KERNING))];
  }
  return letters ? line : trace(PARCEL);
}
