/** The public facts about a key. Like the other key types, it is plain data that a worker can take. */
export interface KeyInfo {
  /** Upper-case hexadecimal. */
  readonly fingerprint: string;
  /** Usually `Name <address>`. */
  readonly owner: string;
  /** Of the part that signs, such as `RSA 3072`. */
  readonly algorithm: string;
  /** Seconds since 1970. */
  readonly created: number;
  readonly expires?: number;
  readonly warnings: readonly string[];
  /** Armoured. */
  readonly publicKey: string;
}

/** A private key in the form that is saved: locked if it has a passphrase. */
export interface PrivateKeyFile {
  readonly info: KeyInfo;
  readonly armoured: string;
  readonly hasPassphrase: boolean;
}

/** A private key that is ready to sign. It is held in memory only. */
export interface SigningKey {
  readonly info: KeyInfo;
  readonly unlocked: string;
}

export const KEY_SIZES = [2048, 3072, 4096] as const;
export const DEFAULT_KEY_SIZE = 3072;

export interface NewKey {
  name: string;
  email?: string;
  bits?: (typeof KEY_SIZES)[number];
}

/** In groups of four, as GnuPG prints it. */
export function formatFingerprint(fingerprint: string): string {
  return fingerprint.replace(/.{4}(?!$)/g, '$& ');
}

export const toSeconds = (date: Date) => Math.floor(date.getTime() / 1000);

export function formatDay(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 10);
}
