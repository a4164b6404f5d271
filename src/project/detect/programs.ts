import { startsWithBytes } from '../../base/bytes';
import type { ContentReader } from '../../base/content';
import { EXECUTABLE_MODE, isFile, type Entry, type FileNode } from '../../base/entry';
import { readHeads } from '../../base/heads';
import { baseName } from '../../base/paths';
import { cpuOfElf, type Cpu } from '../../dsm/platforms/cpus';
import { ELF_HEADER_BYTES, foreignSystemOf, readElfHeader } from '../../elf/header';

export type FileKind =
  | { kind: 'program'; cpu: Cpu }
  | { kind: 'script' }
  /** A program that no Synology model can run; `system` completes "made for …". */
  | { kind: 'foreign'; system: string }
  | { kind: 'data' };

const OS_AND_CPU_WORDS =
  'x86[_-]64(?:[_-]?v\\d)?|amd64(?:[_-]?v\\d)?|x64|x86|i[3-6]86|386|aarch64|arm64(?:[_-]?v8)?|' +
  'arm(?:32)?(?:[_-]?v?[5-8](?:te|l|hf|hl|a)?|hf|el)?|powerpc|ppc|(?:32|64)[_-]?bits?|' +
  'linux(?:32|64)?|unknown|static|(?:gnu|musl)(?:eabi(?:hf)?|spe)?';
const VERSION = 'v?\\d+(?:\\.\\d+)+';
const BUILD_WORD = new RegExp(`[-_.](?:${OS_AND_CPU_WORDS}|${VERSION})(?=$|[-_.])`, 'gi');

/** `demo-1.2-linux-amd64` and `demo_arm64` both give `demo`. */
export function commandName(fileName: string): string {
  return (
    fileName
      .replace(/ \(\d+\)$/, '')
      .replace(/\.(bin|elf)$/i, '')
      .replace(BUILD_WORD, '') || fileName
  );
}

export function versionInName(fileName: string): string | undefined {
  return /[-_]v?(\d+(?:\.\d+){1,5})(?=$|[-_.])/.exec(fileName)?.[1];
}

export function isLibraryName(path: string): boolean {
  return /\.so(\.\d+)*$/.test(path);
}

export function kindOf(head: Uint8Array, path: string): FileKind {
  if (startsWithBytes(head, [0x23, 0x21])) return { kind: 'script' };
  const header = readElfHeader(head);
  if (!header) {
    const system = foreignSystemOf(head);
    return system ? { kind: 'foreign', system } : { kind: 'data' };
  }
  const cpu = cpuOfElf(header);
  if (!cpu) return { kind: 'foreign', system: 'a CPU that no Synology model has' };
  // Go writes the same header for every 32-bit ARM, so only the name can tell its builds apart.
  const namedOld = !header.floatAbi && /arm[_-]?v?5|armel/i.test(baseName(path));
  return { kind: 'program', cpu: cpu === 'armv7' && namedOld ? 'armv5' : cpu };
}

/** The kind of each file among the entries. */
export async function kindsOf(
  entries: readonly Entry[],
  reader: ContentReader,
): Promise<Map<Entry, FileKind>> {
  const files = entries.filter(isFile);
  const heads = await readHeads(
    files.map(({ content }) => content),
    ELF_HEADER_BYTES,
    reader,
  );
  return new Map(
    files.map((entry, index) => [entry, kindOf(heads[index] ?? new Uint8Array(), entry.path)]),
  );
}

export function isRunnable(kind: FileKind | undefined): boolean {
  return kind?.kind === 'program' || kind?.kind === 'script';
}

export function isExecutable({ mode }: FileNode): boolean {
  return (mode & 0o111) !== 0;
}

/** Browsers, downloads and Windows lose the execute bit, so a program or script gets it back. */
export function withExecuteBit<Node extends FileNode>(
  node: Node,
  kind: FileKind | undefined,
): Node {
  return isRunnable(kind) && !isExecutable(node) ? { ...node, mode: EXECUTABLE_MODE } : node;
}
