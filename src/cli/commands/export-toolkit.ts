import { Option, type Command } from 'commander';
import { join } from 'node:path';
import { DSM_MAJORS } from '../../dsm/target';

async function exportToolkit(path: string, folder: string, options: { dsm?: string }) {
  const { toolkitProject } = await import('../../build/toolkit/toolkit-project');
  const { writeNewFiles } = await import('../disk');
  const { fileStore } = await import('../file-store');
  const { loadProject } = await import('../project-io');
  const wanted = DSM_MAJORS.find((major) => String(major) === options.dsm);
  const { dsm, files } = await toolkitProject(await loadProject(path), fileStore, wanted);
  await writeNewFiles(folder, files);
  console.log(
    `Wrote ${folder}, for DSM ${dsm}. The commands to run are in ${join(folder, 'README.md')}.`,
  );
}

export default function addExportToolkit(program: Command): void {
  const dsm = new Option('--dsm <major>', 'the DSM to export for (default: the newest that is on)');
  program
    .command('export-toolkit')
    .description("write a project for Synology's toolkit, to compile from source")
    .argument('<project>', 'a project folder or a .spkproj')
    .argument('<dir>', 'the folder to write')
    .addOption(dsm.choices(DSM_MAJORS.map(String)))
    .action(exportToolkit);
}
