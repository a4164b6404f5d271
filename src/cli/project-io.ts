import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../base/errors';
import { fromFolder, MANIFEST_PATH, toFolder } from '../project/folder';
import { readSpk, type PackageParts } from '../project/import/package-parts';
import { PROJECT_ROOTS, type Project } from '../project/project';
import { readSpkproj } from '../project/spkproj';
import { entriesAt, writeNewFiles } from './disk';
import { contentOfFile, fileStore } from './file-store';

/** Opens a project folder (or its spk.json) or a .spkproj. Its contents are read through `fileStore`. */
export async function loadProject(path: string): Promise<Project> {
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && basename(path) !== MANIFEST_PATH)
    return readSpkproj(contentOfFile(path), path, fileStore);

  const folder = isFolder ? path : dirname(path);
  if (!existsSync(join(folder, MANIFEST_PATH))) {
    throw new InputError(
      `${folder} is not a project: it has no ${MANIFEST_PATH}. "spk-designer init" makes one.`,
    );
  }
  const ours = [MANIFEST_PATH, ...PROJECT_ROOTS]
    .map((name) => join(folder, name))
    .filter(existsSync);
  return fromFolder(ours.flatMap(entriesAt), fileStore);
}

/** Writes a new project folder. What is already there, and would count as part of it, stops the write. */
export async function createProjectFolder(folder: string, project: Project): Promise<void> {
  if (existsSync(join(folder, MANIFEST_PATH))) {
    throw new InputError(`${folder} already holds a project. Choose another folder.`);
  }
  const stranger = PROJECT_ROOTS.map((name) => join(folder, name)).find(existsSync);
  if (stranger)
    throw new InputError(`${stranger} would become part of the project. Choose another folder.`);
  await writeNewFiles(folder, await toFolder(project, fileStore));
}

/** Opens anyone's .spk. Its contents are read through `fileStore`. */
export async function loadPackage(path: string): Promise<PackageParts> {
  if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder, not an .spk file.`);
  return readSpk(contentOfFile(path), basename(path), fileStore);
}
