import { utf8, type Bytes } from '../base/bytes';
import {
  isStored,
  readBytes,
  sliceContent,
  type Content,
  type ContentReader,
} from '../base/content';
import type { Entry } from '../base/entry';
import { InputError } from '../base/errors';
import type { JobControl } from '../base/job';
import { pathProblem } from '../base/paths';
import { BLOCK_BYTES, paddingOf, TYPE_FLAGS } from './tar-format';
import { nameOf, parsePaxRecords, parseTarHeader, type TarHeader } from './tar-header';

export type TarFeature =
  | TarHeader['dialect']
  | 'long-names'
  | 'pax'
  | 'base-256'
  | 'dot-slash'
  | 'hard-links'
  | 'no-end-marker';

export interface TarArchive {
  /** In the archive's order, repeats included. A hard link is a file that shares its content. */
  readonly entries: Entry[];
  readonly features: Set<TarFeature>;
  /** The paths of devices, pipes and other members that are neither file, folder nor link. */
  readonly skipped: string[];
  /** The newest member's time, in seconds since 1970. */
  readonly time: number;
}

export interface TarOptions extends JobControl {
  /** What errors and progress call the archive. */
  name: string;
  maxEntries?: number;
}

const WINDOW_BYTES = 1024 * 1024;
const MAX_RECORD_BYTES = 1024 * 1024;
const FILE_TYPES = [TYPE_FLAGS.file, '7'];
const SPARSE_TYPE = 'S';
const RECORD_TYPES: string[] = [
  TYPE_FLAGS.longName,
  TYPE_FLAGS.longTarget,
  TYPE_FLAGS.pax,
  TYPE_FLAGS.globalPax,
];

const isZeroBlock = (block: Uint8Array) =>
  block.length === BLOCK_BYTES && block.every((byte) => byte === 0);

/** Whether these first 512 bytes or more begin a tar archive that holds something. */
export function looksLikeTar(start: Uint8Array): boolean {
  return parseTarHeader(start) !== undefined;
}

/** Without `./`, doubled or trailing slashes. Leading slashes and `..` stay, to be refused. */
function tidyPath(path: string): string {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

class TarScan {
  private readonly entries: Entry[] = [];
  private readonly features = new Set<TarFeature>();
  private readonly skipped: string[] = [];
  private readonly byPath = new Map<string, Entry>();
  private time = 0;
  /** What long-name and pax records say of the next member, under pax's keys. */
  private overrides = new Map<string, string>();
  private window = { start: 0, bytes: new Uint8Array() };

  constructor(
    private readonly content: Exclude<Content, string>,
    private readonly reader: ContentReader,
    private readonly options: TarOptions,
  ) {}

  private get size(): number {
    return isStored(this.content) ? this.content.size : this.content.length;
  }

  async run(): Promise<TarArchive> {
    if (this.size === 0) throw this.error('is empty');
    let offset = 0;
    while (offset < this.size) {
      const block = await this.read(offset, BLOCK_BYTES);
      if (isZeroBlock(block)) break;
      const header = parseTarHeader(block);
      if (!header) throw this.badHeaderError(offset, block);
      const size = await this.take(header, offset + BLOCK_BYTES);
      offset += BLOCK_BYTES + size + paddingOf(size);
    }
    if (offset > this.size || this.overrides.size > 0) throw this.cutOffError();
    if (offset === this.size) this.features.add('no-end-marker');
    const { entries, features, skipped, time } = this;
    return { entries, features, skipped, time };
  }

  /** Through a window, because a read for each header would cost more than all the parsing. */
  private async read(offset: number, length: number): Promise<Bytes> {
    if (offset + length > this.window.start + this.window.bytes.length) {
      const { signal, onProgress, name } = this.options;
      signal?.throwIfAborted();
      onProgress?.({ label: `Reading ${name}`, fraction: offset / this.size });
      const range = sliceContent(this.content, offset, offset + Math.max(length, WINDOW_BYTES));
      this.window = { start: offset, bytes: await readBytes(range, this.reader) };
    }
    const start = offset - this.window.start;
    return this.window.bytes.subarray(start, start + length);
  }

  /** Handles one header, and returns how many bytes follow it. */
  private async take(header: TarHeader, start: number): Promise<number> {
    this.features.add(header.dialect);
    if (header.usesBase256) this.features.add('base-256');
    if (!RECORD_TYPES.includes(header.type)) return this.takeMember(header, start);

    if (header.size > MAX_RECORD_BYTES) throw this.error('has an extended header over 1 MB');
    if (start + header.size > this.size) throw this.cutOffError();
    this.takeRecord(header.type, await this.read(start, header.size));
    return header.size;
  }

  private takeRecord(type: string, bytes: Bytes): void {
    if (type === TYPE_FLAGS.longName || type === TYPE_FLAGS.longTarget) {
      this.features.add('long-names');
      this.overrides.set(type === TYPE_FLAGS.longName ? 'path' : 'linkpath', nameOf(bytes));
      return;
    }
    this.features.add('pax');
    if (type === TYPE_FLAGS.globalPax) return;
    const records = parsePaxRecords(bytes);
    if (!records) throw this.error('has a damaged pax header');
    for (const [key, value] of records) this.overrides.set(key, value);
  }

  private takeMember(header: TarHeader, start: number): number {
    const { overrides } = this;
    const spelled = overrides.get('path') || header.path;
    const linkTarget = overrides.get('linkpath') || header.linkTarget;
    const statedSize = Number(overrides.get('size') || header.size);
    const isSparse = [...overrides.keys()].some((key) => key.startsWith('GNU.sparse.'));
    overrides.clear();

    if (!Number.isSafeInteger(statedSize) || statedSize < 0) {
      throw this.error('has a damaged pax header');
    }
    if (isSparse || header.type === SPARSE_TYPE) {
      throw this.error(`holds a sparse file, "${spelled}". Pack it again without --sparse`);
    }
    const hasBytes = header.type !== TYPE_FLAGS.folder && header.type !== TYPE_FLAGS.hardLink;
    const size = hasBytes ? statedSize : 0;
    if (start + size > this.size) throw this.cutOffError(spelled);

    this.time = Math.max(this.time, header.time);
    if (spelled.startsWith('./')) this.features.add('dot-slash');
    const content = sliceContent(this.content, start, start + size);
    this.addMember({ ...header, path: spelled, linkTarget }, content);
    return size;
  }

  private addMember(header: TarHeader, content: Content): void {
    const { type, mode, linkTarget } = header;
    const path = tidyPath(header.path);
    // Before ustar, a folder was a file whose name ends in a slash.
    const isFile = FILE_TYPES.includes(type);
    const isFolder = type === TYPE_FLAGS.folder || (isFile && header.path.endsWith('/'));
    if (isFolder && (path === '' || path === '/')) return;
    const problem = pathProblem(path);
    if (problem) throw new InputError(`${this.options.name} has an unsafe member: ${problem}`);

    const { maxEntries = Infinity } = this.options;
    if (this.entries.length + this.skipped.length >= maxEntries) {
      throw this.error(`holds more than ${maxEntries.toLocaleString('en')} entries`);
    }
    if (isFolder) this.add({ type: 'folder', path, mode });
    else if (isFile) this.add({ type: 'file', path, mode, content });
    else if (type === TYPE_FLAGS.link) this.add({ type: 'link', path, target: linkTarget });
    else if (type === TYPE_FLAGS.hardLink) this.addHardLink(path, linkTarget);
    else this.skipped.push(path);
  }

  private addHardLink(path: string, target: string): void {
    const original = this.byPath.get(tidyPath(target));
    if (!original) throw this.error(`links "${path}" to "${target}", which it does not hold`);
    this.features.add('hard-links');
    this.add({ ...original, path });
  }

  private add(entry: Entry): void {
    this.entries.push(entry);
    this.byPath.set(entry.path, entry);
  }

  private badHeaderError(offset: number, block: Bytes): InputError {
    if (offset === 0) return this.error('is not a tar archive');
    if (block.length < BLOCK_BYTES) return this.cutOffError();
    return this.error(`is damaged: there is no valid header at byte ${offset}`);
  }

  private cutOffError(path?: string): InputError {
    const place = path ? ` inside "${path}"` : '';
    return this.error(`is cut off${place}. The download or copy may not have finished`);
  }

  private error(fault: string): InputError {
    return new InputError(`${this.options.name} ${fault}.`);
  }
}

/** Lists a tar archive of any dialect. Files' contents are slices of `content`; nothing is copied. */
export function readTar(
  content: Content,
  reader: ContentReader,
  options: TarOptions,
): Promise<TarArchive> {
  const source = typeof content === 'string' ? utf8(content) : content;
  return new TarScan(source, reader, options).run();
}
