import { statSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, isInstalled, remove, scratchFolder, timeCommand } from './measure.js';
import { sizeOfFolder } from './projects.js';

/** Times `spk-designer build`. Unless given a cache folder, it starts with an empty one. */
export async function commandBuild(project, { cache, flags = [] } = {}) {
  const folder = scratchFolder();
  const out = join(folder, 'out');
  const env = { ...process.env, XDG_CACHE_HOME: cache ?? folder };
  const args = [CLI, 'build', project, '--out', out, ...flags];
  const time = await timeCommand(process.execPath, args, { env });
  const size = sizeOfFolder(out);
  remove(folder);
  return { time, size };
}

/** The native tools on the project's payload; `compressor` is gzip or pigz. */
export async function nativeBuild(project, compressor) {
  if (!isInstalled(compressor)) throw new Error(`This benchmark needs ${compressor}.`);
  const cwd = scratchFolder();
  const script = `tar cf - -C "$0" . | ${compressor} > package.tgz && md5sum package.tgz`;
  const time = await timeCommand('sh', ['-c', script, join(project, 'payload')], { cwd });
  const { size } = statSync(join(cwd, 'package.tgz'));
  remove(cwd);
  return { time, size };
}
