import type { Bytes } from '../base/bytes';
import { monogramPainter } from './monogram';
import { decodePng, encodePng } from './png';
import { padToSquare, scaleToFit } from './resample';

export type IconSource = { png: Bytes } | { name: string };

/**
 * A square PNG for each size, with the same bytes on every machine.
 * Throws an InputError when the source image is damaged or absurdly large.
 */
export function renderIcon(source: IconSource, sizes: readonly number[]): Map<number, Bytes> {
  const render = 'png' in source ? scalerOf(source.png) : monogramOf(source.name);
  return new Map(sizes.map((size) => [size, render(size)]));
}

function scalerOf(png: Bytes): (size: number) => Bytes {
  const image = decodePng(png);
  return (size) =>
    image.width === size && image.height === size
      ? png
      : encodePng(padToSquare(scaleToFit(image, size)));
}

function monogramOf(name: string): (size: number) => Bytes {
  const paint = monogramPainter(name);
  return (size) => encodePng(paint(size));
}
