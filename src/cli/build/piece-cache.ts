import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { roomFor } from '../../archive/deflate-blocks';
import type { GzipPiece } from '../../archive/gzip-pieces';
import { COMPRESSOR_VERSION, type PieceCompressor } from '../../archive/piece-compressor';

const MAX_CACHE_BYTES = 1_000_000_000;
// Smaller pieces compress faster than a file opens.
const SMALLEST_CACHED_BYTES = 16 * 1024;
// Counting every entry as at least this large also bounds their number.
const LEAST_ENTRY_BYTES = 64 * 1024;
const SEAL_BYTES = 32;
const CRC_BYTES = 4;

export function pieceCacheFolder(): string {
  const stated = process.env.XDG_CACHE_HOME ?? '';
  return join(isAbsolute(stated) ? stated : join(homedir(), '.cache'), 'spk-designer', 'pieces');
}

const sha256 = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

/** The cache only saves time, so a folder that is full, read-only or gone must not stop a build. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

// An entry is a seal, the CRC and the compressed bytes. The seal covers the rest and the entry's
// name, so a damaged, half-written or misplaced file is a miss.
function readEntry(folder: string, name: string, spare?: ArrayBuffer): GzipPiece | undefined {
  const entry = fs.readFileSync(join(folder, name));
  const body = entry.subarray(SEAL_BYTES);
  if (!sha256(name, body).equals(entry.subarray(0, SEAL_BYTES))) return undefined;
  const now = new Date();
  attempt(() => fs.utimesSync(join(folder, name), now, now));
  const deflated = roomFor(body.length - CRC_BYTES, spare);
  deflated.set(body.subarray(CRC_BYTES));
  return { crc: body.readUInt32LE(), deflated };
}

function writeEntry(folder: string, name: string, { crc, deflated }: GzipPiece): void {
  const crcBytes = Buffer.alloc(CRC_BYTES);
  crcBytes.writeUInt32LE(crc);
  const descriptor = fs.openSync(join(folder, name), 'w');
  try {
    fs.writevSync(descriptor, [sha256(name, crcBytes, deflated), crcBytes, deflated]);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Entries are named after the bytes themselves: a file's size and time can stay when it changes. */
export function withPieceCache(folder: string, compress: PieceCompressor): PieceCompressor {
  // The pieces hold the project's files, which may be private.
  attempt(() => fs.mkdirSync(folder, { recursive: true, mode: 0o700 }));
  return (bytes, spare) => {
    if (bytes.length < SMALLEST_CACHED_BYTES) return compress(bytes, spare);
    const name = sha256(COMPRESSOR_VERSION, bytes).toString('hex');
    const cached = attempt(() => readEntry(folder, name, spare));
    if (cached) return cached;
    const piece = compress(bytes, spare);
    if (piece.deflated.length < bytes.length) attempt(() => writeEntry(folder, name, piece));
    return piece;
  };
}

/** Removes the entries that were used longest ago, until the rest fit. */
export function trimPieceCache(folder: string, maxBytes = MAX_CACHE_BYTES): void {
  const entries = (attempt(() => fs.readdirSync(folder)) ?? []).flatMap((name) => {
    const stats = attempt(() => fs.statSync(join(folder, name)));
    return stats ? [{ name, size: stats.size, usedAt: stats.mtimeMs }] : [];
  });
  let bytes = 0;
  for (const { name, size } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
    bytes += Math.max(size, LEAST_ENTRY_BYTES);
    if (bytes > maxBytes) attempt(() => fs.rmSync(join(folder, name)));
  }
}
