import { startsWithBytes, type Bytes } from '../base/bytes';
import { InputError } from '../base/errors';

const OUTPUT_BYTES = 1024 * 1024;
const WINDOW_BITS = { gzip: 31, raw: -15 };

const MAGICS = {
  gzip: [0x1f, 0x8b],
  xz: [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0],
  zip: [0x50, 0x4b],
  bzip2: [0x42, 0x5a, 0x68],
  zstd: [0x28, 0xb5, 0x2f, 0xfd],
  '7z': [0x37, 0x7a, 0xbc, 0xaf],
  RAR: [0x52, 0x61, 0x72, 0x21],
};
export type Compression = keyof typeof MAGICS;

export function compressionOf(head: Uint8Array): Compression | undefined {
  return (Object.keys(MAGICS) as Compression[]).find((name) => startsWithBytes(head, MAGICS[name]));
}

export const cutOff = (name: string) =>
  new InputError(`${name} is cut off. The download or copy may not have finished.`);

/** A megabyte at a time, however much the input expands. Several gzip members count as one. */
export async function* inflate(
  chunks: AsyncIterable<Bytes>,
  format: keyof typeof WINDOW_BITS,
  name: string,
  sizeHint = OUTPUT_BYTES,
): AsyncGenerator<Bytes> {
  const pako = await import('pako');
  const stream = new pako.ZStream();
  pako.zlibInflateInit2(stream, WINDOW_BITS[format]);
  const renew = (size: number) =>
    Object.assign(stream, { output: new Uint8Array(size), next_out: 0, avail_out: size });
  renew(Math.min(sizeHint + 1, OUTPUT_BYTES));
  let hasEnded = false;

  reading: for await (const chunk of chunks) {
    Object.assign(stream, { input: chunk, next_in: 0, avail_in: chunk.length });
    while (stream.avail_in > 0 || (stream.avail_out === 0 && !hasEnded)) {
      if (hasEnded) {
        // What follows the last member is padding, which gzip ignores too.
        if (format === 'raw' || chunk[stream.next_in] !== MAGICS.gzip[0]) break reading;
        pako.zlibInflateReset(stream);
      }
      if (stream.avail_out === 0) {
        yield stream.output;
        renew(OUTPUT_BYTES);
      }
      const status = pako.zlibInflate(stream, pako.Z_NO_FLUSH);
      hasEnded = status === pako.Z_STREAM_END;
      if (!hasEnded && status !== pako.Z_OK && status !== pako.Z_BUF_ERROR) {
        throw new InputError(`${name} is damaged: ${stream.msg || 'it cannot be decompressed'}.`);
      }
    }
  }
  if (!hasEnded) throw cutOff(name);
  yield stream.output.subarray(0, stream.next_out);
}

export async function* unxz(chunks: AsyncIterable<Bytes>, name: string): AsyncGenerator<Bytes> {
  const { default: xz } = await import('xz-decompress');
  const input = chunks[Symbol.asyncIterator]();
  let readFault: Error | undefined;
  const source = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await input.next().catch((error: Error) => void (readFault = error));
      if (!next || next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  const reader = new xz.XzReadableStream(source).getReader();
  const explain = () => {
    throw (
      readFault ??
      new InputError(
        `${name} is cut off or damaged, or uses an xz option that cannot be read here.`,
      )
    );
  };
  try {
    for (let next; !(next = await reader.read().catch(explain)).done;) yield next.value as Bytes;
  } finally {
    // The library holds a lock until its stream ends or is cancelled.
    await reader.cancel().catch(() => undefined);
  }
}
