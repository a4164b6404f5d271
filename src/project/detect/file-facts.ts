import { startsWithBytes } from '../../base/bytes';
import { isStored, type Content, type ContentReader } from '../../base/content';
import { isFile, type Entry, type FileEntry } from '../../base/entry';
import { readHeads } from '../../base/heads';
import { readElf, type ElfFile } from '../../elf/elf-file';
import { foreignSystemOf, readElfHeader } from '../../elf/header';
import { isDotNetAssembly } from '../../elf/windows';
import { isExecutable } from './programs';

/** What there is to know of a file that something may run. */
type Runnable =
  | { kind: 'elf'; elf: ElfFile }
  | { kind: 'foreign'; system: string }
  /** `firstLine` keeps a byte-order mark and a carriage return. */
  | { kind: 'script'; firstLine: string };

export type RunnableFile = Runnable & { entry: FileEntry };

const HEAD_BYTES = 128;
const PLAIN_DATA =
  /\.([cm]?[jt]s|json|map|md|txt|html?|css|xml|ya?ml|h|php|pyc|png|jpe?g|gif|svg|woff2?)$/;

async function inspect(
  head: Uint8Array,
  content: Content,
  reader: ContentReader,
): Promise<Runnable | null> {
  const header = readElfHeader(head);
  if (header) {
    const elf = await readElf(content, header, reader);
    if (elf.role === 'other') return null;
    return elf.system ? { kind: 'foreign', system: elf.system } : { kind: 'elf', elf };
  }
  if (
    startsWithBytes(head, [0x23, 0x21]) ||
    startsWithBytes(head, [0xef, 0xbb, 0xbf, 0x23, 0x21])
  ) {
    const [firstLine = ''] = new TextDecoder('utf-8', { ignoreBOM: true }).decode(head).split('\n');
    return { kind: 'script', firstLine };
  }
  const system = foreignSystemOf(head);
  if (!system || (system === 'Windows' && (await isDotNetAssembly(content, reader)))) return null;
  return { kind: 'foreign', system };
}

/** By stored range; null is a file that nothing runs. */
type Memory = Map<string, Runnable | null>;

const memories = new WeakMap<ContentReader, Memory>();

/** The programs, libraries and scripts among the entries. No stored file is read twice through one reader. */
export async function runnableFiles(
  entries: readonly Entry[],
  reader: ContentReader,
): Promise<RunnableFile[]> {
  const memory = memories.get(reader) ?? (new Map() as Memory);
  memories.set(reader, memory);
  const candidates = entries
    .filter(isFile)
    .filter((entry) => isExecutable(entry) || !PLAIN_DATA.test(entry.path))
    .map((entry) => {
      const { content } = entry;
      const key = isStored(content)
        ? `${content.offset} ${content.size} ${content.blob}`
        : undefined;
      return { entry, key, facts: key ? memory.get(key) : undefined };
    });

  const unread = candidates.filter(({ facts }) => facts === undefined);
  const heads = await readHeads(
    unread.map(({ entry }) => entry.content),
    HEAD_BYTES,
    reader,
  );
  for (const [index, candidate] of unread.entries()) {
    candidate.facts = await inspect(
      heads[index] ?? new Uint8Array(),
      candidate.entry.content,
      reader,
    );
    if (candidate.key) memory.set(candidate.key, candidate.facts);
  }
  return candidates.flatMap(({ entry, facts }) => (facts ? { ...facts, entry } : []));
}
