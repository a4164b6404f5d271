import { randomId, type Bytes } from '../../base/bytes';
import {
  joinContents,
  sliceContent,
  type ContentStore,
  type StoredContent,
} from '../../base/content';
import type { PackStore } from '../../build/pack-payload';

/** Adds joined contents to a store. Each is only a list of its parts. */
export class JoiningStore implements PackStore {
  private readonly joins = new Map<string, readonly StoredContent[]>();

  constructor(private readonly inner: ContentStore) {}

  write(chunks: AsyncIterable<Bytes> | Iterable<Bytes>): Promise<StoredContent> {
    return this.inner.write(chunks);
  }

  join(parts: readonly StoredContent[]): StoredContent {
    const blob = randomId();
    this.joins.set(
      blob,
      parts.flatMap((part) => this.rangesOf(part)),
    );
    return { blob, offset: 0, size: parts.reduce((sum, { size }) => sum + size, 0) };
  }

  read(content: StoredContent): Promise<Bytes> {
    const [first, ...others] = this.rangesOf(content);
    if (first && others.length === 0) return this.inner.read(first);
    return joinContents(first ? [first, ...others] : [], this.inner);
  }

  /** The content as ranges of the inner store. */
  private rangesOf(content: StoredContent): StoredContent[] {
    const parts = this.joins.get(content.blob);
    if (!parts) return [content];
    const ranges: StoredContent[] = [];
    let start = content.offset;
    for (const part of parts) {
      const range = sliceContent(part, Math.max(start, 0), Math.max(start + content.size, 0));
      if (range.size > 0) ranges.push(range);
      start -= part.size;
    }
    return ranges;
  }
}
