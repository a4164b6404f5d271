import { fromBase64, startsWithBytes } from '../../base/bytes';
import { readBytes, sizeOf, type ContentReader } from '../../base/content';
import {
  EXECUTABLE_MODE,
  file,
  isFile,
  PLAIN_MODE,
  treeOf,
  type Entry,
  type FileEntry,
  type Tree,
} from '../../base/entry';
import { isDesktopJunk, isJunk } from '../../base/paths';
import { decodeText, looksBinary } from '../../base/text';
import type { Info, ParsedInfo } from '../../dsm/info/info';
import { MEMBER } from '../../dsm/members';
import { isRunByDsm } from '../../dsm/scripts';
import { isElf } from '../../elf/header';
import { isExecutable, kindsOf, withExecuteBit } from '../detect/programs';
import { isTextMember, MAX_TEXT_BYTES } from '../project';
import type { PackageParts } from './package-parts';
import { withoutImpliedFolders } from './spread';
import type { TidyLog } from '../tidy-log';

/** A package as the designer would have written it. */
export interface TidyPackage {
  name: string;
  info: Info;
  /** Without INFO, package.tgz and the signature. Texts are strings. */
  members: Tree;
  payload: Tree;
}

const INLINE_ICONS = { package_icon: MEMBER.smallIcon, package_icon_256: MEMBER.largeIcon };
const FIXED_NAMES = [MEMBER.smallIcon, MEMBER.largeIcon, 'PACKAGE_ICON_120.PNG'];
const STANDARD_FOLDERS = ['scripts', 'conf', 'WIZARD_UIFILES'];
const PNG_MAGIC = [0x89, 0x50, 0x4e, 0x47];
const JUNK_REMARK = 'Files left by a desktop or an editor were dropped';

export function logInfoOddities({ repeatedKeys, strayLines }: ParsedInfo, log: TidyLog): void {
  for (const key of repeatedKeys)
    log.add('Of a key that INFO repeats, the last value was kept', key);
  for (const { line, text } of strayLines) {
    log.add(
      'Lines of INFO that are not key="value" were dropped',
      `line ${line} (${text.slice(0, 200)})`,
    );
  }
}

function logContainer(parts: PackageParts, log: TidyLog): void {
  const { name, container, payloadArchive } = parts;
  if (container?.format === 'gzip' || container?.format === 'xz')
    log.add('Compression around the whole package, which DSM 7 refuses, was removed', name);
  if (container?.features.has('pax'))
    log.add('pax headers, which DSM may refuse, were removed', name);
  if (parts.hadPackedScripts) log.add('Scripts were an archive, and are now a folder', name);
  if (!payloadArchive && parts.payload.length === 0)
    log.add('There is no package.tgz, so there are no files to install', name);
  for (const path of [...(container?.skipped ?? []), ...(payloadArchive?.skipped ?? [])])
    log.add('Devices and pipes were dropped', path);
  log.addDecoding(parts.infoText, MEMBER.info);
  logInfoOddities(parts, log);
}

async function tidyFile(entry: FileEntry, reader: ContentReader, log: TidyLog): Promise<FileEntry> {
  const path = FIXED_NAMES.find((name) => name === entry.path.toUpperCase()) ?? entry.path;
  if (path !== entry.path) log.add('Icon names became upper case, as DSM needs', entry.path);

  let { content } = entry;
  const bytes =
    isTextMember(path) && sizeOf(content) <= MAX_TEXT_BYTES && (await readBytes(content, reader));
  if (bytes && !looksBinary(bytes)) {
    const decoded = decodeText(bytes);
    log.addDecoding(decoded, path);
    content = decoded.text;
  }

  const isScript =
    isRunByDsm(path) ||
    (path.startsWith('scripts/') && typeof content === 'string' && content.startsWith('#!'));
  if (isScript && !isExecutable(entry)) log.add('The execute bit was set', path);
  // Tools on Windows mark everything 0777, which says nothing unless the file is a program.
  const keepsBit =
    isExecutable(entry) &&
    !FIXED_NAMES.includes(path) &&
    (entry.mode !== 0o777 || (bytes && isElf(bytes)));
  return { path, ...file(content, isScript || keepsBit ? EXECUTABLE_MODE : PLAIN_MODE) };
}

async function tidyPayload(
  { payload, payloadArchive }: PackageParts,
  reader: ContentReader,
  log: TidyLog,
): Promise<Tree> {
  for (const { path } of payload) if (isDesktopJunk(path)) log.add(JUNK_REMARK, path);
  const entries = payload.filter(({ path }) => !isDesktopJunk(path));
  if (payloadArchive) return withoutImpliedFolders(treeOf(entries));

  // A folder from a browser, or from a zip made on Windows, has lost its modes.
  const kinds = await kindsOf(entries, reader);
  const restored = entries.map((entry) =>
    isFile(entry) ? withExecuteBit(entry, kinds.get(entry)) : entry,
  );
  restored.forEach(
    (entry, index) => entry === entries[index] || log.add('The execute bit was set', entry.path),
  );
  return withoutImpliedFolders(treeOf(restored));
}

export async function tidyPackage(
  parts: PackageParts,
  reader: ContentReader,
  log: TidyLog,
): Promise<TidyPackage> {
  logContainer(parts, log);
  const entries: Entry[] = [];
  for (const entry of parts.members) {
    const { path } = entry;
    if (path === MEMBER.info || path === MEMBER.payload || STANDARD_FOLDERS.includes(path))
      continue;
    // A folder may be a checkout.
    if (/^\.git(\/|$)/.test(path)) continue;
    if (path === MEMBER.signature)
      log.add('The signature was dropped, as it would not fit a new build', parts.name);
    else if (isJunk(path)) log.add(JUNK_REMARK, path);
    else entries.push(isFile(entry) ? await tidyFile(entry, reader, log) : entry);
  }

  const members = new Map(withoutImpliedFolders(treeOf(entries)));
  const info = new Map(parts.info);
  for (const [key, path] of Object.entries(INLINE_ICONS)) {
    const png = members.has(path) ? undefined : fromBase64(info.get(key) ?? '');
    if (!png || !startsWithBytes(png, PNG_MAGIC)) continue;
    members.set(path, file(png));
    info.delete(key);
    log.add('Icons inside INFO became files', key);
  }
  return { name: parts.name, info, members, payload: await tidyPayload(parts, reader, log) };
}
