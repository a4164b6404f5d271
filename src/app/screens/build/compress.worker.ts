import { loadPieceCompressor } from '../../../archive/piece-compressor';
import type { Bytes } from '../../../base/bytes';

const loading = loadPieceCompressor();

// The listener must stand before the codec has loaded, or the first pieces would be lost.
self.addEventListener('message', ({ data }: MessageEvent<Bytes>) => {
  loading
    .then((compress) => {
      const reply = { ...compress(data), spent: data.buffer };
      self.postMessage(reply, { transfer: [reply.deflated.buffer, reply.spent] });
    })
    // A rejection, unlike an error, would never reach the pool.
    .catch(reportError);
});
