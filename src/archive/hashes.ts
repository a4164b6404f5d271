import { toHex } from '../base/bytes';

export interface Hash {
  update(bytes: Uint8Array): unknown;
  /** The digest so far, after which the hash starts afresh. */
  finish(): string;
}

export type HashName = 'md5' | 'sha256';
export type CreateHash = (name: HashName) => Promise<Hash>;

/** Lockdown and hardened modes of browsers switch it off. */
export const hasWebAssembly = () => typeof WebAssembly === 'object';

async function webAssemblyHash(name: HashName): Promise<Hash> {
  const { createMD5, createSHA256 } = await import('./hashes-wasm');
  const hash = await (name === 'md5' ? createMD5() : createSHA256());
  return {
    update: (bytes) => hash.update(bytes),
    finish() {
      const digest = hash.digest();
      hash.init();
      return digest;
    },
  };
}

async function scriptHash(name: HashName): Promise<Hash> {
  const { create } =
    name === 'md5'
      ? (await import('@noble/hashes/legacy.js')).md5
      : (await import('@noble/hashes/sha2.js')).sha256;
  let hash = create();
  return {
    update: (bytes) => hash.update(bytes),
    finish() {
      const digest = toHex(hash.digest());
      hash = create();
      return digest;
    },
  };
}

/** Web Crypto has no MD5, cannot stream, and is absent from pages served over plain HTTP. */
export const createHash: CreateHash = (name) =>
  hasWebAssembly() ? webAssemblyHash(name) : scriptHash(name);
