import { startsWithBytes, type Bytes } from '../base/bytes';
import { InputError } from '../base/errors';
import { decodeText, looksBinary } from '../base/text';
import { decodePng, encodePng, isPng } from './png';
import { scaleToFit } from './resample';

/** Twice the largest icon: enough to scale down well, and quick to scale on every build. */
const MASTER_SIDE = 512;
const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];
const SVG_TEXT = /<(\w+:)?text[\s>]/;
const SVG_LINKED_PICTURE = /<(\w+:)?image\s[^<>]*href\s*=\s*["'](?!\s*data:)/;

const OTHER_FORMATS: [RegExp, string][] = [
  [/^GIF8/, 'a GIF image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^.{4}ftyp(avif|hei[cx]|mif1)/s, 'an AVIF or HEIC image'],
  [/^BM.{4}\0{4}/s, 'a BMP image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^\0\0.\0[^\0]\0/s, 'a Windows icon'],
  [/^icns/, 'a macOS icon'],
  [/^8BPS/, 'a Photoshop document'],
  [/^%PDF/, 'a PDF document'],
  [/^.\x8b/s, 'compressed with gzip'],
];

/** Text that is not Unicode is read in the encoding that its first line declares, if we know it. */
function xmlText(bytes: Bytes): string {
  const { text, encoding } = decodeText(bytes);
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  if (encoding !== 'windows-1252' || !declared) return text;
  try {
    return new TextDecoder(declared).decode(bytes);
  } catch {
    return text;
  }
}

function svgSource(bytes: Bytes): string | undefined {
  if (looksBinary(bytes)) return undefined;
  const text = xmlText(bytes);
  const firstElement = /<([\w:]+)/.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  return /^\s*</.test(text) && /^(\w+:)?svg$/.test(firstElement ?? '') ? text : undefined;
}

function unsupported(bytes: Bytes): InputError {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  const found = bytes.length === 0 ? 'empty' : (format ?? 'not an image');
  return new InputError(`The file is ${found}. An icon must be a PNG, JPEG or SVG image.`);
}

/** The PNG that a project keeps, from which every icon size is made. The type is told by content. */
export async function toMasterPng(bytes: Bytes): Promise<Bytes> {
  if (isPng(bytes)) {
    const image = decodePng(bytes);
    const isOversized = Math.max(image.width, image.height) > MASTER_SIDE;
    return isOversized ? encodePng(scaleToFit(image, MASTER_SIDE)) : bytes;
  }
  if (startsWithBytes(bytes, JPEG_SIGNATURE)) {
    const { decodeJpeg } = await import('./jpeg');
    return encodePng(decodeJpeg(bytes, MASTER_SIDE));
  }
  const svg = svgSource(bytes);
  if (svg === undefined) throw unsupported(bytes);
  const { svgToPng } = await import('./svg');
  return svgToPng(svg, MASTER_SIDE, SVG_TEXT.test(svg));
}

/** How the master will differ from what the author's own drawing program shows. */
export function conversionNotes(bytes: Bytes): string[] {
  const svg = svgSource(bytes) ?? '';
  const notes = [
    SVG_TEXT.test(svg) &&
      'Text in the SVG was set in Inter Regular, which has Latin, Greek and Cyrillic letters only. To keep your own font, turn the text into outlines first.',
    SVG_LINKED_PICTURE.test(svg) &&
      'The SVG links to a picture in another file, which was left out. Embed the picture to keep it.',
  ];
  return notes.filter((note) => note !== false);
}
