import type { Key, Subkey } from 'openpgp';
import type { Bytes } from '../../base/bytes';
import type { ContentReader } from '../../base/content';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import type { Spk } from '../spk';
import { formatDay, type SigningKey } from './key-info';
import { parsePrivateKey, signerOf } from './keys';
import { loadOpenPgp } from './openpgp';
import { drain, signedContents, toStream } from './signed-bytes';
import { takesSignature, withSignature } from './status';

/**
 * The release time, which keeps a build repeatable, but never before the key became what it is:
 * GnuPG refuses a signature that is older than its key.
 */
async function signatureDate(time: number, key: Key, part: Key | Subkey): Promise<Date> {
  const certifications = [(await key.getPrimaryUser()).selfCertification];
  if ('mainKey' in part) certifications.push(await part.verify());
  const dates = [part.getCreationTime(), ...certifications.map(({ created }) => created ?? 0)];
  return new Date(Math.max(time * 1000, ...dates.map(Number)));
}

async function readText(stream: ReadableStream<string>): Promise<string> {
  let text = '';
  await stream.pipeTo(new WritableStream({ write: (piece) => void (text += piece) }));
  return text;
}

async function signStream(data: ReadableStream<Bytes>, key: SigningKey, time: number) {
  const pgp = await loadOpenPgp();
  const privateKey = await parsePrivateKey(key.unlocked);
  const { part } = await signerOf(privateKey);
  const { expires = Infinity, owner } = key.info;
  if (time >= expires) {
    throw new InputError(
      `The key of ${owner} expires on ${formatDay(expires)}, before the release date ${formatDay(time)}.`,
    );
  }
  const message = await pgp.createMessage({ binary: data });
  const options = { signingKeys: privateKey, signingKeyIDs: part.getKeyID(), detached: true };
  const date = await signatureDate(time, privateKey, part);
  // Asked for text, the library would read the message itself, and keep all of it in memory.
  const signature = await pgp.sign({ ...options, message, date, format: 'object' });
  const [armoured] = await Promise.all([
    readText(signature.armor() as unknown as ReadableStream<string>),
    drain(message.getLiteralData() as ReadableStream),
  ]);
  return armoured;
}

/** An armoured, detached signature of a text such as SHA256SUMS. `time` is the release time. */
export function signText(text: string, key: SigningKey, time: number): Promise<string> {
  return signStream(new Blob([text]).stream(), key, time);
}

/** Adds the author's signature to a DSM 6 package. A DSM 7 package is returned as it is. */
export async function signSpk(
  spk: Spk,
  key: SigningKey,
  reader: ContentReader,
  control: JobControl = {},
): Promise<Spk> {
  if (!takesSignature(spk.target)) return spk;
  const data = toStream(signedContents(spk.members), reader, `Signing ${spk.fileName}`, control);
  return withSignature(spk, await signStream(data, key, spk.time));
}
