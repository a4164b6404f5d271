import { Allowance } from '../../archive/limits';
import {
  NotAnArchiveError,
  unpackArchive,
  type Archive,
  type UnpackContext,
} from '../../archive/unpack';
import {
  readBytes,
  sizeOf,
  sliceContent,
  type Content,
  type ContentStore,
} from '../../base/content';
import { isFile, type Entry, type FileEntry } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { isInside } from '../../base/paths';
import { decodeText, looksBinary, type DecodedText } from '../../base/text';
import { splitWords } from '../../dsm/platforms/arch';
import { cpuOf } from '../../dsm/platforms/cpus';
import { MAX_INFO_BYTES, parseInfo, type Info, type ParsedInfo } from '../../dsm/info/info';
import { MEMBER } from '../../dsm/members';
import { NOARCH, type Target } from '../../dsm/target';
import { dsmMajorOf } from '../../dsm/versions';
import { entriesUnder, unwrappedTo, wrappingFolder } from '../detect/placement';

/** Someone's package, taken apart but not tidied. */
export interface PackageParts extends ParsedInfo {
  name: string;
  /** The outer archive as it was read; absent for a folder. */
  container?: Archive;
  /** Whether the members lay inside a folder, and whether `scripts` was an archive. DSM refuses both. */
  wasWrapped: boolean;
  hadPackedScripts: boolean;
  /** Every outer member, INFO, package.tgz and junk included. */
  members: Entry[];
  infoText: DecodedText;
  /** package.tgz as it was read; absent when there is none, or when it is a folder. */
  payloadArchive?: Archive;
  payload: Entry[];
}

/** What people call the folder that will become package.tgz. */
const PAYLOAD_FOLDERS = ['package', 'target'];
const PACKAGE_NAMES = new RegExp(
  `^(package\\.tgz|(scripts|conf|WIZARD_UIFILES|${PAYLOAD_FOLDERS.join('|')})(/|$))`,
);

export const ENCRYPTED_HINT =
  "Synology's own DSM 7 packages look like this: they are encrypted, and only DSM can open them.";

const isInfoName = (name: string) => /^info(\.txt)?$/i.test(name);

/** Whether the entries are laid out as a package, perhaps inside a folder. */
export function looksLikePackage(entries: readonly Entry[]): boolean {
  return unwrappedTo(entries, isInfoName)?.some(({ path }) => PACKAGE_NAMES.test(path)) ?? false;
}

/** The CPU that all the names share, or else `noarch`. */
export function targetOfInfo(info: Info): Target {
  const [cpu, ...others] = new Set(
    splitWords(info.get('arch')).flatMap((name) => cpuOf(name) ?? []),
  );
  const isForAny = !cpu || others.length > 0 || splitWords(info.get('arch')).includes(NOARCH);
  return { cpu: isForAny ? NOARCH : cpu, dsm: dsmMajorOf(info) };
}

async function readInfoFile({ content }: FileEntry, name: string, store: ContentStore) {
  if (sizeOf(content) > MAX_INFO_BYTES) throw new InputError(`${name} is larger than 8 MB.`);
  const bytes = await readBytes(content, store);
  const infoText = decodeText(bytes);
  const parsed = parseInfo(infoText.text);
  if (parsed.info.size > 0) return { infoText, ...parsed };
  throw new InputError(
    `${name} ${looksBinary(bytes) ? 'is not text' : 'holds no key="value" line'}.`,
  );
}

/** `entries` are the members of an archive, or the files of a folder. */
export async function packagePartsOf(
  entries: readonly Entry[],
  name: string,
  context: UnpackContext,
  container?: Archive,
): Promise<PackageParts> {
  const hasInfo = (list: readonly Entry[]) =>
    list.some((entry) => isFile(entry) && isInfoName(entry.path));
  const wasWrapped = !hasInfo(entries);
  let members = wasWrapped ? (unwrappedTo(entries, isInfoName) ?? []) : [...entries];
  const fileAt = (wanted: (path: string) => boolean) =>
    members.filter(isFile).findLast(({ path }) => wanted(path));

  const infoFile = fileAt((path) => path === MEMBER.info) ?? fileAt(isInfoName);
  if (!infoFile) throw new InputError(`${name} is not a package: it has no ${MEMBER.info} file.`);
  const info = await readInfoFile(infoFile, `The ${MEMBER.info} of ${name}`, context.store);
  members = members.map((member) =>
    member === infoFile ? { ...member, path: MEMBER.info } : member,
  );

  const packedScripts = fileAt((path) => path === 'scripts');
  if (packedScripts) {
    const inner = (await unpackArchive(packedScripts.content, `"scripts" in ${name}`, context))
      .entries;
    const scripts = entriesUnder(inner, wrappingFolder(inner)).map((entry) => ({
      ...entry,
      path: `scripts/${entry.path}`,
    }));
    members = [...members.filter((member) => member !== packedScripts), ...scripts];
  }

  const parts = { name, container, wasWrapped, hadPackedScripts: !!packedScripts, ...info };
  const packed = fileAt((path) => path === MEMBER.payload);
  if (packed && sizeOf(packed.content) > 0) {
    const payloadArchive = await unpackArchive(
      packed.content,
      `${MEMBER.payload} in ${name}`,
      context,
    );
    return { ...parts, members, payloadArchive, payload: payloadArchive.entries };
  }
  const folder = PAYLOAD_FOLDERS.find((candidate) =>
    members.some(({ path }) => isInside(path, candidate)),
  );
  if (!folder) return { ...parts, members, payload: [] };
  const outer = members.filter(({ path }) => path !== folder && !isInside(path, folder));
  return { ...parts, members: outer, payload: entriesUnder(members, folder) };
}

/** Opens a file that ought to be an archive, and says what it is when it is none. */
export async function unpackSource(
  content: Content,
  name: string,
  context: UnpackContext,
): Promise<Archive> {
  try {
    return await unpackArchive(content, name, context);
  } catch (error) {
    if (!(error instanceof NotAnArchiveError)) throw error;
    const { text } = decodeText(await readBytes(sliceContent(content, 0, 512), context.store));
    if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(text)) {
      throw new InputError(
        `${name} is a web page, not a package. The download probably led to an error or login page.`,
      );
    }
    if (!/\.spk$/i.test(name)) throw error;
    throw new InputError(`${error.message} ${ENCRYPTED_HINT}`);
  }
}

/** Opens an .spk from any tool, or a zip that holds one. */
export async function readSpk(
  content: Content,
  name: string,
  store: ContentStore,
  control?: JobControl,
): Promise<PackageParts> {
  const context = { ...control, store, allowance: new Allowance() };
  let archive = await unpackSource(content, name, context);
  const [inner, ...others] = packagesAmong(archive.entries);
  if (inner && others.length === 0 && !looksLikePackage(archive.entries)) {
    const { entries, ...facts } = await unpackSource(inner.content, inner.path, context);
    archive = { ...facts, entries, format: archive.format };
  }
  return packagePartsOf(archive.entries, name, context, archive);
}

export function packagesAmong(entries: readonly Entry[]): FileEntry[] {
  return entries
    .filter(isFile)
    .filter(({ path }) => /\.spk$/i.test(path) && !/(^|\/)\._/.test(path));
}
