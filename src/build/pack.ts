import type { Hash } from '../archive/hashes';
import { pieceKey, tarPieces } from '../archive/tar-pieces';
import { utf8 } from '../base/bytes';
import { file } from '../base/entry';
import type { JobControl } from '../base/job';
import { writeInfo } from '../dsm/info/info';
import type { Plan } from '../plan/plan';
import { packPayload, type KeyedPiece, type Packer } from './pack-payload';
import type { PackedPayload } from './payload-cache';
import type { Spk } from './spk';

// Copying a piece from an earlier payload takes about this share of the time to compress it.
const COPY_COST = 0.1;

function cutPayload(plan: Plan, hash: Hash): { key: string; pieces: KeyedPiece[] } {
  const pieces = tarPieces(plan.payload, plan.time).map((piece) => ({
    ...piece,
    key: pieceKey(piece, hash),
  }));
  for (const { key } of pieces) hash.update(utf8(key));
  return { key: hash.finish(), pieces };
}

/** What each piece will cost, given that none is compressed twice. */
function estimateCosts(payloads: ReturnType<typeof cutPayload>[], { cache }: Packer) {
  const costs = new Map<KeyedPiece, number>();
  const seen = new Set<string>();
  for (const { key, pieces } of payloads) {
    if (seen.has(key) || cache.payload(key)) continue;
    seen.add(key);
    for (const piece of pieces) {
      const isCopied = seen.has(piece.key) || cache.piece(piece.key);
      costs.set(piece, piece.roughSize * (isCopied ? COPY_COST : 1));
      seen.add(piece.key);
    }
  }
  return costs;
}

function assemble(plan: Plan, payload: PackedPayload): Spk {
  const { target, fileName, time } = plan;
  const info = new Map(plan.info).set('checksum', payload.md5);
  const members = [
    { path: 'INFO', ...file(writeInfo(info)) },
    ...plan.members,
    { path: 'package.tgz', ...file(payload.content) },
  ];
  return { target, fileName, time, members };
}

/** A package for each plan. The bytes depend on neither the cache nor how work is shared out. */
export async function packPlans(
  plans: readonly Plan[],
  packer: Packer,
  { signal, onProgress }: JobControl = {},
): Promise<Spk[]> {
  const hash = await packer.createHash('sha256');
  const payloads = plans.map((plan) => ({ plan, ...cutPayload(plan, hash) }));
  const costs = estimateCosts(payloads, packer);
  const total = [...costs.values()].reduce((sum, cost) => sum + cost, 0);
  let done = 0;

  const packages: Spk[] = [];
  for (const { plan, key, pieces } of payloads) {
    signal?.throwIfAborted();
    const onPiece = (piece: KeyedPiece) => {
      done += costs.get(piece) ?? 0;
      onProgress?.({ label: `Packing ${plan.fileName}`, fraction: Math.min(1, done / total) });
    };
    const payload =
      packer.cache.payload(key) ?? (await packPayload(pieces, packer, { signal, onPiece }));
    packer.cache.add(key, payload);
    packages.push(assemble(plan, payload));
  }
  return packages;
}
