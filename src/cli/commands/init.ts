import { Option, type Command } from 'commander';
import { InputError } from '../../base/errors';
import { shellQuote } from '../../base/text';
import { targetId } from '../../dsm/target';
import { projectFromFiles } from '../../project/from-files';
import { targetsOf } from '../../project/targets';
import { TEMPLATES } from '../../project/templates';
import { entriesAt } from '../disk';
import { fileStore } from '../file-store';
import { createProjectFolder } from '../project-io';

async function init(folder: string, paths: string[], options: { template: string; name?: string }) {
  const template = TEMPLATES.find(({ id }) => id === options.template);
  if (!template) throw new InputError(`There is no template called "${options.template}".`);
  if (options.name?.trim() === '') throw new InputError('--name is empty.');
  const name =
    options.name ?? (paths.length ? undefined : folder.split(/[\\/]/).filter(Boolean).at(-1));

  const dropped = paths.flatMap(entriesAt);
  const { project, notes } = await projectFromFiles(dropped, fileStore, {
    template,
    name,
    now: new Date(),
  });
  await createProjectFolder(folder, project);

  for (const note of notes) console.error(`note: ${note}`);
  console.log(
    `Created ${folder}, for ${targetsOf(project).map(targetId).join(', ') || 'no target yet'}.`,
  );
  console.log(`Build it with: spk-designer build ${shellQuote(folder)} --out dist`);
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
