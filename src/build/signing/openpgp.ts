import type { Config } from 'openpgp';

type OpenPgp = typeof import('openpgp');

/** More than any key or timestamp unpacks to. */
const MAX_MESSAGE_BYTES = 1024 * 1024;

let loading: Promise<OpenPgp> | undefined;

/** A page served over plain HTTP has no WebCrypto. */
export const hasWebCrypto = 'subtle' in crypto;

/**
 * OpenPGP.js will not load without WebCrypto, yet hashing and key generation are all that it cannot
 * do by itself: for the rest, a refusal makes it use its own code.
 */
async function standInForWebCrypto(): Promise<void> {
  const { createSHA1, createSHA256, createSHA384, createSHA512 } = await import('hash-wasm');
  const hashers = {
    'SHA-1': createSHA1,
    'SHA-256': createSHA256,
    'SHA-384': createSHA384,
    'SHA-512': createSHA512,
  };
  const refuse = () => Promise.reject(new DOMException('No WebCrypto', 'NotSupportedError'));
  const digest = async (name: keyof typeof hashers, data: Uint8Array) =>
    (await hashers[name]()).update(data).digest('binary');
  Object.defineProperty(crypto, 'subtle', {
    value: { digest, importKey: refuse, generateKey: refuse },
  });
}

function settings({ enums }: OpenPgp): Partial<Config> {
  return {
    // As in published packages. Without the salt, the same bytes and date give the same signature.
    preferredHashAlgorithm: enums.hash.sha256,
    nonDeterministicSignaturesViaNotation: false,
    // Accept the old keys and signatures that GnuPG accepts; weak ones are reported instead.
    rejectMessageHashAlgorithms: new Set([enums.hash.md5]),
    rejectPublicKeyAlgorithms: new Set([enums.publicKey.elgamal]),
    minRSABits: 1023,
    allowMissingKeyFlags: true,
    allowInsecureVerificationWithReformattedKeys: true,
    maxDecompressedMessageSize: MAX_MESSAGE_BYTES,
  };
}

async function load(): Promise<OpenPgp> {
  if (!hasWebCrypto) await standInForWebCrypto();
  const pgp = await import('openpgp');
  Object.assign(pgp.config, settings(pgp));
  return pgp;
}

/** The library is large, so it is fetched on first use. */
export function loadOpenPgp(): Promise<OpenPgp> {
  return (loading ??= load());
}
