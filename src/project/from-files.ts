import type { ContentReader } from '../base/content';
import type { Entry } from '../base/entry';
import { InputError } from '../base/errors';
import { baseName, isDesktopJunk } from '../base/paths';
import { fitTargetsToPrograms } from './detect/fit-targets';
import { blankProject } from './new-project';
import { entriesUnder, isLayoutFolder, placeInPayload, wrappingFolder } from './detect/placement';
import { commandName, versionInName } from './detect/programs';
import type { Project } from './project';
import type { Template } from './templates/template';

/** A project that has just come in, with what the user should know of its arrival. */
export interface Opened {
  project: Project;
  notes: string[];
}

interface Options {
  template: Template;
  now: Date;
  /** Taken from the files when absent. */
  name?: string;
}

/** A new project around the author's programs and files; with none, the template's sample. */
export async function projectFromFiles(
  dropped: readonly Entry[],
  reader: ContentReader,
  { template, now, name }: Options,
): Promise<Opened> {
  const entries = dropped.filter(({ path }) => !isDesktopJunk(path));
  const top = wrappingFolder(entries);
  const wrapper = top && !isLayoutFolder(top) ? top : undefined;
  const { files, notes } = await placeInPayload(entriesUnder(entries, wrapper), reader);
  if (dropped.length > 0 && files.size === 0) {
    throw new InputError(notes.join(' ') || 'There are no files here to make a package from.');
  }

  const firstCommand = [...files.keys()].find((path) => /^payload\/[^/]+\/bin\/[^/]+$/.test(path));
  const namesake = baseName(firstCommand ?? wrapper ?? entries[0]?.path ?? 'my-package');
  const topNames = [
    wrapper ?? '',
    ...entries.map(({ path }) => path).filter((path) => !path.includes('/')),
  ];
  const version = topNames.map(versionInName).find(Boolean);
  const blank = blankProject({
    name: name ?? commandName(namesake).replace(/(?<=.)\.[a-z]{1,4}$/, ''),
    version: version && `${version}-0001`,
    now,
    files,
  });
  return fitTargetsToPrograms({ project: template.apply(blank), notes }, reader);
}
