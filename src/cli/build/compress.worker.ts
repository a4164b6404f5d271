import { parentPort, workerData } from 'node:worker_threads';
import { loadPieceCompressor } from '../../archive/piece-compressor';
import type { Bytes } from '../../base/bytes';
import { withPieceCache } from './piece-cache';

const cacheFolder = workerData as string | undefined;
const uncached = await loadPieceCompressor();
const compress = cacheFolder ? withPieceCache(cacheFolder, uncached) : uncached;

parentPort?.on('message', (bytes: Bytes) => {
  const piece = compress(bytes, bytes.buffer);
  parentPort?.postMessage(piece, [piece.deflated.buffer]);
});
