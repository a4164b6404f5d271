import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createHash } from '../archive/hashes';
import { loadPieceCompressor } from '../archive/piece-compressor';
import { joinContents, streamContents } from '../base/content';
import { packPlans } from '../build/pack';
import { PayloadCache } from '../build/payload-cache';
import { spkContents } from '../build/spk';
import { planTargets } from '../plan/plan-target';
import { targetsOf } from '../project/targets';
import { scratchFolder } from './tools';

/** A store as the packer wants it. Joins are real copies, unless the store holds Blobs. */
export const joining = (store) => ({
  read: (content) => store.read(content),
  write: (chunks) => store.write(chunks),
  join: (parts) =>
    store.toBlob ? store.add(store.toBlob(parts)) : store.write(streamContents(parts, store)),
});

/** Packs every target on this thread, without checks. `store` holds the project's files. */
export async function packProject(project, store) {
  const compressNow = await loadPieceCompressor();
  const compress = async (bytes) => compressNow(bytes);
  const plans = await planTargets(project, targetsOf(project), store);
  return packPlans(plans, {
    store: joining(store),
    compress,
    createHash,
    cache: new PayloadCache(),
  });
}

/** Writes a project's packages to a new folder, and returns their paths. */
export async function buildProject(project, store) {
  const folder = scratchFolder();
  const paths = [];
  for (const spk of await packProject(project, store)) {
    paths.push(join(folder, spk.fileName));
    writeFileSync(paths.at(-1), await joinContents(spkContents(spk), store));
  }
  return paths;
}
