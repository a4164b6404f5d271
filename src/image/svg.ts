import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import type { Bytes } from '../base/bytes';
import { InputError, messageOf } from '../base/errors';

// resvg runs no scripts, and as WebAssembly it can reach neither files nor the network.
let started: Promise<void> | undefined;

/** The module and the fonts are inlined, since the browser and Node share no way to load a file. */
function dataUrlBytes(url: string): Uint8Array {
  const binary = atob(url.slice(url.indexOf(',') + 1));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

async function loadFonts(): Promise<Uint8Array[]> {
  const files = await Promise.all([
    import('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline'),
    import('@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2?inline'),
    import('@fontsource-variable/inter/files/inter-cyrillic-wght-normal.woff2?inline'),
    import('@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?inline'),
  ]);
  return files.map((file) => dataUrlBytes(file.default));
}

/** An SVG copied out of a web page often lacks the namespaces, which HTML does not need. */
function withNamespaces(svg: string): string {
  const declare = (name: string, url: string) =>
    new RegExp(`\\s${name}\\s*=`).test(svg) ? '' : ` ${name}="${url}"`;
  const missing =
    declare('xmlns', 'http://www.w3.org/2000/svg') +
    declare('xmlns:xlink', 'http://www.w3.org/1999/xlink');
  return svg.trimStart().replace(/<svg(?=[\s>])/, `<svg${missing}`);
}

function draw(svg: string, side: number, fontBuffers: Uint8Array[]): Bytes | undefined {
  const open = (mode: 'width' | 'height') =>
    new Resvg(svg, { font: { fontBuffers }, fitTo: { mode, value: side } });
  let drawing = open('width');
  if (drawing.height > drawing.width) {
    drawing.free();
    drawing = open('height');
  }
  const image = drawing.render();
  const png = image.pixels.some(Boolean) ? new Uint8Array(image.asPng()) : undefined;
  image.free();
  drawing.free();
  return png;
}

/** The drawing as a PNG whose longer side has the given length. */
export async function svgToPng(svg: string, side: number, hasText: boolean): Promise<Bytes> {
  await (started ??= initWasm(dataUrlBytes(wasmUrl)));
  const fonts = hasText ? await loadFonts() : [];
  let png: Bytes | undefined;
  try {
    png = draw(withNamespaces(svg), side, fonts);
  } catch (error) {
    throw new InputError(`The SVG image cannot be drawn: ${messageOf(error)}`);
  }
  if (png) return png;
  throw new InputError(
    'The SVG image comes out empty. Linked pictures, scripts and HTML in it are not drawn.',
  );
}
