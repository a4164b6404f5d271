import { InputError } from '../../base/errors';
import { shellQuote } from '../../base/text';
import { projectFromFiles } from '../../project/from-files';
import { TEMPLATES } from '../../project/templates';
import { entriesAt } from '../disk';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { createdLine, createProjectFolder } from '../project-io';

export interface InitOptions {
  template: string;
  name?: string;
}

export async function runInit(
  folder: string,
  paths: string[],
  options: InitOptions,
): Promise<void> {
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

  for (const note of notes) console.error(`note: ${printable(note)}`);
  console.log(createdLine(folder, project));
  console.log(`Build it with: spk-designer build ${shellQuote(folder)} --out dist`);
}
