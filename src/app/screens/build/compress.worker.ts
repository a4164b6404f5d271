import { loadPieceCompressor } from '../../../archive/piece-compressor';
import type { Bytes } from '../../../base/bytes';

const loading = loadPieceCompressor();

// The listener must stand before the codec has loaded, or the first pieces would be lost.
self.addEventListener('message', ({ data }: MessageEvent<Bytes>) => {
  loading
    .then((compress) => {
      const piece = compress(data, data.buffer);
      self.postMessage(piece, { transfer: [piece.deflated.buffer] });
    })
    // A rejection, unlike an error, would never reach the pool.
    .catch(reportError);
});
