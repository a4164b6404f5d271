import { produce, type Draft } from 'immer';
import { file, isFile, type Tree, type TreeNode } from '../base/entry';
import { isInside } from '../base/paths';
import type { ProjectDocument } from './schema/document';

/** An immutable value: an edit makes a new one, which is all that undo needs. */
export interface Project {
  readonly document: ProjectDocument;
  /** Everything in the project folder but spk.json, by its path there. */
  readonly files: Tree;
}

export type DocumentRecipe = (document: Draft<ProjectDocument>) => void;

export const SPKPROJ_EXTENSION = '.spkproj';
export const ICON_PATH = 'icon.png';
export const LICENSE_PATH = 'license.txt';
export const SCRIPTS_FOLDER = 'scripts';
export const WIZARDS_FOLDER = 'wizards';
/** Holds a folder for each layer of package.tgz. */
export const PAYLOAD_FOLDER = 'payload';
/** Holds a folder for each layer of outer members that are packed as they are, in place of generated ones. */
export const MEMBERS_FOLDER = 'members';

/** What a project folder may hold besides spk.json. Anything else there, such as .git, is not ours. */
export const PROJECT_ROOTS = [
  ICON_PATH,
  LICENSE_PATH,
  SCRIPTS_FOLDER,
  WIZARDS_FOLDER,
  PAYLOAD_FOLDER,
  MEMBERS_FOLDER,
];

/** A larger file is carried along as bytes, whatever its name. */
export const MAX_TEXT_BYTES = 8 * 1024 * 1024;

/** Whether an outer member of a package is one that people write as text. */
export function isTextMember(path: string): boolean {
  return /^(scripts\/|WIZARD_UIFILES\/|conf\/|LICENSE$)/.test(path);
}

/** Whether a file is held as a string, for editors and checks to read at once. */
export function isAuthoredText(path: string): boolean {
  if (isInside(path, MEMBERS_FOLDER)) return isTextMember(path.split('/').slice(2).join('/'));
  return isSharedMember(path);
}

/** Whether a file goes into the outer archive of every build. */
export function isSharedMember(path: string): boolean {
  return path === LICENSE_PATH || isInside(path, SCRIPTS_FOLDER) || isInside(path, WIZARDS_FOLDER);
}

export function withDocument(project: Project, recipe: DocumentRecipe): Project {
  const document = produce(project.document, (draft) => void recipe(draft));
  return document === project.document ? project : { ...project, document };
}

const layerOrigins = new WeakMap<Tree, Tree>();

/** The oldest tree known to have the same layers, so that typing in a script sorts no payload again. */
export function layerOrigin(files: Tree): Tree {
  return layerOrigins.get(files) ?? files;
}

/** Sets each path to its node, or removes it where the node is undefined. */
export function withFiles(
  project: Project,
  changes: Iterable<readonly [string, TreeNode | undefined]>,
): Project {
  const files = new Map(project.files);
  let keepsLayers = true;
  for (const [path, node] of changes) {
    keepsLayers &&= !path.startsWith(PAYLOAD_FOLDER) && !path.startsWith(MEMBERS_FOLDER);
    if (node) files.set(path, node);
    else files.delete(path);
  }
  if (keepsLayers) layerOrigins.set(files, layerOrigin(project.files));
  return { ...project, files };
}

/** Keeps the mode of a file that is already there. */
export function withText(
  project: Project,
  path: string,
  text: string,
  modeIfNew?: number,
): Project {
  const before = project.files.get(path);
  return withFiles(project, [[path, file(text, isFile(before) ? before.mode : modeIfNew)]]);
}

export function textAt(files: Tree, path: string): string | undefined {
  const node = files.get(path);
  return isFile(node) && typeof node.content === 'string' ? node.content : undefined;
}

export function displayNameOf({ info }: ProjectDocument): string {
  return info.displayname || info.package || 'Untitled';
}
