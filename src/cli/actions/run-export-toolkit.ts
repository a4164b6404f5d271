import { join } from 'node:path';
import { toolkitProject } from '../../build/toolkit/toolkit-project';
import { DSM_MAJORS } from '../../dsm/target';
import { writeNewFiles } from '../disk';
import { fileStore } from '../file-store';
import { loadProject } from '../project-io';

export async function runExportToolkit(
  path: string,
  folder: string,
  options: { dsm?: string },
): Promise<void> {
  const wanted = DSM_MAJORS.find((major) => String(major) === options.dsm);
  const { dsm, files } = await toolkitProject(await loadProject(path), fileStore, wanted);
  await writeNewFiles(folder, files);
  console.log(
    `Wrote ${folder}, for DSM ${dsm}. The commands to run are in ${join(folder, 'README.md')}.`,
  );
}
