import type { Key } from 'openpgp';
import { InputError } from '../../base/errors';
import { decodeText } from '../../base/text';
import { readArmour } from './armour';
import { loadOpenPgp } from './openpgp';

/** Far above any key ring, and small enough to read whole. */
const MAX_KEY_FILE_BYTES = 8 * 1024 * 1024;

export function checkKeyFileSize(size: number, name: string): void {
  if (size > MAX_KEY_FILE_BYTES) throw new InputError(`${name} is far too large to be a key.`);
}

/** A binary export starts with a key packet, in the old or the new packet format. */
function startsWithKeyPacket([first = 0]: Uint8Array): boolean {
  const tag = first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f;
  return first >= 0x80 && (tag === 5 || tag === 6);
}

function whatItIsInstead(text: string): string {
  if (text.trim() === '') return 'is empty';
  if (/BEGIN PGP (SIGNATURE|(SIGNED )?MESSAGE)/.test(text))
    return 'holds a signature or a message, not a key';
  if (/-----BEGIN |^ssh-|^PuTTY/m.test(text))
    return 'holds an SSH or TLS key or certificate, but packages need an OpenPGP (GnuPG) key';
  // What PowerShell's ">" makes of a binary export.
  if (text.includes('\0')) return 'is not an OpenPGP key. Export one with "gpg --armor --output"';
  return 'is not an OpenPGP key';
}

/** Every key in a file, armoured or binary, public or private. */
export async function readKeys(bytes: Uint8Array, name: string): Promise<Key[]> {
  checkKeyFileSize(bytes.length, name);
  const exports = [bytes];
  if (!startsWithKeyPacket(bytes)) {
    const { text } = decodeText(bytes);
    const blocks = readArmour(text, name).filter(({ label }) => label.endsWith('KEY BLOCK'));
    if (blocks.length === 0) throw new InputError(`${name} ${whatItIsInstead(text)}.`);
    exports.splice(0, 1, ...blocks.map((block) => block.packets));
  }
  const pgp = await loadOpenPgp();
  try {
    return (await Promise.all(exports.map((binaryKeys) => pgp.readKeys({ binaryKeys })))).flat();
  } catch (cause) {
    throw new InputError(`${name} is damaged, or holds only part of a key.`, { cause });
  }
}

/** The armoured public part of every key in a file, for verifying. */
export async function readPublicKeys(bytes: Uint8Array, name: string): Promise<string[]> {
  return (await readKeys(bytes, name)).map((key) => key.toPublic().armor());
}

export async function ownerOf(key: Key): Promise<string> {
  const primary = await key.getPrimaryUser().catch(() => undefined);
  return primary?.user.userID?.userID ?? key.getUserIDs()[0] ?? 'an unnamed owner';
}
