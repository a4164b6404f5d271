import { decode } from 'jpeg-js';
import { InputError, messageOf } from '../base/errors';
import { blankRaster, checkDimensions, type Raster } from './raster';
import { scaleToFit } from './resample';

const EXIF_MARKER = 0xe1;
const SCAN_MARKER = 0xda;
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const EXIF_NAME = 0x45786966;
const ORIENTATION_TAG = 0x112;

/** The marked segments that come before the pixels. */
function* headerSegments(jpeg: Uint8Array): Generator<[marker: number, body: DataView]> {
  let offset = 2;
  while (jpeg[offset] === 0xff && jpeg[offset + 1] !== SCAN_MARKER) {
    const [, marker = 0, high = 0, low = 0] = jpeg.subarray(offset, offset + 4);
    const end = marker === 0xff ? offset + 1 : offset + 2 + high * 256 + low;
    const body = jpeg.subarray(offset + 4, end);
    yield [marker, new DataView(body.buffer, body.byteOffset, body.length)];
    offset = end;
  }
}

function orientationIn(exif: DataView): number | undefined {
  const tiff = 6;
  try {
    if (exif.getUint32(0) !== EXIF_NAME) return undefined;
    const isLittleEndian = exif.getUint8(tiff) === 0x49;
    const directory = tiff + exif.getUint32(tiff + 4, isLittleEndian);
    for (let index = 0; index < exif.getUint16(directory, isLittleEndian); index++) {
      const field = directory + 2 + index * 12;
      if (exif.getUint16(field, isLittleEndian) === ORIENTATION_TAG) {
        return exif.getUint16(field + 8, isLittleEndian);
      }
    }
  } catch {
    // Viewers show a photo with broken EXIF data as it is stored, and so do we.
  }
  return undefined;
}

function upright(image: Raster, orientation: number): Raster {
  const isTransposed = [5, 6, 7, 8].includes(orientation);
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);
  const { width, height, data } = image;
  const turned = isTransposed ? blankRaster(height, width) : blankRaster(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = ((mirrorsY ? height - 1 - y : y) * width + (mirrorsX ? width - 1 - x : x)) * 4;
      const to = (isTransposed ? x * height + y : y * width + x) * 4;
      turned.data.set(data.subarray(from, from + 4), to);
    }
  }
  return turned;
}

function decodePixels(jpeg: Uint8Array): Raster {
  try {
    return decode(jpeg, { useTArray: true, maxMemoryUsageInMB: 1024 });
  } catch (error) {
    throw new InputError(`The JPEG image cannot be read (${messageOf(error)}). Save it as a PNG.`);
  }
}

/** The picture the right way up, shrunk if a side is longer than `maxSide`. */
export function decodeJpeg(jpeg: Uint8Array, maxSide: number): Raster {
  let orientation: number | undefined;
  for (const [marker, body] of headerSegments(jpeg)) {
    if (marker === EXIF_MARKER) orientation ??= orientationIn(body);
    if (FRAME_MARKERS.includes(marker) && body.byteLength >= 5) {
      checkDimensions({ height: body.getUint16(1), width: body.getUint16(3) });
    }
  }
  const image = decodePixels(jpeg);
  const side = Math.min(maxSide, Math.max(image.width, image.height));
  return upright(scaleToFit(image, side), orientation ?? 1);
}
