import { readZip, writeZip } from '../archive/zip';
import type { Bytes } from '../base/bytes';
import type { Content, ContentReader, ContentStore } from '../base/content';
import { isDesktopJunk } from '../base/paths';
import { fromFolder, toFolder } from './folder';
import { entriesUnder, wrappingFolder } from './placement';
import type { Project } from './project';
import { releaseTime } from './release';

export const SPKPROJ_EXTENSION = '.spkproj';

/** The project folder, zipped. */
export async function* writeSpkproj(
  project: Project,
  reader: ContentReader,
): AsyncGenerator<Bytes> {
  yield* writeZip(await toFolder(project, reader), reader, releaseTime(project.document));
}

export async function readSpkproj(
  zip: Content,
  name: string,
  store: ContentStore,
): Promise<Project> {
  const entries = (await readZip(zip, name, store)).filter(({ path }) => !isDesktopJunk(path));
  return fromFolder(entriesUnder(entries, wrappingFolder(entries)), store);
}
