import type { StoredContent } from '../base/content';

export interface PackedPiece {
  /** Where the compressed piece lies, inside the package.tgz that it was written to. */
  readonly content: StoredContent;
  readonly crc: number;
  /** Before compression. */
  readonly size: number;
}

export interface PackedPayload {
  readonly content: StoredContent;
  readonly md5: string;
  readonly pieces: ReadonlyMap<string, PackedPiece>;
}

const MAX_PAYLOADS = 16;

/** Earlier payloads, to be reused whole or piece by piece. It holds references, never bytes. */
export class PayloadCache {
  /** The least recently used comes first. */
  private readonly payloads = new Map<string, PackedPayload>();

  payload(key: string): PackedPayload | undefined {
    const payload = this.payloads.get(key);
    if (payload) this.add(key, payload);
    return payload;
  }

  piece(key: string): PackedPiece | undefined {
    let newest: PackedPiece | undefined;
    for (const { pieces } of this.payloads.values()) newest = pieces.get(key) ?? newest;
    return newest;
  }

  add(key: string, payload: PackedPayload): void {
    this.payloads.delete(key);
    this.payloads.set(key, payload);
  }

  /** Forgets the oldest payloads that exceed the limit, and returns them for their store to drop. */
  trim(maxBytes: number): StoredContent[] {
    const dropped: StoredContent[] = [];
    let bytes = [...this.payloads.values()].reduce((sum, { content }) => sum + content.size, 0);
    for (const [key, { content }] of this.payloads) {
      if (bytes <= maxBytes && this.payloads.size <= MAX_PAYLOADS) break;
      this.payloads.delete(key);
      bytes -= content.size;
      dropped.push(content);
    }
    return dropped;
  }
}
