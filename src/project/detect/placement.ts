import type { ContentReader } from '../../base/content';
import { isFile, type Entry, type TreeNode } from '../../base/entry';
import { baseName, isDesktopJunk, parentsOf } from '../../base/paths';
import { freeName } from '../../base/text';
import { cpuLabel } from '../../dsm/platforms/cpus';
import { payloadPath, SHARED_LAYER } from '../layers';
import { commandName, isLibraryName, kindsOf, withExecuteBit, type FileKind } from './programs';

interface Placement {
  /** By path in the project. */
  files: Map<string, TreeNode>;
  /** What was left out or renamed, in words for the user. */
  notes: string[];
}

/** Whether a folder of this name is part of a program's layout, and so never a mere wrapper. */
export function isLayoutFolder(name: string): boolean {
  return /^(s?bin|lib(32|64|exec)?|share|etc|usr|ui)$/.test(name);
}

/** The one folder that holds everything else, if there is one. */
export function wrappingFolder(entries: readonly Entry[]): string | undefined {
  const top = entries[0]?.path.split('/')[0];
  const isWrapped = ({ path, type }: Entry) =>
    path.startsWith(`${top}/`) || (path === top && type === 'folder');
  return entries.every(isWrapped) ? top : undefined;
}

/** What lies under a folder, by path relative to it. */
export function entriesUnder(entries: readonly Entry[], folder: string | undefined): Entry[] {
  if (!folder) return [...entries];
  return entries
    .filter(({ path }) => path.startsWith(`${folder}/`))
    .map((entry) => ({ ...entry, path: entry.path.slice(folder.length + 1) }));
}

/** The entries without junk, and without as many wrapping folders as it takes to bring a wanted file to the top. */
export function unwrappedTo(
  all: readonly Entry[],
  isWanted: (name: string) => boolean,
): Entry[] | undefined {
  let entries = all.filter(({ path }) => !isDesktopJunk(path));
  while (
    !entries.some((entry) => isFile(entry) && !entry.path.includes('/') && isWanted(entry.path))
  ) {
    const wrapper = wrappingFolder(entries);
    if (wrapper === undefined) return undefined;
    entries = entriesUnder(entries, wrapper);
  }
  return entries;
}

function homeOfLooseFile(name: string, kind: FileKind | undefined): string {
  if (kind?.kind === 'script') return `bin/${name}`;
  if (kind?.kind !== 'program') return name;
  if (isLibraryName(name)) return `lib/${name}`;
  return name.endsWith('.ko') ? `modules/${name}` : `bin/${commandName(name)}`;
}

/**
 * Where dropped files go in the payload. A program goes under the CPU that its header names. Loose
 * ones become `bin/<name>`; what lies in a folder keeps its path. Two entries may have the same path.
 */
export async function placeInPayload(
  dropped: readonly Entry[],
  reader: ContentReader,
): Promise<Placement> {
  const entries = dropped.filter(({ path }) => !isDesktopJunk(path));
  const kinds = await kindsOf(entries, reader);
  const filledFolders = new Set(entries.flatMap(({ path }) => [...parentsOf(path)]));
  const content = entries.filter((entry) => entry.type !== 'folder');
  // A release folder such as dist/linux-arm64/demo holds the same program many times, not a layout.
  const isProgram = (entry: Entry) => ['program', 'foreign'].includes(kinds.get(entry)?.kind ?? '');
  const isLaidOut = ({ path }: Entry) => /(^|\/)(s?bin|lib\w*)\//.test(path);
  const onlyPrograms = content.every(isProgram) && !content.some(isLaidOut);

  const placement: Placement = { files: new Map(), notes: [] };
  for (const entry of entries) {
    const { path, ...node } = entry;
    const kind = kinds.get(entry);
    if (node.type === 'folder' && filledFolders.has(path) && (onlyPrograms || node.mode === 0o755))
      continue;
    const isLoose = onlyPrograms ? isFile(entry) : !path.includes('/');
    if (isLoose && kind?.kind === 'foreign') {
      placement.notes.push(
        `${path} was left out: it is made for ${kind.system}. A NAS needs a Linux build.`,
      );
      continue;
    }

    const layer = kind?.kind === 'program' ? kind.cpu : SHARED_LAYER;
    const home = isLoose ? homeOfLooseFile(baseName(path), kind) : path;
    const isTaken = (candidate: string) => placement.files.has(payloadPath(layer, candidate));
    const free = freeName(home, isTaken, `${home}-`);
    if (free !== home) {
      const where = layer === SHARED_LAYER ? '' : ` for ${cpuLabel(layer)}`;
      placement.notes.push(`${path} became ${free}, as there is already a ${home}${where}.`);
    }
    placement.files.set(payloadPath(layer, free), isFile(node) ? withExecuteBit(node, kind) : node);
  }
  return placement;
}
