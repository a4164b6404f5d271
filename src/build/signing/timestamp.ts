import type { Key } from 'openpgp';
import { concatBytes, toHex, type Bytes } from '../../base/bytes';
import { InputError, messageOf } from '../../base/errors';
import { decodeText, shellQuote } from '../../base/text';
import { MEMBER } from '../../dsm/members';
import type { Spk } from '../spk';
import { readArmour, type ArmourBlock } from './armour';
import { toSeconds } from './key-info';
import { loadOpenPgp } from './openpgp';
import { signatureOf, signingStatus, withSignature } from './status';

export const SYNOLOGY_TIMESTAMP_URL = 'http://timestamp.synology.com/timestamp.php';
const SYNOLOGY_TIMESTAMP_KEY_ID = '38E86A2B309E88B0';
const TIMEOUT_SECONDS = 30;

/** A signature or a timestamp is about a kilobyte. */
export const MAX_SIGNATURE_BYTES = 64 * 1024;

export interface Timestamp {
  /** The key that the timestamp names as its signer. */
  keyId: string;
  namesSynology: boolean;
  /** Seconds since 1970. */
  time: number;
}

async function readSignedMessage(binaryMessage: Uint8Array, verificationKeys: Key[]) {
  const pgp = await loadOpenPgp();
  const message = await pgp.readMessage({ binaryMessage });
  const result = await pgp.verify({ message, verificationKeys, format: 'binary' });
  const [signed] = result.signatures;
  return {
    text: decodeText(result.data as Uint8Array).text,
    packet: (await signed?.signature)?.packets[0],
    isVerified: (await signed?.verified.catch(() => false)) ?? false,
  };
}

/** A timestamp is the service's signed message, whose text is the author's armoured signature. */
export async function openTimestamp({ packets }: ArmourBlock, name: string, keys: Key[] = []) {
  const { text, packet, isVerified } = await readSignedMessage(packets, keys).catch(
    (cause: unknown) => {
      throw new InputError(`${name} is damaged.`, { cause });
    },
  );
  const [signature] = readArmour(text, name);
  if (!packet?.created || signature?.label !== 'SIGNATURE')
    throw new InputError(`${name} is not a timestamp: it is not a signed copy of a signature.`);
  const keyId = packet.issuerKeyID.toHex().toUpperCase();
  const namesSynology = keyId === SYNOLOGY_TIMESTAMP_KEY_ID;
  const timestamp: Timestamp = { keyId, namesSynology, time: toSeconds(packet.created) };
  return { timestamp, signature, isVerified };
}

function excerpt(text: string): string {
  const words = text.replace(/<[^<>]*>/g, ' ').replace(/[\s\p{C}]+/gu, ' ');
  return words.trim() ? `It says: "${words.trim().slice(0, 120)}"` : 'It is empty.';
}

/** The author's signature, which is what the service is sent. */
export function timestampRequestOf(spk: Spk): string | undefined {
  return signingStatus(spk) === 'signed' ? signatureOf(spk) : undefined;
}

interface TimestampedSpk {
  spk: Spk;
  timestamp: Timestamp;
}

/** Puts a reply into whichever of the packages it answers, and refuses one that answers none. */
export async function applyTimestamp(
  spks: readonly Spk[],
  reply: Uint8Array,
  name: string,
): Promise<TimestampedSpk> {
  if (reply.length > MAX_SIGNATURE_BYTES)
    throw new InputError(`${name} is far too large to be a timestamp.`);
  const { text } = decodeText(reply);
  const [block] = readArmour(text, name);
  if (block?.label === 'SIGNATURE')
    throw new InputError(`${name} is a signature to send, not the reply to one.`);
  if (block?.label !== 'MESSAGE') {
    const detail = block ? `It is a PGP ${block.label.toLowerCase()}.` : excerpt(text);
    throw new InputError(`${name} is not a timestamp. ${detail}`);
  }
  const { timestamp, signature } = await openTimestamp(block, name);
  const answered = spks.find((spk) => {
    const [sent] = readArmour(timestampRequestOf(spk) ?? '', spk.fileName);
    return sent && toHex(sent.packets) === toHex(signature.packets);
  });
  if (!answered) {
    throw new InputError(
      `${name} is the timestamp of another signature than the one that was sent. Each change to a package needs a new one.`,
    );
  }
  return { spk: withSignature(answered, block.text), timestamp };
}

/** Why DSM would not accept a timestamp, if that can be told. */
export function timestampWarning({ keyId, namesSynology }: Timestamp): string | undefined {
  if (namesSynology) return undefined;
  return `The timestamp is from key ${keyId}, not from Synology's ${SYNOLOGY_TIMESTAMP_KEY_ID}, so do not expect DSM to trust it.`;
}

async function readReply({ body }: Response): Promise<Bytes> {
  const chunks: Bytes[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_SIGNATURE_BYTES) break;
  }
  return concatBytes(chunks);
}

/** Posts a signature to the service, and to nowhere else. Pages cannot: the service lacks CORS. */
export async function requestTimestamp(
  signature: string,
  url: string,
  cancel?: AbortSignal,
): Promise<Bytes> {
  const body = new FormData();
  // The service ignores a field that has no file name.
  body.append('file', new Blob([signature]), MEMBER.signature);
  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const signal = cancel ? AbortSignal.any([timeout, cancel]) : timeout;
  let problem: string;
  try {
    const response = await fetch(url, { method: 'POST', body, signal, redirect: 'manual' });
    const reply = await readReply(response);
    if (response.ok) return reply;
    problem = `answered with HTTP status ${response.status}`;
  } catch (error) {
    cancel?.throwIfAborted();
    const reason = messageOf((error instanceof Error && error.cause) || error);
    problem = timeout.aborted
      ? `did not answer within ${TIMEOUT_SECONDS} seconds`
      : `cannot be reached (${reason})`;
  }
  throw new InputError(`The timestamp service at ${url} ${problem}.`);
}

/** The same request as one shell command. Each signature is saved as `NAME.asc`. */
export function timestampCommand(signatureFiles: readonly string[], url: string): string {
  const requests = signatureFiles.map((name) => {
    const reply = name.replace(/(\.asc)?$/, '.reply.asc');
    return `-fsS -F ${shellQuote(`file=@${name}`)} -o ${shellQuote(reply)} ${shellQuote(url)}`;
  });
  return `curl ${requests.join(' --next ')}`;
}
