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

const MAX_SPARE_PAYLOADS = 8;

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

  /**
   * Keeps the payloads in the blobs `inUse`, and the latest others that fit in `spareBytes`.
   * Returns the blobs that the cache still needs.
   */
  trim(inUse: ReadonlySet<string>, spareBytes: number): Set<string> {
    const kept = new Set<string>();
    let [bytes, count] = [0, 0];
    for (const [key, { content }] of [...this.payloads].reverse()) {
      if (!inUse.has(content.blob)) [bytes, count] = [bytes + content.size, count + 1];
      const fits = bytes <= spareBytes && count <= MAX_SPARE_PAYLOADS;
      if (fits || inUse.has(content.blob)) kept.add(content.blob);
      else this.payloads.delete(key);
    }
    return kept;
  }
}
