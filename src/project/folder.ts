import * as z from 'zod/mini';
import { readBytes, sizeOf, type ContentReader } from '../base/content';
import {
  EXECUTABLE_MODE,
  file,
  FOLDER,
  formatMode,
  isFile,
  PLAIN_MODE,
  sortedEntries,
} from '../base/entry';
import type { Entry, FileEntry, TreeNode } from '../base/entry';
import { InputError } from '../base/errors';
import { formatJson, isJsonObject, parseJson } from '../base/json';
import { isDesktopJunk, parentOf, parentsOf, pathProblem } from '../base/paths';
import { decodeText, looksBinary } from '../base/text';
import { CPUS } from '../dsm/platforms/cpus';
import { parseLayer } from './layers';
import { parseWith, readDocument } from './schema/migrations';
import { isExecutable, isRunnable, kindsOf, type FileKind } from './detect/programs';
import {
  isAuthoredText,
  MAX_TEXT_BYTES,
  MEMBERS_FOLDER,
  PAYLOAD_FOLDER,
  PROJECT_ROOTS,
  type Project,
} from './project';
import type { TidyLog } from './tidy-log';

export const MANIFEST_PATH = 'spk.json';

const modeSchema = z
  .string()
  .check(z.regex(/^[0-7]{3,4}$/, 'must be an octal mode such as "0755"'));

/** What git, zip files and Windows lose, by path in the project. spk.json holds it beside the document. */
export const manifestFields = {
  $schema: z.optional(z.string()),
  modes: z.optional(z.record(z.string(), modeSchema)),
  links: z.optional(z.record(z.string(), z.string().check(z.minLength(1)))),
  /** Folders that are empty or have an unusual mode. */
  folders: z.optional(z.record(z.string(), modeSchema)),
};

export function isProjectPath(path: string): boolean {
  return path === MANIFEST_PATH || PROJECT_ROOTS.includes(path.split('/', 1)[0] ?? '');
}

/** Only the execute bit counts, so that a umask cannot change a build. 0777 means that the disk keeps no modes. */
function impliedMode(entry: FileEntry, kind: FileKind | undefined): number {
  return isRunnable(kind) || (isExecutable(entry) && entry.mode !== 0o777)
    ? EXECUTABLE_MODE
    : PLAIN_MODE;
}

/** The project as a folder of plain files, spk.json first. */
export async function toFolder(
  { document, files }: Project,
  reader: ContentReader,
): Promise<FileEntry[]> {
  const entries = sortedEntries(files);
  const kinds = await kindsOf(entries, reader);
  const holdsFile = new Set(entries.filter(isFile).flatMap(({ path }) => [...parentsOf(path)]));
  const holdsAnything = new Set(entries.map(({ path }) => parentOf(path)));
  const kept: Record<'modes' | 'links' | 'folders', Record<string, string>> = {
    modes: {},
    links: {},
    folders: {},
  };

  for (const entry of entries) {
    const { path } = entry;
    if (entry.type === 'link') kept.links[path] = entry.target;
    else if (entry.type === 'folder') {
      const isImplied = holdsFile.has(path) || holdsAnything.has(path);
      if (!isImplied || entry.mode !== FOLDER.mode) kept.folders[path] = formatMode(entry.mode);
    } else if (entry.mode !== PLAIN_MODE || isRunnable(kinds.get(entry))) {
      kept.modes[path] = formatMode(entry.mode);
    }
  }
  const inUse = Object.entries(kept).filter(([, values]) => Object.keys(values).length > 0);
  const manifest = formatJson({ ...document, ...Object.fromEntries(inUse) });
  return [{ path: MANIFEST_PATH, ...file(manifest) }, ...entries.filter(isFile)];
}

async function readManifest(entries: readonly Entry[], reader: ContentReader, log?: TidyLog) {
  const manifest = entries.find(({ path }) => path === MANIFEST_PATH);
  if (!isFile(manifest)) throw new InputError(`This is not a project: it has no ${MANIFEST_PATH}.`);
  const decoded = decodeText(await readBytes(manifest.content, reader));
  const { text, encoding } = decoded;
  // A code page is a guess; whatever else an editor did to the manifest changes no value.
  if (encoding === 'windows-1252')
    log?.addDecoding({ ...decoded, hadCarriageReturns: false }, MANIFEST_PATH);
  if (text.trim() === '') throw new InputError(`${MANIFEST_PATH} is empty.`);
  const json = parseJson(text, MANIFEST_PATH);
  const { $schema, modes, links, folders, ...stored } = isJsonObject(json) ? json : {};
  const document = readDocument(stored, MANIFEST_PATH);
  return {
    document,
    ...parseWith(z.object(manifestFields), { $schema, modes, links, folders }, MANIFEST_PATH),
  };
}

async function asTextIfAuthored(
  entry: FileEntry,
  reader: ContentReader,
  log?: TidyLog,
): Promise<FileEntry> {
  if (!isAuthoredText(entry.path) || sizeOf(entry.content) > MAX_TEXT_BYTES) return entry;
  const bytes = await readBytes(entry.content, reader);
  if (looksBinary(bytes)) return entry;
  const decoded = decodeText(bytes);
  log?.addDecoding(decoded, entry.path);
  return { ...entry, content: decoded.text };
}

function assertSound(files: ReadonlyMap<string, TreeNode>): void {
  for (const [path, node] of files) {
    const problem = pathProblem(path);
    if (problem) throw new InputError(problem);
    if (!isProjectPath(path) || path === MANIFEST_PATH) {
      throw new InputError(
        `${MANIFEST_PATH} names "${path}", which is not one of the project's files.`,
      );
    }
    const blocker = [...parentsOf(path)].find(
      (parent) => (files.get(parent) ?? FOLDER).type !== 'folder',
    );
    if (blocker) throw new InputError(`"${path}" lies inside "${blocker}", which is not a folder.`);

    const [root, layer, inside] = path.split('/');
    const isLayered = root === PAYLOAD_FOLDER || root === MEMBERS_FOLDER;
    if (!isLayered || (inside === undefined && layer === undefined && node.type === 'folder'))
      continue;
    if (!parseLayer(layer ?? '') || (inside === undefined && node.type !== 'folder')) {
      throw new InputError(
        `"${path}" is in no build. Put it in ${root}/all, or in a folder there named after a CPU (${CPUS.join(', ')}) or a platform.`,
      );
    }
  }
}

/** Reads a project from the entries of its folder or zip. */
export async function fromFolder(
  all: readonly Entry[],
  reader: ContentReader,
  log?: TidyLog,
): Promise<Project> {
  const { document, modes = {}, links = {}, folders = {} } = await readManifest(all, reader, log);
  const entries: Entry[] = [];
  for (const entry of all) {
    if (entry.path === MANIFEST_PATH || !isProjectPath(entry.path) || isDesktopJunk(entry.path))
      continue;
    entries.push(isFile(entry) ? await asTextIfAuthored(entry, reader, log) : entry);
  }

  const kinds = await kindsOf(
    entries.filter(({ path }) => !(path in modes)),
    reader,
  );
  const parents = new Set(
    [...entries.map(({ path }) => path), ...Object.keys(links)].map(parentOf),
  );
  const filled = new Set([...parents].flatMap((parent) => [parent, ...parentsOf(parent)]));
  const files = new Map<string, TreeNode>();
  for (const entry of entries) {
    const { path } = entry;
    if (entry.type === 'link') files.set(path, { type: 'link', target: entry.target });
    else if (entry.type === 'file') {
      const mode = modes[path];
      files.set(
        path,
        file(entry.content, mode ? parseInt(mode, 8) : impliedMode(entry, kinds.get(entry))),
      );
    } else if (path.includes('/') && !filled.has(path)) files.set(path, FOLDER);
  }
  for (const [path, mode] of Object.entries(folders)) {
    if (!isFile(files.get(path))) files.set(path, { type: 'folder', mode: parseInt(mode, 8) });
  }
  for (const [path, target] of Object.entries(links)) files.set(path, { type: 'link', target });
  assertSound(files);
  return { document, files };
}
