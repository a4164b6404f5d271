import { gzipHeader, gzipTrailer, type CompressPiece } from '../archive/gzip-pieces';
import type { CreateHash } from '../archive/hashes';
import { PIECE_BYTES, readPiece, type TarPiece } from '../archive/tar-pieces';
import type { Bytes } from '../base/bytes';
import { sliceContent, type ContentStore, type StoredContent } from '../base/content';
import type { PackedPayload, PackedPiece, PayloadCache } from './payload-cache';
import { prefetch } from './prefetch';
import type { SpareBuffers } from './spare-buffers';

export interface PackStore extends ContentStore {
  /** The parts as one content, without copying them. */
  join(parts: readonly StoredContent[]): StoredContent | Promise<StoredContent>;
}

/** What the packer needs from the browser or the command line. */
export interface Packer {
  /** Holds the plans' files, and takes each package.tgz. */
  readonly store: PackStore;
  /** Called for many pieces at once. */
  readonly compress: CompressPiece;
  readonly createHash: CreateHash;
  readonly cache: PayloadCache;
  /** Only for a store that is done with each chunk it writes by the time it asks for the next. */
  readonly spareBuffers?: SpareBuffers;
}

export type KeyedPiece = TarPiece & { readonly key: string };

interface PayloadControl {
  signal?: AbortSignal;
  onPiece: (piece: KeyedPiece) => void;
}

/** Cached pieces that lie side by side in an earlier payload. */
interface CachedRun {
  content: StoredContent;
  readonly pieces: { piece: KeyedPiece; packed: PackedPiece }[];
}

type Step = KeyedPiece | CachedRun;

const COMPRESS_AHEAD_BYTES = 16 * PIECE_BYTES;
const HASH_AHEAD_BYTES = 4 * PIECE_BYTES;
// Even a tiny piece holds a read or a message, so only so many may be under way.
const LEAST_WEIGHT_BYTES = PIECE_BYTES / 4;
// Stands for the newly compressed bytes until the store has named their blob.
const NEW_BLOB = '';

const isCached = (step: Step): step is CachedRun => 'pieces' in step;
const isNew = (step: Step): step is KeyedPiece => !isCached(step);

function joined(first: StoredContent, next: StoredContent): StoredContent | undefined {
  const isAdjacent = first.blob === next.blob && first.offset + first.size === next.offset;
  return isAdjacent ? { ...first, size: first.size + next.size } : undefined;
}

function planSteps(pieces: readonly KeyedPiece[], cache: PayloadCache): Step[] {
  const steps: Step[] = [];
  let run: CachedRun | undefined;
  for (const piece of pieces) {
    const packed = cache.piece(piece.key);
    const longer = run && packed && joined(run.content, packed.content);
    if (!packed) {
      steps.push(piece);
      run = undefined;
    } else if (run && longer) {
      run.content = longer;
      run.pieces.push({ piece, packed });
    } else steps.push((run = { content: packed.content, pieces: [{ piece, packed }] }));
  }
  return steps;
}

function slicesOf({ content }: CachedRun): StoredContent[] {
  return Array.from({ length: Math.ceil(content.size / PIECE_BYTES) }, (_, index) =>
    sliceContent(content, index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
}

/** Where each stretch of the payload comes from, and where each piece has landed in it. */
class Layout {
  readonly parts: StoredContent[] = [];
  readonly pieces: { key: string; start: number; end: number; crc: number; size: number }[] = [];
  private size = 0;
  private newSize = 0;

  add(content: StoredContent): void {
    const last = this.parts.at(-1);
    const longer = last && joined(last, content);
    if (longer) this.parts.pop();
    this.parts.push(longer ?? content);
    this.size += content.size;
  }

  /** For bytes that are about to be written. */
  newContent({ length }: Bytes): StoredContent {
    this.newSize += length;
    return { blob: NEW_BLOB, offset: this.newSize - length, size: length };
  }

  addPiece(key: string, { content, crc, size }: PackedPiece): void {
    this.pieces.push({ key, start: this.size, end: this.size + content.size, crc, size });
    this.add(content);
  }
}

/** Makes one package.tgz. What an earlier payload holds is read for the MD5, but not written again. */
export async function packPayload(
  pieces: readonly KeyedPiece[],
  { store, compress, createHash, cache, spareBuffers }: Packer,
  { signal, onPiece }: PayloadControl,
): Promise<PackedPayload> {
  const steps = planSteps(pieces, cache);
  const nextCompressed = prefetch(
    steps.filter(isNew),
    async (piece) => {
      const bytes = await readPiece(piece, store);
      signal?.throwIfAborted();
      return { size: bytes.length, ...(await compress(bytes)) };
    },
    (piece) => Math.max(piece.roughSize, LEAST_WEIGHT_BYTES),
    COMPRESS_AHEAD_BYTES,
  );
  const nextCached = prefetch(
    steps.filter(isCached).flatMap(slicesOf),
    (slice) => store.read(slice),
    (slice) => Math.max(slice.size, LEAST_WEIGHT_BYTES),
    HASH_AHEAD_BYTES,
  );
  const md5 = await createHash('md5');
  const layout = new Layout();

  async function reuse(run: CachedRun): Promise<void> {
    for (let left = run.content.size; left > 0;) {
      signal?.throwIfAborted();
      const bytes = await nextCached();
      md5.update(bytes);
      left -= bytes.length;
      spareBuffers?.give(bytes);
    }
    for (const { piece, packed } of run.pieces) {
      layout.addPiece(piece.key, packed);
      onPiece(piece);
    }
  }

  function framing(bytes: Bytes): Bytes {
    md5.update(bytes);
    layout.add(layout.newContent(bytes));
    return bytes;
  }

  async function* newBytes(): AsyncGenerator<Bytes> {
    yield framing(gzipHeader());
    for (const step of steps) {
      signal?.throwIfAborted();
      if (isCached(step)) {
        await reuse(step);
        continue;
      }
      const { deflated, crc, size } = await nextCompressed();
      md5.update(deflated);
      layout.addPiece(step.key, { content: layout.newContent(deflated), crc, size });
      onPiece(step);
      yield deflated;
      spareBuffers?.give(deflated);
    }
    yield framing(gzipTrailer(layout.pieces));
  }

  const written = await store.write(newBytes());
  const parts = layout.parts.map(({ blob, offset, size }) =>
    blob === NEW_BLOB ? sliceContent(written, offset, offset + size) : { blob, offset, size },
  );
  const content = parts.length > 1 ? await store.join(parts) : written;
  const packedPieces = layout.pieces.map(
    ({ key, start, end, crc, size }) =>
      [key, { content: sliceContent(content, start, end), crc, size }] as const,
  );
  return { content, md5: md5.finish(), pieces: new Map(packedPieces) };
}
