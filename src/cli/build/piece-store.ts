import { PIECE_BYTES } from '../../archive/tar-pieces';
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
