import { InvalidArgumentError, Option, type Command } from 'commander';
import { readFile, stat } from 'node:fs/promises';
import type { ContentReader } from '../base/content';
import { InputError } from '../base/errors';
import type { JobControl } from '../base/job';
import { checkKeyFileSize, readPublicKeys } from '../build/signing/key-files';
import { importKey, unlockKey } from '../build/signing/keys';
import { signSpk, signText } from '../build/signing/sign';
import {
  applyTimestamp,
  requestTimestamp,
  SYNOLOGY_TIMESTAMP_URL,
  timestampRequestOf,
  timestampWarning,
} from '../build/signing/timestamp';
import type { Spk } from '../build/spk';
import { PASSPHRASE_VARIABLE, passphraseFor } from './passphrase';

export interface SigningOptions {
  key?: string;
  timestamp?: string;
}

export interface Signer {
  /** Signs a DSM 6 package, and timestamps it if asked. A DSM 7 package is returned as it is. */
  signSpk(spk: Spk, reader: ContentReader, control?: JobControl): Promise<Spk>;
  /** An armoured, detached signature. `time` is the release time. */
  signText(text: string, time: number): Promise<string>;
}

export function parseHttpUrl(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new InvalidArgumentError('It must be a URL that starts with http:// or https://.');
}

export function addSigningOptions(command: Command): Command {
  const timestamp = new Option('--timestamp [url]', 'have each DSM 6 signature timestamped');
  return command
    .option('--key <file>', `sign with this private key (passphrase: ${PASSPHRASE_VARIABLE})`)
    .addOption(timestamp.preset(SYNOLOGY_TIMESTAMP_URL).argParser(parseHttpUrl));
}

/** The path may be a pipe, as in `--key <(printenv KEY)`. */
async function readKeyFile(path: string): Promise<Uint8Array> {
  // An error would print the value, so a key given in place of its path must stop here.
  if (path.includes('-----BEGIN'))
    throw new InputError('--key takes the path of a key file, not the key itself.');
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new InputError(`The key file ${path} does not exist.`);
  if (found.isDirectory()) throw new InputError(`${path} is a folder, not a key file.`);
  checkKeyFileSize(found.size, path);
  return readFile(path);
}

/** The public part of each key in the file of a --key option, if there is one. */
export async function loadPublicKeys(path: string | undefined): Promise<string[]> {
  return path === undefined ? [] : readPublicKeys(await readKeyFile(path), path);
}

async function timestamped(spk: Spk, url: string, signal?: AbortSignal): Promise<Spk> {
  const signature = timestampRequestOf(spk);
  if (!signature) return spk;
  const reply = await requestTimestamp(signature, url, signal);
  const stamped = await applyTimestamp([spk], reply, `The reply from ${url}`);
  const warning = timestampWarning(stamped.timestamp);
  if (warning) console.error(`warning: ${spk.fileName}: ${warning}`);
  return stamped.spk;
}

/** Reads and unlocks the key at once, so that a wrong passphrase stops a build before it starts. */
export async function openSigner(options: SigningOptions): Promise<Signer | undefined> {
  const { key: path, timestamp: url } = options;
  if (path === undefined) {
    if (url) throw new InputError('--timestamp needs --key: only a signature can be timestamped.');
    return undefined;
  }
  const file = await importKey(await readKeyFile(path), path);
  const key = await unlockKey(file, file.hasPassphrase ? await passphraseFor(file.info.owner) : '');
  for (const warning of key.info.warnings) console.error(`warning: ${warning}`);
  return {
    async signSpk(spk, reader, control) {
      const signed = await signSpk(spk, key, reader, control);
      return url ? timestamped(signed, url, control?.signal) : signed;
    },
    signText: (text, time) => signText(text, key, time),
  };
}
