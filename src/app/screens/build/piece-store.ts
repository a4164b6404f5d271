import { PIECE_BYTES } from '../../../archive/tar-pieces';
import type { Blobs } from '../../../base/blob-store';
import type { Bytes } from '../../../base/bytes';
import type { StoredContent } from '../../../base/content';
import type { PackStore } from '../../../build/pack-payload';
import type { SpareBuffers } from '../../../build/spare-buffers';
import { SpillingStore } from '../../storage/spilling-store';

type Cursor = Promise<ReadableStreamBYOBReader>;

const MAX_CURSORS = 4;

const placeOf = (blob: string, offset: number) => `${offset} ${blob}`;

async function fill(reader: ReadableStreamBYOBReader, spare: Bytes): Promise<Bytes> {
  let { buffer } = spare;
  for (let filled = 0; filled < PIECE_BYTES;) {
    const { value } = await reader.read(new Uint8Array(buffer, filled, PIECE_BYTES - filled));
    if (!value?.length) throw new Error('The stream ended early.');
    buffer = value.buffer;
    filled += value.length;
  }
  return new Uint8Array(buffer, 0, PIECE_BYTES);
}

/**
 * Reads the pieces of a large file through one stream, into buffers that are used again.
 * For each plain read, Chromium maps fresh memory in two processes, which costs more than the copy.
 */
export class PieceStore extends SpillingStore implements PackStore {
  /** Open streams, by where each will stand once its reads are done. The oldest comes first. */
  private readonly cursors = new Map<string, Cursor>();

  constructor(
    blobs: Blobs,
    private readonly spareBuffers: SpareBuffers,
  ) {
    super(blobs);
  }

  join(parts: readonly StoredContent[]): StoredContent {
    return this.add(this.toBlob(parts));
  }

  override read(content: StoredContent): Promise<Bytes> {
    const { blob, offset, size } = content;
    if (size !== PIECE_BYTES) return super.read(content);
    const cursor = this.cursors.get(placeOf(blob, offset)) ?? this.openAt(content);
    this.cursors.delete(placeOf(blob, offset));
    const bytes = cursor.then((reader) => fill(reader, this.spareBuffers.take()));
    const next = bytes.then(() => cursor);
    next.catch(() => undefined);
    this.close(placeOf(blob, offset + size));
    this.cursors.set(placeOf(blob, offset + size), next);
    this.closeCursors(MAX_CURSORS);
    // Some browsers have no such streams, and a plain read names a real fault better.
    return bytes.catch(() => super.read(content));
  }

  /** Closes all but the latest few. */
  closeCursors(keep = 0): void {
    for (const place of this.cursors.keys()) if (this.cursors.size > keep) this.close(place);
  }

  private close(place: string): void {
    const cursor = this.cursors.get(place);
    cursor?.then((reader) => reader.cancel()).catch(() => undefined);
    this.cursors.delete(place);
  }

  private openAt(content: StoredContent): Cursor {
    return new Promise((resolve) => {
      const rest = this.toBlob([{ ...content, size: Infinity }]);
      resolve(rest.stream().getReader({ mode: 'byob' }));
    });
  }
}
