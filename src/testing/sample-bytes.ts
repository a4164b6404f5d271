import { createCipheriv, createHash } from 'node:crypto';

/** Bytes that do not compress, the same for the same seed. */
export function noise(size, seed = 0) {
  const key = createHash('md5').update(String(seed)).digest();
  return new Uint8Array(createCipheriv('aes-128-ctr', key, key).update(Buffer.alloc(size)));
}

const WORDS = 'the a package script wizard port share service install upgrade of to \n'.split(' ');

/** Bytes that compress as text does, the same for the same seed. */
export function prose(size, seed = 0) {
  const words = Array.from(noise(Math.ceil(size / 2), seed), (byte) => WORDS[byte % WORDS.length]);
  return new Uint8Array(Buffer.from(`${words.join(' ')} `).subarray(0, size));
}
