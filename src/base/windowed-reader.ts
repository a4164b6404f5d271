import { isStored, type Content, type ContentReader } from './content';

const WINDOW_BYTES = 1024 * 1024;

/** Reads ahead inside one content, for callers that take many small ranges of it in order. */
export function windowedReader(reader: ContentReader, whole: Content): ContentReader {
  let window = { offset: 0, bytes: new Uint8Array() };
  return {
    async read(range) {
      if (!isStored(whole) || range.blob !== whole.blob || range.size >= WINDOW_BYTES)
        return reader.read(range);
      const { offset, size } = range;
      if (offset < window.offset || offset + size > window.offset + window.bytes.length) {
        const ahead = Math.min(WINDOW_BYTES, whole.offset + whole.size - offset);
        window = { offset, bytes: await reader.read({ ...range, size: Math.max(size, ahead) }) };
      }
      return window.bytes.slice(offset - window.offset, offset - window.offset + size);
    },
  };
}
