import { blankRaster, type Dimensions, type Raster } from './raster';

// Only arithmetic that IEEE 754 fixes is used, so every engine gives the same bytes.

/** Colours multiplied by alpha, so that what hides under transparent pixels cannot tint an edge. */
interface Premultiplied extends Dimensions {
  readonly data: Float32Array;
}

/** Averages blocks of pixels while it multiplies, which spares the slower filter most of the work. */
function premultiply({ width, height, data }: Raster, block: number): Premultiplied {
  const [columns, rows] = [Math.ceil(width / block), Math.ceil(height / block)];
  const averages = new Float32Array(columns * rows * 4);
  for (let row = 0, to = 0; row < rows; row++) {
    const [top, bottom] = [cut(row, rows, height), cut(row + 1, rows, height)];
    for (let column = 0; column < columns; column++) {
      const left = cut(column, columns, width);
      const right = cut(column + 1, columns, width);
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let y = top; y < bottom; y++) {
        for (let from = (y * width + left) * 4; from < (y * width + right) * 4; from += 4) {
          const opacity = data[from + 3] ?? 0;
          red += (data[from] ?? 0) * opacity;
          green += (data[from + 1] ?? 0) * opacity;
          blue += (data[from + 2] ?? 0) * opacity;
          alpha += opacity;
        }
      }
      const area = (right - left) * (bottom - top);
      averages[to++] = red / area;
      averages[to++] = green / area;
      averages[to++] = blue / area;
      averages[to++] = alpha / area;
    }
  }
  return { width: columns, height: rows, data: averages };
}

function cut(index: number, pieces: number, length: number): number {
  return Math.round((index * length) / pieces);
}

function catmullRom(distance: number): number {
  const x = Math.abs(distance);
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((2.5 - 0.5 * x) * x - 4) * x + 2 : 0;
}

/** Scales each row to a new length and writes it as a column, so two calls scale both ways. */
function scaleAndTranspose({ width, height, data }: Premultiplied, length: number): Premultiplied {
  const scaled = new Float32Array(length * height * 4);
  const step = width / length;
  const reach = Math.max(step, 1);
  for (let x = 0, to = 0; x < length; x++) {
    const centre = (x + 0.5) * step - 0.5;
    const first = Math.max(0, Math.ceil(centre - 2 * reach));
    const count = Math.min(width - 1, Math.floor(centre + 2 * reach)) - first + 1;
    const weights = new Float64Array(count).map((_, i) => catmullRom((first + i - centre) / reach));
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let y = 0; y < height; y++) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let tap = 0, from = (y * width + first) * 4; tap < count; tap++, from += 4) {
        const weight = weights[tap] ?? 0;
        red += (data[from] ?? 0) * weight;
        green += (data[from + 1] ?? 0) * weight;
        blue += (data[from + 2] ?? 0) * weight;
        alpha += (data[from + 3] ?? 0) * weight;
      }
      scaled[to++] = red / total;
      scaled[to++] = green / total;
      scaled[to++] = blue / total;
      scaled[to++] = alpha / total;
    }
  }
  return { width: height, height: length, data: scaled };
}

function unpremultiply({ width, height, data }: Premultiplied): Raster {
  const raster = blankRaster(width, height);
  for (let offset = 0; offset < data.length; offset += 4) {
    const alpha = data[offset + 3] ?? 0;
    if (alpha <= 0.5) continue;
    for (let part = offset; part < offset + 3; part++)
      raster.data[part] = (data[part] ?? 0) / alpha;
    raster.data[offset + 3] = alpha;
  }
  return raster;
}

/** The image in its own proportions, with its longer side at the given length. */
export function scaleToFit(image: Raster, side: number): Raster {
  const longer = Math.max(image.width, image.height);
  if (longer === side) return image;
  const fitted = (length: number) => Math.max(1, Math.round((length * side) / longer));
  const source = premultiply(image, Math.max(1, Math.floor(longer / side / 3)));
  const turned = scaleAndTranspose(source, fitted(image.width));
  return unpremultiply(scaleAndTranspose(turned, fitted(image.height)));
}

/** The image in the middle of a transparent square. */
export function padToSquare({ width, height, data }: Raster): Raster {
  const side = Math.max(width, height);
  const square = blankRaster(side, side);
  const [left, top] = [(side - width) >> 1, (side - height) >> 1];
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * width * 4, (y + 1) * width * 4);
    square.data.set(row, ((top + y) * side + left) * 4);
  }
  return square;
}
