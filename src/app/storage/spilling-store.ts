import { openDB } from 'idb';
import { BlobStore } from '../../base/blob-store';
import { randomId, type Bytes } from '../../base/bytes';
import type { StoredContent } from '../../base/content';

const BATCH_BYTES = 4 * 1024 * 1024;
const SEGMENT_BYTES = 32 * 1024 * 1024;
const IN_MEMORY_BYTES = 64 * 1024 * 1024;
const STORE = 'segments';

/**
 * The same bytes as a Blob that a file backs. Chromium would keep up to 2 GB of Blobs in memory.
 * The record is deleted at once; the browser keeps its file for as long as the Blob is in use.
 */
async function moveToDisk(blob: Blob): Promise<Blob> {
  const database = await openDB('spk-designer-scratch', 1, {
    upgrade: (created) => created.createObjectStore(STORE),
  });
  try {
    // A tab that was killed between the steps below left its record.
    await database.delete(STORE, IDBKeyRange.upperBound([Date.now() - 60 * 60 * 1000]));
    const key = [Date.now(), randomId()];
    await database.put(STORE, blob, key);
    const onDisk = (await database.get(STORE, key)) as Blob;
    await database.delete(STORE, key);
    // Not every browser keeps that promise.
    await onDisk.slice(-1).arrayBuffer();
    return onDisk;
  } finally {
    database.close();
  }
}

/** Each chunk is copied as it comes, so its buffer may be used again. */
async function* inBatches(chunks: AsyncIterable<Bytes> | Iterable<Bytes>): AsyncGenerator<Blob> {
  const batch = new Uint8Array(BATCH_BYTES);
  let size = 0;
  for await (let chunk of chunks) {
    while (size + chunk.length >= BATCH_BYTES) {
      batch.set(chunk.subarray(0, BATCH_BYTES - size), size);
      yield new Blob([batch]);
      [chunk, size] = [chunk.subarray(BATCH_BYTES - size), 0];
    }
    batch.set(chunk, size);
    size += chunk.length;
  }
  yield new Blob([batch.subarray(0, size)]);
}

/** A `BlobStore` that moves large results to disk as they grow. If storage is full or refused, they stay in memory. */
export class SpillingStore extends BlobStore {
  override async write(chunks: AsyncIterable<Bytes> | Iterable<Bytes>): Promise<StoredContent> {
    const segments: Promise<Blob>[] = [];
    let [open, openSize, size] = [[] as Blob[], 0, 0];
    for await (const batch of inBatches(chunks)) {
      open.push(batch);
      openSize += batch.size;
      size += batch.size;
      if (size < IN_MEMORY_BYTES || openSize < SEGMENT_BYTES) continue;
      // One segment at a time, so that a slow disk holds the writer back.
      await segments.at(-1);
      const segment = new Blob(open);
      segments.push(moveToDisk(segment).catch(() => segment));
      [open, openSize] = [[], 0];
    }
    return this.add(new Blob([...(await Promise.all(segments)), ...open]));
  }
}
