import type { Hash } from '../archive/hashes';
import { readTar, type TarFeature } from '../archive/tar-reader';
import { startsWithBytes } from '../base/bytes';
import { readBytes, sizeOf, sliceContent, streamContents } from '../base/content';
import type { Content, ContentReader } from '../base/content';
import { isFile, type Entry } from '../base/entry';
import { InputError } from '../base/errors';
import type { JobControl } from '../base/job';
import { decodeText } from '../base/text';
import { MAX_INFO_BYTES, parseInfo, type Info } from '../dsm/info/info';
import { MEMBER } from '../dsm/members';
import type { DsmMajor } from '../dsm/target';
import { dsmMajorOf } from '../dsm/versions';

const GZIP_MAGIC = [0x1f, 0x8b];

/** A finished .spk as a NAS would get it. Unlike `readSpk`, this unwraps and mends nothing. */
export interface PackageFile {
  name: string;
  content: Content;
  members: readonly Entry[];
  features: ReadonlySet<TarFeature>;
  info: Info;
  dsm: DsmMajor;
}

export async function readPackageFile(
  content: Content,
  name: string,
  reader: ContentReader,
): Promise<PackageFile> {
  if (startsWithBytes(await readBytes(sliceContent(content, 0, 2), reader), GZIP_MAGIC))
    throw new InputError(`${name} is compressed as a whole. An .spk must be a plain tar archive.`);
  const { entries: members, features } = await readTar(content, reader, { name });
  const member = members.findLast(({ path }) => path === MEMBER.info);
  if (!isFile(member) || sizeOf(member.content) > MAX_INFO_BYTES)
    throw new InputError(`${name} is not a package: it has no ${MEMBER.info} file.`);
  const { info } = parseInfo(decodeText(await readBytes(member.content, reader)).text);
  const missing = ['package', 'version'].find((key) => !info.get(key));
  if (missing) throw new InputError(`The ${MEMBER.info} of ${name} has no "${missing}".`);
  return { name, content, members, features, info, dsm: dsmMajorOf(info) };
}

export async function digestOf(
  content: Content,
  hash: Hash,
  reader: ContentReader,
  { signal }: JobControl = {},
): Promise<string> {
  for await (const chunk of streamContents([content], reader)) {
    signal?.throwIfAborted();
    hash.update(chunk);
  }
  return hash.finish();
}
