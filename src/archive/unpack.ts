import type { Bytes } from '../base/bytes';
import {
  readBytes,
  sizeOf,
  sliceContent,
  streamContents,
  type Content,
  type ContentStore,
} from '../base/content';
import type { Entry } from '../base/entry';
import { InputError } from '../base/errors';
import type { JobControl } from '../base/job';
import { parentsOf } from '../base/paths';
import { compressionOf, cutOff, inflate, unxz } from './decompress';
import type { Allowance } from './limits';
import { BLOCK_BYTES } from './tar-format';
import { looksLikeTar, readTar, type TarArchive } from './tar-reader';
import { readZip } from './zip-reader';

export interface UnpackContext extends JobControl {
  store: ContentStore;
  allowance: Allowance;
}

export interface Archive extends TarArchive {
  readonly format: 'tar' | 'gzip' | 'xz' | 'zip';
}

export class NotAnArchiveError extends InputError {}

/** A path through a link would land wherever the link leads. */
function assertNothingLeaves(entries: readonly Entry[], name: string): void {
  const notFolders = new Map(
    entries.flatMap(({ path, type }) => (type === 'folder' ? [] : [[path, type]])),
  );
  for (const { path } of entries) {
    const blocker = [...parentsOf(path)].find((parent) => notFolders.has(parent));
    if (blocker === undefined) continue;
    const risk =
      notFolders.get(blocker) === 'link' ? 'a link, and so may lead outside the package' : 'a file';
    throw new InputError(
      `${name} has an unsafe member: "${path}" lies under "${blocker}", which is ${risk}.`,
    );
  }
}

async function* decompressed(
  content: Content,
  format: 'gzip' | 'xz',
  name: string,
  context: UnpackContext,
): AsyncGenerator<Bytes> {
  const { store, allowance, signal, onProgress } = context;
  const total = sizeOf(content);
  async function* input() {
    let done = 0;
    for await (const chunk of streamContents([content], store)) {
      onProgress?.({ label: `Unpacking ${name}`, fraction: done / total });
      done += chunk.length;
      yield chunk;
    }
  }
  for await (const chunk of format === 'gzip'
    ? inflate(input(), format, name)
    : unxz(input(), name)) {
    signal?.throwIfAborted();
    allowance.spendBytes(chunk.length, name);
    yield chunk;
  }
}

async function readAny(content: Content, name: string, context: UnpackContext): Promise<Archive> {
  const { store, allowance } = context;
  const headOf = (whole: Content) => readBytes(sliceContent(whole, 0, BLOCK_BYTES), store);
  const isTar = (head: Bytes) =>
    looksLikeTar(head) || (head.length === BLOCK_BYTES && head.every((byte) => byte === 0));
  const head = await headOf(content);
  if (head.length === 0)
    throw new InputError(`${name} is empty. The download or copy may have failed.`);

  const format = isTar(head) ? 'tar' : compressionOf(head);
  if (format === 'zip')
    return {
      format,
      features: new Set(),
      skipped: [],
      time: 0,
      entries: await readZip(content, name, context),
    };
  if (format === undefined) throw new NotAnArchiveError(`${name} is not an archive.`);
  if (format !== 'tar' && format !== 'gzip' && format !== 'xz') {
    throw new InputError(
      `${name} is compressed with ${format}. Only gzip, xz and zip can be opened.`,
    );
  }

  const tar =
    format === 'tar' ? content : await store.write(decompressed(content, format, name, context));
  if (!isTar(await headOf(tar)))
    throw new NotAnArchiveError(`${name} is compressed, but holds no tar archive.`);
  const archive = await readTar(tar, store, {
    ...context,
    name,
    maxEntries: allowance.entries + 1,
  });
  allowance.spendEntries(archive.entries.length, name);
  // Only the first of several xz streams is read, which could pass for a whole, shorter archive.
  if (format === 'xz' && archive.features.has('no-end-marker')) throw cutOff(name);
  return { ...archive, format };
}

/** Opens a tar (plain, gzip or xz) or a zip, by what it holds and not by its name. */
export async function unpackArchive(
  content: Content,
  name: string,
  context: UnpackContext,
): Promise<Archive> {
  const archive = await readAny(content, name, context);
  assertNothingLeaves(archive.entries, name);
  return archive;
}
