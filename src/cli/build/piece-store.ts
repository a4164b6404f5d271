import { PIECE_BYTES } from '../../archive/tar-pieces';
import type { Bytes } from '../../base/bytes';
import { isStored, readBytes, sizeOf, sliceContent, type Content } from '../../base/content';
import { SpareBuffers } from '../../build/spare-buffers';
import { fileStore, readRange } from '../file-store';
import { JoiningStore } from './joining-store';

export const spareBuffers = new SpareBuffers();

/** The store of a build. It reads whole pieces into the spare buffers. */
export const pieceStore = new JoiningStore({
  ...fileStore,
  read: (content) =>
    content.size === PIECE_BYTES
      ? new Promise((settle) => settle(readRange(content, spareBuffers.take())))
      : fileStore.read(content),
});

/** The contents one after another. A chunk is good only until the next is asked for. */
export async function* streamInPieces(contents: readonly Content[]): AsyncGenerator<Bytes> {
  for (const content of contents) {
    for (let start = 0; start < sizeOf(content); start += PIECE_BYTES) {
      const bytes = await readBytes(sliceContent(content, start, start + PIECE_BYTES), pieceStore);
      yield bytes;
      if (isStored(content)) spareBuffers.give(bytes);
    }
  }
}
