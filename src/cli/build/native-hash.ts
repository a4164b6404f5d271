import { createHash } from 'node:crypto';
import type { CreateHash } from '../../archive/hashes';

/** OpenSSL uses the processor's hash instructions, which WebAssembly cannot. */
export const createNativeHash: CreateHash = (name) => {
  let hash = createHash(name);
  return Promise.resolve({
    update: (bytes) => hash.update(bytes),
    finish() {
      const digest = hash.digest('hex');
      hash = createHash(name);
      return digest;
    },
  });
};
