import type { ContentStore } from '../../base/content';
import { isFile, type Entry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { fromFolder, MANIFEST_PATH } from '../folder';
import { projectFromFiles, type Opened } from '../from-files';
import { entriesUnder, wrappingFolder } from '../placement';
import { SPKPROJ_EXTENSION } from '../project';
import { readSpkproj } from '../spkproj';
import { cli } from '../templates/cli';

/** Makes a project of whatever was dropped. */
export async function openSource(
  dropped: readonly Entry[],
  store: ContentStore,
  { now }: JobControl & { now: Date },
): Promise<Opened> {
  const [first] = dropped;
  if (
    dropped.length === 1 &&
    isFile(first) &&
    first.path.toLowerCase().endsWith(SPKPROJ_EXTENSION)
  ) {
    return { project: await readSpkproj(first.content, first.path, store), notes: [] };
  }
  const unwrapped = entriesUnder(dropped, wrappingFolder(dropped));
  if (unwrapped.some(({ path }) => path === MANIFEST_PATH)) {
    return { project: await fromFolder(unwrapped, store), notes: [] };
  }
  return projectFromFiles(dropped, store, { template: cli, now });
}
