import type { Command } from 'commander';
import { ciWorkflow, WORKFLOW_PATH } from '../../build/publish/workflow';

export default function addExportWorkflow(program: Command): void {
  program
    .command('export-workflow')
    .description('print a GitHub Actions workflow that builds the project on a tag')
    .argument('[project]', "the project's folder, from the top of the repository", '.')
    .addHelpText('after', `\nSave it as ${WORKFLOW_PATH}.`)
    .action((folder: string) => void process.stdout.write(ciWorkflow(folder)));
}
