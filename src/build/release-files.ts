import { createHash } from '../archive/hashes';
import { measureZipFiles, zipContents } from '../archive/zip-writer';
import { streamContents, type Content, type ContentReader } from '../base/content';
import { PLAIN_MODE } from '../base/entry';
import type { JobControl } from '../base/job';
import { CHECKSUMS_FILE, CHECKSUMS_SIGNATURE_FILE, writeChecksums } from './checksums';
import type { SigningKey } from './signing/key-info';
import { signText } from './signing/sign';
import { spkContents, spkSize, type Spk } from './spk';

const releaseTimeOf = (packages: readonly Spk[]) => packages[0]?.time ?? 0;

/** The text of SHA256SUMS and, given a key, of its signature, by file name. */
export async function checksumFiles(
  packages: readonly Spk[],
  key: SigningKey | undefined,
  reader: ContentReader,
  { signal, onProgress }: JobControl = {},
): Promise<Map<string, string>> {
  const hash = await createHash('sha256');
  const total = packages.reduce((sum, spk) => sum + spkSize(spk), 0);
  const digests = new Map<string, string>();
  let done = 0;
  for (const spk of packages) {
    for await (const chunk of streamContents(spkContents(spk), reader)) {
      signal?.throwIfAborted();
      hash.update(chunk);
      done += chunk.length;
      onProgress?.({ label: `Hashing ${spk.fileName}`, fraction: done / total });
    }
    digests.set(spk.fileName, hash.finish());
  }
  const checksums = writeChecksums(digests);
  const files = new Map([[CHECKSUMS_FILE, checksums]]);
  if (key) {
    files.set(CHECKSUMS_SIGNATURE_FILE, await signText(checksums, key, releaseTimeOf(packages)));
  }
  return files;
}

/** A zip of the packages and their checksums, as contents to join. */
export async function releaseZip(
  packages: readonly Spk[],
  key: SigningKey | undefined,
  reader: ContentReader,
  control: JobControl = {},
): Promise<Content[]> {
  const texts = await checksumFiles(packages, key, reader, control);
  const files = [
    ...packages.map((spk) => ({ path: spk.fileName, contents: spkContents(spk) })),
    ...Array.from(texts, ([path, text]) => ({ path, contents: [text] })),
  ].map((file) => ({ ...file, mode: PLAIN_MODE }));
  return zipContents(await measureZipFiles(files, reader, control), releaseTimeOf(packages));
}
