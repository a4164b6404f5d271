import { storedSizeOf } from '../archive/deflate-blocks';
import { PIECE_BYTES } from '../archive/tar-pieces';
import type { Bytes } from '../base/bytes';

const MAX_SPARE = 32;
// A piece is read, compressed and written in one buffer, and may grow on the way.
const BUFFER_BYTES = storedSizeOf(PIECE_BYTES);

/** Buffers for whole pieces, to be used again: fresh memory costs a fault for each page. */
export class SpareBuffers {
  private readonly spare: ArrayBuffer[] = [];

  take(): Bytes {
    return new Uint8Array(this.spare.pop() ?? new ArrayBuffer(BUFFER_BYTES), 0, PIECE_BYTES);
  }

  give({ buffer }: Bytes): void {
    if (buffer.byteLength === BUFFER_BYTES && this.spare.length < MAX_SPARE)
      this.spare.push(buffer);
  }
}
