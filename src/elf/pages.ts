import { concatBytes, type Bytes } from '../base/bytes';
import { readBytes, sizeOf, sliceContent, type Content, type ContentReader } from '../base/content';
import type { ElfHeader } from './header';

const PAGE_BYTES = 16 * 1024;
/** Far above what any real file needs, so that a damaged one cannot make us read it all. */
const MAX_PAGES = 512;
const MAX_STRING_BYTES = 4096;

/** The file contradicts itself. The message completes "The file …". */
export class DamagedElf extends Error {}

export function textUpToNul(bytes: Uint8Array, start = 0): string {
  const end = bytes.indexOf(0, start);
  return new TextDecoder().decode(bytes.subarray(start, end < 0 ? undefined : end));
}

/** Bytes of an ELF file, read as numbers in that file's byte order and word size. */
export class Fields {
  private readonly view: DataView;

  constructor(
    readonly bytes: Bytes,
    private readonly format: ElfHeader,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16(offset: number): number {
    return this.view.getUint16(offset, this.format.littleEndian);
  }

  u32(offset: number): number {
    return this.view.getUint32(offset, this.format.littleEndian);
  }

  /** An address or size, whose place and width depend on the file's class. */
  word(offset32: number, offset64: number): number {
    if (this.format.bits === 32) return this.u32(offset32);
    return Number(this.view.getBigUint64(offset64, this.format.littleEndian));
  }
}

/** Fetches only the pages of a file that are asked for, each once. */
export class ElfPages {
  readonly size: number;
  private readonly pages = new Map<number, Bytes>();

  constructor(
    private readonly content: Content,
    private readonly reader: ContentReader,
    readonly header: ElfHeader,
  ) {
    this.size = sizeOf(content);
  }

  async fields(offset: number, length: number): Promise<Fields> {
    if (offset + length > this.size) throw new DamagedElf('is cut short');
    const parts: Bytes[] = [];
    for (let at = offset; at < offset + length; at += PAGE_BYTES - (at % PAGE_BYTES)) {
      const page = await this.page(Math.floor(at / PAGE_BYTES));
      parts.push(page.subarray(at % PAGE_BYTES, (at % PAGE_BYTES) + offset + length - at));
    }
    return new Fields(concatBytes(parts), this.header);
  }

  /** A table of equal rows, each of at least `neededBytes`. */
  async rows(
    offset: number,
    count: number,
    rowBytes: number,
    neededBytes: number,
  ): Promise<Fields[]> {
    if (count === 0) return [];
    if (rowBytes < neededBytes) throw new DamagedElf('has a malformed table');
    const { bytes } = await this.fields(offset, count * rowBytes);
    return Array.from({ length: count }, (_, index) => {
      return new Fields(bytes.subarray(index * rowBytes, (index + 1) * rowBytes), this.header);
    });
  }

  async string(offset: number): Promise<string> {
    const length = Math.max(1, Math.min(MAX_STRING_BYTES, this.size - offset));
    return textUpToNul((await this.fields(offset, length)).bytes);
  }

  private async page(index: number): Promise<Bytes> {
    const known = this.pages.get(index);
    if (known) return known;
    if (this.pages.size >= MAX_PAGES) throw new DamagedElf('has tables of an impossible size');
    const range = sliceContent(this.content, index * PAGE_BYTES, (index + 1) * PAGE_BYTES);
    const page = await readBytes(range, this.reader);
    this.pages.set(index, page);
    return page;
  }
}
