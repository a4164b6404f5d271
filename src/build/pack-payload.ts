import { gzipHeader, gzipTrailer, type CompressPiece } from '../archive/gzip-pieces';
import type { CreateHash } from '../archive/hashes';
import { readPiece, type TarPiece } from '../archive/tar-pieces';
import type { Bytes } from '../base/bytes';
import { sliceContent, type ContentStore, type StoredContent } from '../base/content';
import type { PackedPayload, PackedPiece, PayloadCache } from './payload-cache';
import { prefetch } from './prefetch';

/** What the packer needs from the browser or the command line. */
export interface Packer {
  /** Holds the plans' files, and takes each package.tgz. */
  readonly store: ContentStore;
  /** Called for many pieces at once. */
  readonly compress: CompressPiece;
  readonly createHash: CreateHash;
  readonly cache: PayloadCache;
}

export type KeyedPiece = TarPiece & { readonly key: string };

interface PayloadControl {
  signal?: AbortSignal;
  onPiece(piece: KeyedPiece): void;
}

/** Cached pieces that lie side by side, and so are copied by one read. */
interface CachedRun {
  content: StoredContent;
  readonly pieces: { piece: KeyedPiece; packed: PackedPiece }[];
}

const MIB = 1024 * 1024;
const COMPRESS_AHEAD_BYTES = 24 * MIB;
const COPY_AHEAD_BYTES = 8 * MIB;
const LONGEST_COPY_BYTES = 4 * MIB;
// Even a tiny piece holds a read or a message, so only so many may be under way.
const LEAST_WEIGHT_BYTES = MIB / 4;

const isCached = (step: KeyedPiece | CachedRun) => 'pieces' in step;

function planSteps(pieces: readonly KeyedPiece[], cache: PayloadCache) {
  const steps: (KeyedPiece | CachedRun)[] = [];
  for (const piece of pieces) {
    const packed = cache.piece(piece.key);
    const last = steps.at(-1);
    if (!packed) steps.push(piece);
    else if (last && isCached(last) && canExtend(last.content, packed.content)) {
      last.content = { ...last.content, size: last.content.size + packed.content.size };
      last.pieces.push({ piece, packed });
    } else steps.push({ content: packed.content, pieces: [{ piece, packed }] });
  }
  return steps;
}

function canExtend(run: StoredContent, next: StoredContent): boolean {
  const isAdjacent = run.blob === next.blob && run.offset + run.size === next.offset;
  return isAdjacent && run.size < LONGEST_COPY_BYTES;
}

/** Writes one package.tgz, compressing only the pieces that no earlier payload holds. */
export async function packPayload(
  pieces: readonly KeyedPiece[],
  { store, compress, createHash, cache }: Packer,
  { signal, onPiece }: PayloadControl,
): Promise<PackedPayload> {
  const steps = planSteps(pieces, cache);
  const nextCompressed = prefetch(
    steps.filter((step) => !isCached(step)) as KeyedPiece[],
    async (piece) => {
      const bytes = await readPiece(piece, store);
      signal?.throwIfAborted();
      return { size: bytes.length, ...(await compress(bytes)) };
    },
    (piece) => Math.max(piece.roughSize, LEAST_WEIGHT_BYTES),
    COMPRESS_AHEAD_BYTES,
  );
  const nextCopied = prefetch(
    steps.filter(isCached),
    (run) => store.read(run.content),
    (run) => Math.max(run.content.size, LEAST_WEIGHT_BYTES),
    COPY_AHEAD_BYTES,
  );

  const header = gzipHeader();
  const placed: { key: string; start: number; end: number; crc: number; size: number }[] = [];
  function place(piece: KeyedPiece, length: number, { crc, size }: { crc: number; size: number }) {
    const start = placed.at(-1)?.end ?? header.length;
    placed.push({ key: piece.key, start, end: start + length, crc, size });
    onPiece(piece);
  }

  async function* gzipMember(): AsyncGenerator<Bytes> {
    yield header;
    for (const step of steps) {
      signal?.throwIfAborted();
      if (isCached(step)) {
        yield await nextCopied();
        for (const { piece, packed } of step.pieces) place(piece, packed.content.size, packed);
      } else {
        const compressed = await nextCompressed();
        place(step, compressed.deflated.length, compressed);
        yield compressed.deflated;
      }
    }
    yield gzipTrailer(placed);
  }

  const md5 = await createHash('md5');
  async function* hashed(): AsyncGenerator<Bytes> {
    for await (const chunk of gzipMember()) {
      md5.update(chunk);
      yield chunk;
    }
  }

  const content = await store.write(hashed());
  const packedPieces = placed.map(
    ({ key, start, end, crc, size }) =>
      [key, { content: sliceContent(content, start, end), crc, size }] as const,
  );
  return { content, md5: md5.finish(), pieces: new Map(packedPieces) };
}
