import { ARCHIVE_EXTENSION } from '../../../archive/names';
import { isFile, type Entry } from '../../../base/entry';
import type { JobControl } from '../../../base/job';
import { joinPath } from '../../../base/paths';
import { payloadPath, SHARED_LAYER } from '../../../project/layers';
import { splitPayloadPath, type Placed } from '../../../project/payload-paths';
import { ask } from '../../store/jobs';
import { unpackDropped } from '../../store/project-files';
import { layerForProgram } from './drop-placement';

/** Where the contents of dropped archives go. Undefined when they are no archives, or are wanted whole. */
export async function unpackIfWanted(
  entries: readonly Entry[],
  folder: string,
  control: Required<JobControl>,
) {
  const archives = entries
    .filter(isFile)
    .filter(({ path }) => !path.includes('/') && ARCHIVE_EXTENSION.test(path));
  if (archives.length !== entries.length) return undefined;
  const isWanted = await ask({
    title: `Unpack ${archives.map(({ path }) => path).join(', ')}?`,
    text: 'Unpacked, the files keep their modes and links, and programs go under their CPU.',
    yes: 'Unpack',
    no: 'Add without unpacking',
  });
  if (!isWanted) return undefined;

  const chosen = splitPayloadPath(folder);
  const { placed, notes } = await unpackDropped(archives, control);
  const aimed = placed.map(([path, node]): Placed => {
    const { layer, inside } = splitPayloadPath(path);
    const home = layer === SHARED_LAYER ? chosen.layer : layerForProgram(layer, chosen.layer);
    return [payloadPath(home, joinPath(chosen.inside, inside)), node];
  });
  return { placed: aimed, notes };
}
