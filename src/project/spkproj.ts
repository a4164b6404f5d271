import { readZip } from '../archive/zip';
import { measureZipFiles, zipContents } from '../archive/zip-writer';
import type { Content, ContentReader, ContentStore } from '../base/content';
import type { JobControl } from '../base/job';
import { isDesktopJunk } from '../base/paths';
import { fromFolder, toFolder } from './folder';
import { entriesUnder, wrappingFolder } from './placement';
import type { Project } from './project';
import { releaseTime } from './release';

/** The project folder, zipped: these contents, one after another. */
export async function spkprojContents(
  project: Project,
  reader: ContentReader,
  control?: JobControl,
): Promise<Content[]> {
  const files = (await toFolder(project, reader)).map(({ path, mode, content }) => ({
    path,
    mode,
    contents: [content],
  }));
  return zipContents(await measureZipFiles(files, reader, control), releaseTime(project.document));
}

export async function readSpkproj(
  zip: Content,
  name: string,
  store: ContentStore,
): Promise<Project> {
  const entries = (await readZip(zip, name, store)).filter(({ path }) => !isDesktopJunk(path));
  return fromFolder(entriesUnder(entries, wrappingFolder(entries)), store);
}
