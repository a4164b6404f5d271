import { toHex } from '../base/bytes';
import { joinCrc32 } from './crc32';

export interface Hash {
  update(bytes: Uint8Array): unknown;
  /** The digest so far in hexadecimal, after which the hash starts afresh. */
  finish(): string;
}

export type CreateHash = (name: 'md5' | 'sha256') => Promise<Hash>;
type HashName = Parameters<CreateHash>[0] | 'crc32';

/** Lockdown and hardened modes of browsers switch it off. */
export const hasWebAssembly = () => typeof WebAssembly === 'object';

async function webAssemblyHash(name: HashName): Promise<Hash> {
  const { createCRC32, createMD5, createSHA256 } = await import('./hashes-wasm');
  const hash = await { crc32: createCRC32, md5: createMD5, sha256: createSHA256 }[name]();
  return {
    update: (bytes) => hash.update(bytes),
    finish() {
      const digest = hash.digest();
      hash.init();
      return digest;
    },
  };
}

async function scriptCrc32(): Promise<Hash> {
  const { gzip } = await import('pako');
  let crc = 0;
  return {
    update(bytes) {
      // pako offers its CRC-32 only as the trailer of a gzip stream.
      const trailer = new DataView(gzip(bytes, { level: 0 }).slice(-8).buffer);
      crc = joinCrc32(crc, trailer.getUint32(0, true), bytes.length);
    },
    finish() {
      const digest = crc.toString(16).padStart(8, '0');
      crc = 0;
      return digest;
    },
  };
}

async function scriptHash(name: HashName): Promise<Hash> {
  if (name === 'crc32') return scriptCrc32();
  const algorithm =
    name === 'md5'
      ? (await import('@noble/hashes/legacy.js')).md5
      : (await import('@noble/hashes/sha2.js')).sha256;
  let hash = algorithm.create();
  return {
    update: (bytes) => hash.update(bytes),
    finish() {
      const digest = toHex(hash.digest());
      hash = algorithm.create();
      return digest;
    },
  };
}

/** Web Crypto has no MD5, cannot stream, and is absent from pages served over plain HTTP. */
export function createHash(name: HashName): Promise<Hash> {
  return hasWebAssembly() ? webAssemblyHash(name) : scriptHash(name);
}
