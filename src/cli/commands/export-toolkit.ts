import { Option, type Command } from 'commander';
import { DSM_MAJORS } from '../../dsm/target';

async function exportToolkit(path: string, folder: string, options: { dsm?: string }) {
  const { runExportToolkit } = await import('../actions/run-export-toolkit');
  await runExportToolkit(path, folder, options);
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
