import { randomId, type Bytes } from './bytes';
import { isStored, type Content, type ContentStore, type StoredContent } from './content';
import { InputError } from './errors';

/** Blobs by id. The map can be posted to a worker without copying any bytes. */
export type Blobs = Map<string, Blob>;

export class BlobStore implements ContentStore {
  constructor(readonly blobs: Blobs = new Map()) {}

  add(blob: Blob): StoredContent {
    const id = randomId();
    this.blobs.set(id, blob);
    return { blob: id, offset: 0, size: blob.size };
  }

  async write(chunks: AsyncIterable<Bytes> | Iterable<Bytes>): Promise<StoredContent> {
    // A Blob for each chunk lets the browser move large results to disk as they grow.
    const parts: Blob[] = [];
    for await (const chunk of chunks) parts.push(new Blob([chunk]));
    return this.add(new Blob(parts));
  }

  async read(content: StoredContent): Promise<Bytes> {
    return new Uint8Array(await this.slice(content).arrayBuffer());
  }

  /** The contents joined as one Blob, without reading them. */
  toBlob(contents: readonly Content[], type = ''): Blob {
    const parts = contents.map((content) => (isStored(content) ? this.slice(content) : content));
    return new Blob(parts, { type });
  }

  private slice({ blob, offset, size }: StoredContent): Blob {
    const found = this.blobs.get(blob);
    if (!found) throw new InputError('A stored file is missing. Add it to the project again.');
    return found.slice(offset, offset + size);
  }
}
