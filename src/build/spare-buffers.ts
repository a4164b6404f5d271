import { PIECE_BYTES } from '../archive/tar-pieces';

const MAX_SPARE = 32;

/** Buffers the size of a whole piece, to be used again: fresh memory costs a fault for each page. */
export class SpareBuffers {
  private readonly spare: ArrayBuffer[] = [];

  take(): ArrayBuffer {
    return this.spare.pop() ?? new ArrayBuffer(PIECE_BYTES);
  }

  give(buffer: ArrayBuffer): void {
    if (buffer.byteLength === PIECE_BYTES && this.spare.length < MAX_SPARE) this.spare.push(buffer);
  }
}
