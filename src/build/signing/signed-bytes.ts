import type { Bytes } from '../../base/bytes';
import { sizeOf, streamContents, type Content, type ContentReader } from '../../base/content';
import { isFile, type Entry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { comparePaths } from '../../base/paths';
import { MEMBER } from '../../dsm/members';

/** DSM checks every other regular member, joined in bytewise order of their paths. */
export function signedContents(members: readonly Entry[]): Content[] {
  return members
    .filter(isFile)
    .filter(({ path }) => path !== MEMBER.signature)
    .sort((a, b) => comparePaths(a.path, b.path))
    .map(({ content }) => content);
}

/** The contents as the kind of stream that OpenPGP.js reads, one chunk ahead at most. */
export function toStream(
  contents: readonly Content[],
  reader: ContentReader,
  label: string,
  { signal, onProgress }: JobControl,
): ReadableStream<Bytes> {
  const chunks = streamContents(contents, reader);
  const total = contents.reduce((sum, content) => sum + sizeOf(content), 0);
  let read = 0;
  return new ReadableStream({
    async pull(controller) {
      signal?.throwIfAborted();
      const next = await chunks.next();
      if (next.done) return controller.close();
      read += next.value.length;
      onProgress?.({ label, fraction: read / Math.max(total, 1) });
      controller.enqueue(next.value);
    },
  });
}

/** OpenPGP.js hashes a stream only as someone reads it. */
export function drain(stream: ReadableStream): Promise<void> {
  return stream.pipeTo(new WritableStream());
}
