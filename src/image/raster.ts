import { InputError } from '../base/errors';

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

/** Rows of 8-bit red, green, blue and alpha; the colours are not multiplied by alpha. */
export interface Raster extends Dimensions {
  readonly data: Uint8Array | Uint8ClampedArray;
}

const MAX_SIDE = 16_384;
const MAX_MEGAPIXELS = 36;

/** Called on an image's header, before any memory is spent on its pixels. */
export function checkDimensions({ width, height }: Dimensions): void {
  if (!(width > 0 && height > 0)) throw new InputError('The image has no width or no height.');
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1e6) {
    throw new InputError(
      `The image is ${width} × ${height} pixels, which is too large. An icon needs only 256 × 256.`,
    );
  }
}

export function blankRaster(width: number, height: number): Raster {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}
