import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createHash } from '../archive/hashes';
import { loadPieceCompressor } from '../archive/piece-compressor';
import { streamContents } from '../base/content';
import { packPlans } from '../build/pack';
import { PayloadCache } from '../build/payload-cache';
import { createProjectFolder } from '../cli/project-io';
import { planTargets } from '../plan/plan-target';
import { targetsOf } from '../project/targets';
import { CLI, output, scratchFolder } from './tools';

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

/** Saves a project and builds it with the command line; the path of each package. */
export async function buildPackages(project, ...flags) {
  const [folder, out] = [join(scratchFolder(), 'project'), scratchFolder()];
  await createProjectFolder(folder, project);
  output(process.execPath, [CLI, 'build', folder, '--out', out, '--no-cache', ...flags]);
  return readdirSync(out)
    .filter((name) => name.endsWith('.spk'))
    .sort()
    .map((name) => join(out, name));
}
