import { isFile, type Entry, type Tree } from '../../../base/entry';
import type { JobControl } from '../../../base/job';
import { baseName, joinPath, parentOf } from '../../../base/paths';
import { plural } from '../../../base/text';
import type { Cpu } from '../../../dsm/platforms/cpus';
import {
  addFiles,
  ClashError,
  copyFiles,
  deleteFiles,
  moveFiles,
  type OnClash,
} from '../../../project/file-edits';
import { layerLabel, payloadPath } from '../../../project/layers';
import { nodesUnder, splitPayloadPath, type Placed } from '../../../project/payload-paths';
import { withFiles, type Project } from '../../../project/project';
import { blobStore } from '../../store/blobs';
import { runJob } from '../../store/jobs';
import { notify, reportError } from '../../store/notices';
import { currentProject, editProject } from '../../store/project-store';
import { editWithNewFiles } from '../../store/session';
import { download } from '../../ui/download';
import { entriesOfDropped, type Dropped } from '../../ui/dropped';
import { layerForProgram, placeDropped } from './drop-placement';
import { unpackIfWanted } from './unpack-dropped';
import { reveal, showDialog } from './view-store';

/** More than this many dropped files are shown by their folders. */
const MAX_REVEALED = 20;

/** Makes the edit, and if it would overwrite files, asks and makes it again with the answer. */
async function attempt(
  edit: (onClash?: OnClash) => Promise<void> | void,
  onClash?: OnClash,
): Promise<void> {
  try {
    await edit(onClash);
  } catch (error) {
    if (!(error instanceof ClashError)) return reportError(error);
    showDialog({
      kind: 'clash',
      paths: error.paths,
      retry: (choice) => void attempt(edit, choice),
    });
  }
}

function subject(paths: readonly string[]): string {
  return paths.length === 1 ? baseName(paths[0] ?? '') : plural(paths.length, 'item');
}

export function transfer(verb: 'move' | 'copy', paths: readonly string[], folder: string): void {
  const edit = verb === 'move' ? moveFiles : copyFiles;
  const arrivalOf = (path: string) =>
    splitPayloadPath(path).inside ? joinPath(folder, baseName(path)) : folder;
  void attempt((onClash) => {
    editProject(`${verb} ${subject(paths)}`, (project) => edit(project, paths, folder, onClash));
    reveal(paths.map(arrivalOf));
  });
}

export function moveToOwnCpu(path: string, cpu: Cpu): void {
  const { layer, inside } = splitPayloadPath(path);
  transfer('move', [path], payloadPath(layerForProgram(cpu, layer), parentOf(inside)));
}

export function remove(paths: readonly string[]): void {
  const count = nodesUnder(currentProject().files, paths).filter(
    ([, node]) => node.type !== 'folder',
  ).length;
  editProject(`delete ${subject(paths)}`, (project) => deleteFiles(project, paths));
  if (count > 1) notify(`Deleted ${plural(count, 'file')}. Undo brings them back.`, 'info');
}

function announce(
  placed: readonly Placed[],
  before: Tree,
  folder: string,
  notes: readonly string[],
): void {
  const paths = placed.map(([path]) => path);
  const { layer, inside } = splitPayloadPath(folder);
  const depth = folder.split('/').length + 1;
  const outermost = new Set(paths.map((path) => path.split('/', depth).join('/')));
  reveal(paths.length <= MAX_REVEALED ? paths : [...outermost].slice(0, MAX_REVEALED));

  const layers = new Set(paths.map((path) => splitPayloadPath(path).layer));
  const leaves = placed.filter(([, node]) => node.type !== 'folder');
  const replaced = leaves.filter(([path]) => before.has(path)).length;
  const added = leaves.length > 0 ? plural(leaves.length, 'file') : plural(placed.length, 'folder');
  const where =
    layers.size === 1 && layers.has(layer) && inside
      ? inside
      : [...layers].map(layerLabel).join('; ');
  const replacing = replaced > 0 ? `, replacing ${replaced}` : '';
  notify(
    `Added ${added} to ${where}${replacing}.`,
    notes.length > 0 ? 'warning' : 'success',
    notes,
  );
}

export async function addEntries(
  entries: readonly Entry[],
  folder: string,
  control: Required<JobControl>,
): Promise<void> {
  const { placed, notes } =
    (await unpackIfWanted(entries, folder, control)) ??
    (await placeDropped(entries, folder, blobStore));
  if (placed.length === 0) return notify('Nothing was added.', 'warning', notes);
  await attempt(async (onClash) => {
    const { files } = currentProject();
    const added = placed.filter(([path]) => onClash !== 'skip' || !files.has(path));
    if (added.length === 0) return;
    const label = `add ${subject(added.map(([path]) => path))}`;
    await editWithNewFiles(label, (project) => addFiles(project, added, onClash), control.signal);
    announce(added, files, folder, notes);
  });
}

export function addDropped(dropped: readonly Dropped[], folder: string): void {
  void runJob('Adding files', async (control) =>
    addEntries(await entriesOfDropped(dropped, control.signal), folder, control),
  );
}

/** The file keeps its name and mode. */
export function replaceContent(path: string, picked: readonly Dropped[]): void {
  void runJob('Replacing the file', async ({ signal }) => {
    const [entry] = await entriesOfDropped(picked);
    const node = currentProject().files.get(path);
    if (!isFile(entry) || !isFile(node)) return;
    const replace = (project: Project) =>
      withFiles(project, [[path, { ...node, content: entry.content }]]);
    await editWithNewFiles(`replace ${baseName(path)}`, replace, signal);
    notify(`Replaced ${baseName(path)} with ${entry.path}.`);
  });
}

export function downloadFile(path: string): void {
  const node = currentProject().files.get(path);
  try {
    if (isFile(node)) download(blobStore.toBlob([node.content]), baseName(path));
  } catch (error) {
    reportError(error);
  }
}
