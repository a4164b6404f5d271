import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { loadPieceCompressor } from '../../archive/piece-compressor';
import type { Bytes } from '../../base/bytes';
import { withPieceCache } from './piece-cache';

const WARM_UP_BYTES = 512 * 1024;

const cacheFolder = workerData as string | undefined;
const uncached = await loadPieceCompressor();
const compress = cacheFolder ? withPieceCache(cacheFolder, uncached) : uncached;

// The project is still loading, so there is time to get the hot loops compiled.
uncached(Buffer.alloc(WARM_UP_BYTES, readFileSync(new URL(import.meta.url))));

parentPort?.on('message', (bytes: Bytes) => {
  const piece = compress(bytes, bytes.buffer);
  parentPort?.postMessage(piece, [piece.deflated.buffer]);
});
