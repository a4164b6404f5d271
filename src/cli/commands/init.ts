import { Option, type Command } from 'commander';
import { TEMPLATES } from '../../project/templates';
import type { InitOptions } from '../actions/run-init';

async function init(folder: string, paths: string[], options: InitOptions): Promise<void> {
  const { runInit } = await import('../actions/run-init');
  await runInit(folder, paths, options);
}

export default function addInit(program: Command): void {
  const template = new Option('--template <id>', 'the kind of package').choices(
    TEMPLATES.map(({ id }) => id),
  );
  program
    .command('init')
    .description('make a project folder from a template')
    .argument('<dir>', 'the folder to write')
    .argument('[file...]', 'programs, files or folders to put in the package')
    .addOption(template.default('cli'))
    .option('--name <name>', "the package's name (default: that of the first program)")
    .action(init);
}
