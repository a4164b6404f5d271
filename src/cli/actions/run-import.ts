import { InputError } from '../../base/errors';
import { openSource } from '../../project/import/open-source';
import { entriesAt } from '../disk';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { assertFreeForProject, createdLine, createProjectFolder } from '../project-io';

export async function runImport(
  paths: string[],
  { stripFolder = false, overwrite = false },
): Promise<void> {
  const [sources, folder] = [paths.slice(0, -1), paths.at(-1)];
  if (sources.length === 0 || !folder)
    throw new InputError('Name what to import, and then the folder to write.');
  if (!overwrite) assertFreeForProject(folder, 'Choose another folder, or add --overwrite.');

  const hints: string[] = [];
  const shouldUnwrap = (wrapper: string) => {
    if (!stripFolder)
      hints.push(`Everything lies in "${wrapper}". Add --strip-folder to leave that folder out.`);
    return stripFolder;
  };
  const { project, notes } = await openSource(sources.flatMap(entriesAt), fileStore, {
    now: new Date(),
    shouldUnwrap,
  });
  await createProjectFolder(folder, project, { overwrite });
  console.log(createdLine(folder, project));
  for (const note of [...notes, ...hints]) console.log(`- ${printable(note)}`);
}
