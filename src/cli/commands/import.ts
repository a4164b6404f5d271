import type { Command } from 'commander';

export default function addImport(program: Command): void {
  program
    .command('import')
    .description('make a project folder from packages, archives, a folder or single files')
    .usage('[options] <source...> <dir>')
    .argument('<paths...>', 'what to open, then the folder to write')
    .option('--strip-folder', "leave out the folder that wraps a release archive's files")
    .option('--overwrite', 'replace the project that the folder already holds')
    .action(async (paths: string[], options: { stripFolder?: true; overwrite?: true }) => {
      await (await import('../actions/run-import')).runImport(paths, options);
    });
}
