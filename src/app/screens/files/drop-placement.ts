import type { ContentReader } from '../../../base/content';
import { isFile, type Entry } from '../../../base/entry';
import { baseName, isDesktopJunk, joinPath, parentsOf } from '../../../base/paths';
import { cpuOf } from '../../../dsm/platforms/cpus';
import { NOARCH, targetId } from '../../../dsm/target';
import { parseLayer, payloadPath, SHARED_LAYER } from '../../../project/layers';
import { splitPayloadPath, type Placed } from '../../../project/payload-paths';
import { placeInPayload } from '../../../project/detect/placement';
import { commandName, kindsOf, withExecuteBit } from '../../../project/detect/programs';

/** The chosen layer if a program for this CPU can lie there, and else its twin for that CPU. */
export function layerForProgram(cpu: string, chosenLayer: string): string {
  const { cpu: chosenCpu, dsm } = parseLayer(chosenLayer) ?? {};
  if (chosenCpu && (cpuOf(chosenCpu) ?? cpu) === cpu && chosenCpu !== NOARCH) return chosenLayer;
  return dsm ? targetId({ cpu, dsm }) : cpu;
}

async function placeInFolder(dropped: readonly Entry[], folder: string, reader: ContentReader) {
  const { layer, inside } = splitPayloadPath(folder);
  const filled = new Set(dropped.flatMap(({ path }) => [...parentsOf(path)]));
  const entries = dropped.filter(({ path }) => !isDesktopJunk(path) && !filled.has(path));
  const kinds = await kindsOf(entries, reader);
  return entries.map((entry): Placed => {
    const { path, ...node } = entry;
    const kind = kinds.get(entry);
    const isProgram = kind?.kind === 'program';
    const isCommand = isProgram && /^s?bin$/.test(baseName(inside)) && !path.includes('/');
    const home = joinPath(inside, isCommand ? commandName(path) : path);
    const homeLayer = isProgram ? layerForProgram(kind.cpu, layer) : layer;
    return [payloadPath(homeLayer, home), isFile(node) ? withExecuteBit(node, kind) : node];
  });
}

/**
 * Where files go when dropped on a folder or a tree. A program keeps to the path that was aimed at,
 * but in the tree of its own CPU. On a tree itself, loose programs get their usual folders.
 */
export async function placeDropped(
  dropped: readonly Entry[],
  folder: string,
  reader: ContentReader,
): Promise<{ placed: Placed[]; notes: string[] }> {
  const { layer: chosen, inside } = splitPayloadPath(folder);
  if (inside) return { placed: await placeInFolder(dropped, folder, reader), notes: [] };

  const { files, notes } = await placeInPayload(dropped, reader);
  const placed = [...files].map(([path, node]): Placed => {
    const home = splitPayloadPath(path);
    const layer = home.layer === SHARED_LAYER ? chosen : layerForProgram(home.layer, chosen);
    return [payloadPath(layer, home.inside), node];
  });
  return { placed, notes };
}
