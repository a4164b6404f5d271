import type { Key, Signature } from 'openpgp';
import type { Bytes } from '../../base/bytes';
import { readBytes, sizeOf, type Content, type ContentReader } from '../../base/content';
import { isFile, type Entry } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { decodeText } from '../../base/text';
import { MEMBER } from '../../dsm/members';
import { readArmour } from './armour';
import { ownerOf } from './key-files';
import { formatDay, toSeconds } from './key-info';
import { loadOpenPgp } from './openpgp';
import { drain, signedContents, toStream } from './signed-bytes';
import type { SigningStatus } from './status';
import { MAX_SIGNATURE_BYTES, openTimestamp, timestampWarning } from './timestamp';

export interface SignatureCheck {
  /** `unchecked`: the signer's public key was not among those given. */
  verdict: 'good' | 'bad' | 'unchecked';
  /** A sentence for the user. */
  summary: string;
  warnings: string[];
  /** Absent when the signature cannot be read. */
  keyId?: string;
}

/** The author and the timestamp service sign separately, and are judged separately. */
interface SignatureReport {
  status: SigningStatus;
  author?: SignatureCheck;
  timestamp?: SignatureCheck;
}

const WEAK_HASHES = ['md5', 'sha1', 'ripemd'];

async function parseKeys(publicKeys: readonly string[]): Promise<Key[]> {
  const pgp = await loadOpenPgp();
  return Promise.all(publicKeys.map((armoredKey) => pgp.readKey({ armoredKey })));
}

function keyWithId(keys: Key[], keyId: string): Key | undefined {
  return keys.find((key) => key.getKeyIDs().some((id) => id.toHex().toUpperCase() === keyId));
}

async function matches(signature: Signature, key: Key, data: ReadableStream, date: Date) {
  const pgp = await loadOpenPgp();
  const message = await pgp.createMessage({ binary: data });
  const options = { message, signature, verificationKeys: key, date };
  const result = await pgp.verify({ ...options, format: 'binary' });
  // The verdict arrives only once the data has been read to its end.
  await drain(result.data as ReadableStream);
  return (await result.signatures[0]?.verified.catch(() => false)) ?? false;
}

async function checkAuthor(
  binarySignature: Uint8Array,
  keys: Key[],
  openData: () => ReadableStream,
  subject: string,
): Promise<SignatureCheck> {
  const pgp = await loadOpenPgp();
  const signature = await pgp.readSignature({ binarySignature }).catch(() => undefined);
  const packet = signature?.packets[0];
  if (!signature || !packet?.created)
    throw new InputError('The signature is damaged, or of a kind that cannot be read.');

  const keyId = packet.issuerKeyID.toHex().toUpperCase();
  const day = formatDay(toSeconds(packet.created));
  const hash = Object.entries(pgp.enums.hash).find(([, id]) => id === packet.hashAlgorithm)?.[0];
  const warnings: string[] = [];
  if (hash && WEAK_HASHES.includes(hash))
    warnings.push(`The signature uses ${hash.toUpperCase()}, which is weak.`);
  const check = (verdict: SignatureCheck['verdict'], summary: string) => {
    return { verdict, summary, warnings, keyId };
  };

  const key = keyWithId(keys, keyId);
  if (keys.length === 0)
    return check('unchecked', `Signed on ${day} by key ${keyId}. Checking needs its public key.`);
  if (!key) return check('bad', `Signed by key ${keyId}, which is not the key that was given.`);
  const owner = await ownerOf(key);
  if (await key.isRevoked()) return check('bad', `The key of ${owner} has been revoked.`);
  const expires = await key.getExpirationTime();
  if (expires instanceof Date && expires < new Date())
    warnings.push(`The key expired on ${formatDay(toSeconds(expires))}.`);
  // A release may be dated tomorrow, which GnuPG accepts too.
  const date = new Date(Math.max(Date.now(), +packet.created));
  return (await matches(signature, key, openData(), date))
    ? check('good', `Signed on ${day} by ${owner}, key ${keyId}.`)
    : check('bad', `${subject} is not what ${owner} signed, or the key was not valid on ${day}.`);
}

function checkTimestamp(
  { timestamp, isVerified }: Awaited<ReturnType<typeof openTimestamp>>,
  keys: Key[],
): SignatureCheck {
  const { keyId, time, namesSynology } = timestamp;
  const warning = timestampWarning(timestamp);
  const facts = { keyId, warnings: warning ? [warning] : [] };
  const stamped = `Stamped on ${formatDay(time)} by ${namesSynology ? "Synology's " : ''}key ${keyId}`;
  if (!keyWithId(keys, keyId)) {
    const summary = `${stamped}, it says. Checking needs that public key.`;
    return { ...facts, verdict: 'unchecked', summary };
  }
  return isVerified
    ? { ...facts, verdict: 'good', summary: `${stamped}.` }
    : { ...facts, verdict: 'bad', summary: `The timestamp is not what key ${keyId} signed.` };
}

async function readSignatureMember(content: Content, reader: ContentReader, keys: Key[]) {
  const bytes = sizeOf(content) <= MAX_SIGNATURE_BYTES && (await readBytes(content, reader));
  const [block] = bytes ? readArmour(decodeText(bytes).text, MEMBER.signature) : [];
  if (block?.label === 'SIGNATURE') return { signature: block };
  if (block?.label !== 'MESSAGE') throw new InputError(`${MEMBER.signature} is not a signature.`);
  const stamped = await openTimestamp(block, MEMBER.signature, keys);
  return { signature: stamped.signature, stamped };
}

/**
 * Judges anyone's package by all its outer members. `publicKeys` come from `readPublicKeys`; the
 * timestamp is checked too when its key is among them.
 */
export async function verifySignature(
  members: readonly Entry[],
  publicKeys: readonly string[],
  reader: ContentReader,
  control: JobControl = {},
): Promise<SignatureReport> {
  const member = members.findLast(({ path }) => path === MEMBER.signature);
  if (!isFile(member)) return { status: 'unsigned' };
  const keys = await parseKeys(publicKeys);
  const openData = () =>
    toStream(signedContents(members), reader, 'Checking the signature', control);
  try {
    const { signature, stamped } = await readSignatureMember(member.content, reader, keys);
    const author = await checkAuthor(signature.packets, keys, openData, 'The package');
    if (!stamped) return { status: 'signed', author };
    return { status: 'timestamped', author, timestamp: checkTimestamp(stamped, keys) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'signed', author: { verdict: 'bad', summary: error.message, warnings: [] } };
  }
}

/** Judges the armoured, detached signature of a small file such as SHA256SUMS. */
export async function verifyDetached(
  name: string,
  data: Bytes,
  signature: Bytes,
  publicKeys: readonly string[],
): Promise<SignatureCheck> {
  const [block] = readArmour(decodeText(signature).text, `The signature of ${name}`);
  const keys = await parseKeys(publicKeys);
  return checkAuthor(block?.packets ?? signature, keys, () => new Blob([data]).stream(), name);
}
