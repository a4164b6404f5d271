import { Allowance } from '../archive/limits';
import { NotAnArchiveError, unpackArchive } from '../archive/unpack';
import { zipOf } from '../archive/zip';
import type { Content, ContentReader, ContentStore } from '../base/content';
import { InputError } from '../base/errors';
import type { JobControl } from '../base/job';
import { fromFolder, MANIFEST_PATH, toFolder } from './folder';
import { unwrappedTo } from './detect/placement';
import type { Project } from './project';
import { releaseTime } from './release';
import type { TidyLog } from './tidy-log';

/** The project folder, zipped: these contents, one after another. */
export async function spkprojContents(
  project: Project,
  reader: ContentReader,
  control?: JobControl,
): Promise<Content[]> {
  return zipOf(await toFolder(project, reader), reader, releaseTime(project.document), control);
}

export async function readSpkproj(
  zip: Content,
  name: string,
  store: ContentStore,
  log?: TidyLog,
): Promise<Project> {
  const { entries } = await unpackArchive(zip, name, { store, allowance: new Allowance() }).catch(
    (error: unknown) => {
      throw error instanceof NotAnArchiveError
        ? new InputError(`${name} is not a project: it is not a zip file.`)
        : error;
    },
  );
  const inside = unwrappedTo(entries, (path) => path === MANIFEST_PATH);
  if (!inside)
    throw new InputError(
      `${name} is not a project: it has no ${MANIFEST_PATH}. "spk-designer import" opens other files.`,
    );
  return fromFolder(inside, store, log);
}
