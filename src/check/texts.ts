import { utf8 } from '../base/bytes';
import { isStored, readBytes, sizeOf, type ContentReader } from '../base/content';
import { isFile, type Entry } from '../base/entry';
import { decodeText, looksBinary, type DecodedText } from '../base/text';
import { findEntry, oncePer, pathInPayload, type Subject } from './subject';

const MAX_TEXT_BYTES = 4_000_000;

interface Text extends DecodedText {
  firstLineHadCarriageReturn: boolean;
}

export interface TextFile extends Text {
  /** As findings name it. */
  path: string;
}

type Memory = Map<string, Text | undefined>;
const memoryOf = oncePer<ContentReader, Memory>(() => new Map());

function decode(bytes: Uint8Array): Text {
  return {
    ...decodeText(bytes),
    firstLineHadCarriageReturn: bytes[bytes.indexOf(0x0a) - 1] === 0x0d,
  };
}

async function decodeEntry(entry: Entry | undefined, reader: ContentReader) {
  if (!isFile(entry)) return undefined;
  const { content } = entry;
  if (typeof content === 'string') return decode(utf8(content));
  if (sizeOf(content) > MAX_TEXT_BYTES) return undefined;

  const memory = isStored(content) ? memoryOf(reader) : (new Map() as Memory);
  const key = isStored(content) ? JSON.stringify(content) : '';
  if (!memory.has(key)) {
    const bytes = await readBytes(content, reader);
    memory.set(key, looksBinary(bytes) ? undefined : decode(bytes));
  }
  return memory.get(key);
}

/** A member, or a `payloadMember`; undefined for what is absent, huge or not text. */
export async function readText(
  { plan, reader }: Subject,
  path: string,
): Promise<TextFile | undefined> {
  const inPayload = pathInPayload(path);
  const entry =
    inPayload === undefined ? findEntry(plan.members, path) : findEntry(plan.payload, inPayload);
  const decoded = await decodeEntry(entry, reader);
  return decoded && { ...decoded, path };
}

export async function readTexts(subject: Subject, paths: readonly string[]): Promise<TextFile[]> {
  const files = await Promise.all(paths.map((path) => readText(subject, path)));
  return files.filter((file) => file !== undefined);
}

/** The text files in a folder of the outer archive. */
export function readMembersIn(subject: Subject, folder: string): Promise<TextFile[]> {
  const paths = subject.plan.members.map(({ path }) => path);
  return readTexts(
    subject,
    paths.filter((path) => path.startsWith(`${folder}/`)),
  );
}
