import { existsSync, lstatSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../base/errors';
import { targetId } from '../dsm/target';
import { fromFolder, MANIFEST_PATH, toFolder } from '../project/folder';
import { readSpk, type PackageParts } from '../project/import/package-parts';
import { PROJECT_ROOTS, type Project } from '../project/project';
import { readSpkproj } from '../project/spkproj';
import { targetsOf } from '../project/targets';
import { TidyLog } from '../project/tidy-log';
import { entriesAt, writeNewFiles } from './disk';
import { contentOfFile, fileStore } from './file-store';
import { printable } from './printable';

const PROJECT_NAMES = [MANIFEST_PATH, ...PROJECT_ROOTS];

/** Whether a command's argument is a project rather than a package. */
export function namesProject(path: string): boolean {
  return (
    statSync(path).isDirectory() || basename(path) === MANIFEST_PATH || /\.spkproj$/i.test(path)
  );
}

async function readProject(path: string, log: TidyLog): Promise<Project> {
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && basename(path) !== MANIFEST_PATH)
    return readSpkproj(contentOfFile(path), path, fileStore, log);

  const folder = isFolder ? path : dirname(path);
  if (!existsSync(join(folder, MANIFEST_PATH))) {
    throw new InputError(
      `${folder} is not a project: it has no ${MANIFEST_PATH}. "spk-designer init" makes one.`,
    );
  }
  const ours = PROJECT_NAMES.map((name) => join(folder, name)).filter(existsSync);
  return fromFolder(ours.flatMap(entriesAt), fileStore, log);
}

/** Opens a project folder (or its spk.json) or a .spkproj. Its contents are read through `fileStore`. */
export async function loadProject(path: string): Promise<Project> {
  const log = new TidyLog();
  const project = await readProject(path, log);
  for (const note of log.notes()) console.error(`note: ${printable(note)}`);
  return project;
}

/** Whatever is there already, and would count as part of a project, is in the way. */
export function assertFreeForProject(folder: string, advice = 'Choose another folder.'): void {
  const taken = PROJECT_NAMES.find((name) =>
    lstatSync(join(folder, name), { throwIfNoEntry: false }),
  );
  if (taken === MANIFEST_PATH) throw new InputError(`${folder} already holds a project. ${advice}`);
  if (taken)
    throw new InputError(`${join(folder, taken)} would become part of the project. ${advice}`);
}

export async function createProjectFolder(
  folder: string,
  project: Project,
  { overwrite = false } = {},
): Promise<void> {
  if (!overwrite) assertFreeForProject(folder);
  await writeNewFiles(folder, await toFolder(project, fileStore), overwrite ? PROJECT_NAMES : []);
}

/** The line that tells of a new project folder. */
export function createdLine(folder: string, project: Project): string {
  return `Created ${folder}, for ${targetsOf(project).map(targetId).join(', ') || 'no target yet'}.`;
}

/** Opens anyone's .spk. Its contents are read through `fileStore`. */
export async function loadPackage(path: string): Promise<PackageParts> {
  if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder, not an .spk file.`);
  return readSpk(contentOfFile(path), basename(path), fileStore);
}
