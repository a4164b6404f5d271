import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createProjectFolder } from '../cli/project-io';
import { CLI, output, scratchFolder } from './tools';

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
