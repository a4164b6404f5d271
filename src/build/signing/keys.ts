import type { AnySecretKeyPacket, Key, PrivateKey, Subkey } from 'openpgp';
import { InputError, messageOf } from '../../base/errors';
import { ownerOf, readKeys } from './key-files';
import {
  DEFAULT_KEY_SIZE,
  formatDay,
  toSeconds,
  type KeyInfo,
  type NewKey,
  type PrivateKeyFile,
  type SigningKey,
} from './key-info';
import { hasWebCrypto, loadOpenPgp } from './openpgp';

const MIN_SAFE_RSA_BITS = 2048;
const EXPIRY_WARNING_SECONDS = 30 * 24 * 60 * 60;

/** The part of a key that signs: a subkey, or the primary key itself. */
interface Signer {
  part: Key | Subkey;
  packet: AnySecretKeyPacket;
}

/** Absent where the export left the secret behind, or it lives on a smart card. */
function secretPacketOf({ keyPacket }: Key | Subkey): AnySecretKeyPacket | undefined {
  return 'privateParams' in keyPacket && !keyPacket.isMissingSecretKeyMaterial()
    ? keyPacket
    : undefined;
}

async function expiryOf(...parts: (Key | Subkey)[]): Promise<number | undefined> {
  const times = await Promise.all(parts.map((part) => part.getExpirationTime()));
  const dates = times.filter((time) => time instanceof Date);
  return dates.length > 0 ? Math.min(...dates.map(toSeconds)) : undefined;
}

async function whyItCannotSign(key: Key): Promise<string> {
  if (await key.isRevoked()) return 'has been revoked';
  const expiries = await Promise.all(key.getKeys().map((part) => expiryOf(part)));
  const expired = expiries.find((time) => time !== undefined && time <= Date.now() / 1000);
  if (expired !== undefined)
    return `expired on ${formatDay(expired)}. Extend it with "gpg --edit-key" and export it again`;
  if (key.getCreationTime() > new Date())
    return "was made in the future, by this computer's clock. Check the date";
  if (!key.getKeys().every(secretPacketOf))
    return 'lacks the secret of its signing part, which may be on a smart card';
  return 'has no part that may sign';
}

/** As GnuPG chooses: the newest subkey that can sign today, else the primary key. */
export async function signerOf(key: PrivateKey): Promise<Signer> {
  const newestFirst = key.subkeys.toSorted((a, b) => +b.getCreationTime() - +a.getCreationTime());
  for (const part of [...newestFirst, key]) {
    const packet = secretPacketOf(part);
    const maySign = await key.getSigningKey(part.getKeyID()).catch(() => undefined);
    if (packet && maySign) return { part, packet };
  }
  throw new InputError(`The key of ${await ownerOf(key)} ${await whyItCannotSign(key)}.`);
}

function isRsa(part: Key | Subkey): boolean {
  return part.getAlgorithmInfo().algorithm.startsWith('rsa');
}

function algorithmOf(part: Key | Subkey): string {
  const { algorithm, bits, curve } = part.getAlgorithmInfo();
  if (bits) return `${isRsa(part) ? 'RSA' : algorithm.toUpperCase()} ${bits}`;
  return (curve ?? algorithm).replace('Legacy', '').replace(/^ed/, 'Ed');
}

function* warningsAbout(key: Key, part: Key | Subkey, expires = Infinity): Generator<string> {
  const notRsa = [part, key].find((each) => !isRsa(each));
  if (notRsa)
    yield `This key is ${algorithmOf(notRsa)}, not RSA. Published packages are signed with RSA, and DSM 6 may be unable to read anything else.`;
  else if ((part.getAlgorithmInfo().bits ?? 0) < MIN_SAFE_RSA_BITS)
    yield `An RSA key of fewer than ${MIN_SAFE_RSA_BITS} bits is weak.`;
  if (key.keyPacket.version !== 4)
    yield `This is a version ${key.keyPacket.version} key, which GnuPG 1.4 and 2.2 cannot read.`;
  if (expires - Date.now() / 1000 < EXPIRY_WARNING_SECONDS)
    yield `This key expires on ${formatDay(expires)}.`;
}

async function toKeyFile(key: PrivateKey): Promise<PrivateKeyFile> {
  const { part, packet } = await signerOf(key);
  const expires = await expiryOf(key, part);
  const info: KeyInfo = {
    fingerprint: key.getFingerprint().toUpperCase(),
    owner: await ownerOf(key),
    algorithm: algorithmOf(part),
    created: toSeconds(key.getCreationTime()),
    expires,
    warnings: [...warningsAbout(key, part, expires)],
    publicKey: key.toPublic().armor(),
  };
  return { info, armoured: key.armor(), hasPassphrase: !packet.isDecrypted() };
}

export async function parsePrivateKey(armoredKey: string): Promise<PrivateKey> {
  return (await loadOpenPgp()).readPrivateKey({ armoredKey });
}

/** An RSA key without subkeys, expiry or passphrase: the kind that the oldest GnuPG reads. */
export async function generateKey({ name, email, bits }: NewKey): Promise<PrivateKeyFile> {
  if (!hasWebCrypto) {
    throw new InputError(
      'Browsers make keys only on HTTPS pages and on localhost. Make one there or with "gpg --full-generate-key", and import it here.',
    );
  }
  if (name.trim() === '') throw new InputError('A key needs the name of its owner.');
  const pgp = await loadOpenPgp();
  const userIDs = { name: name.trim(), email: email?.trim() || undefined };
  try {
    pgp.UserIDPacket.fromObject(userIDs);
  } catch (cause) {
    throw new InputError(`"${email}" is not an e-mail address.`, { cause });
  }
  const rsaBits = bits ?? DEFAULT_KEY_SIZE;
  const made = await pgp.generateKey({
    type: 'rsa',
    rsaBits,
    userIDs,
    subkeys: [],
    format: 'object',
  });
  return toKeyFile(made.privateKey);
}

/** The one private key in a file that can sign today. `name` is for messages. */
export async function importKey(bytes: Uint8Array, name: string): Promise<PrivateKeyFile> {
  const keys = (await readKeys(bytes, name)).filter((key) => key.isPrivate());
  if (keys.length === 0) {
    throw new InputError(
      `${name} holds a public key, which cannot sign. Export the private one with "gpg --armor --export-secret-keys".`,
    );
  }
  const results = await Promise.allSettled(keys.map(toKeyFile));
  const usable = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const [first] = usable;
  if (!first) {
    const reasons = results.map((result) => ('reason' in result ? messageOf(result.reason) : ''));
    throw new InputError(`${name}: ${reasons.join(' ')}`);
  }
  if (usable.some(({ info }) => info.fingerprint !== first.info.fingerprint)) {
    const owners = usable.map(({ info }) => info.owner).join('; ');
    throw new InputError(
      `${name} holds ${usable.length} private keys (${owners}). Export just one with "gpg --armor --export-secret-keys NAME".`,
    );
  }
  return first;
}

/** Only the part that signs is unlocked: the others may have passphrases of their own. */
export async function unlockKey(file: PrivateKeyFile, passphrase = ''): Promise<SigningKey> {
  const key = await parsePrivateKey(file.armoured);
  const { packet } = await signerOf(key);
  const { owner } = file.info;
  if (!packet.isDecrypted()) {
    await packet.decrypt(passphrase).catch((cause: unknown) => {
      throw new InputError(`That is not the passphrase of the key of ${owner}.`, { cause });
    });
  }
  await packet.validate().catch((cause: unknown) => {
    throw new InputError(`The key of ${owner} is damaged.`, { cause });
  });
  return { info: file.info, unlocked: key.armor() };
}

/** Encrypts every secret part that has no passphrase yet. */
export async function protectKey(file: PrivateKeyFile, passphrase: string) {
  if (passphrase === '') throw new InputError('A passphrase cannot be empty.');
  const key = await parsePrivateKey(file.armoured);
  for (const packet of key.getKeys().map(secretPacketOf)) {
    if (!packet?.isDecrypted()) continue;
    await packet.encrypt(passphrase);
  }
  return { ...file, armoured: key.armor(), hasPassphrase: true } satisfies PrivateKeyFile;
}
