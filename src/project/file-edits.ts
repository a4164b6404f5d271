import { FOLDER, type Tree, type TreeNode } from '../base/entry';
import { InputError } from '../base/errors';
import { baseName, joinPath, parentOf, parentsOf, pathProblem } from '../base/paths';
import { parseLayer, payloadPath, SHARED_LAYER } from './layers';
import {
  describePath,
  exists,
  foldersOf,
  listFolders,
  nameProblem,
  nodesUnder,
} from './payload-paths';
import { rootFinder, splitPayloadPath, type Placed } from './payload-paths';
import { followMoves } from './payload-references';
import { withFiles, type Project } from './project';

// Edits to the payload. Paths are those of the project folder, such as `payload/armv8/bin/demo`.

/** New paths by old path. A folder takes along what it holds. */
type Moves = ReadonlyMap<string, string>;

/** What to do where a file or link is already there. Without a choice, the edit is refused. */
export type OnClash = 'replace' | 'skip';

export class ClashError extends InputError {
  constructor(readonly paths: readonly string[]) {
    const others = paths.length > 1 ? `, along with ${paths.length - 1} more` : '';
    super(`${describePath(paths[0] ?? '')} already exists${others}.`);
  }
}

function refuse(problem: string | undefined): void {
  if (problem) throw new InputError(problem);
}

/** Whether a file or a link has this path. */
function holdsLeaf(files: Tree, path: string): boolean {
  return (files.get(path) ?? FOLDER).type !== 'folder';
}

/** The paths where a file would meet a file. Folders merge, and a file never replaces a folder. */
function clashesIn(files: Tree, additions: readonly Placed[]): string[] {
  const folders = listFolders(files);
  const incoming = new Set<string>();
  for (const [path, node] of additions) {
    if (node.type === 'folder') continue;
    if (folders.has(path))
      refuse(`${describePath(path)} is a folder, so a file cannot take its name.`);
    if (incoming.has(path)) refuse(`${describePath(path)} would be written twice.`);
    incoming.add(path);
  }
  for (const folder of listFolders(additions)) {
    const isBlocked = incoming.has(folder) || holdsLeaf(files, folder);
    if (isBlocked) refuse(`${describePath(folder)} is not a folder.`);
  }
  return [...incoming].filter((path) => files.has(path));
}

/** Those of the additions that are to be written. */
function admitted(files: Tree, additions: readonly Placed[], onClash?: OnClash): Placed[] {
  const clashes = clashesIn(files, additions);
  if (clashes.length > 0 && !onClash) throw new ClashError(clashes);
  return additions.filter(
    ([path, node]) => !files.has(path) || (onClash === 'replace' && node.type !== 'folder'),
  );
}

export function addFiles(project: Project, nodes: readonly Placed[], onClash?: OnClash): Project {
  const written = admitted(project.files, nodes, onClash);
  return written.length > 0 ? withFiles(project, written) : project;
}

function checkLinkTarget(target: string): void {
  if (target === '') refuse('Say what the link points to.');
  if (/\p{Cc}/u.test(target)) refuse('A link cannot hold control characters.');
}

/** A new file, link or empty folder under a typed name, which may lead through new folders. */
export function createNode(
  project: Project,
  folder: string,
  name: string,
  node: TreeNode,
): Project {
  refuse(nameProblem(name));
  if (node.type === 'link') checkLinkTarget(node.target);
  const path = joinPath(folder, name);
  if (exists(project.files, path)) throw new ClashError([path]);
  return addFiles(project, [[path, node]]);
}

export function setLinkTarget(project: Project, path: string, target: string): Project {
  checkLinkTarget(target);
  return withFiles(project, [[path, { type: 'link', target }]]);
}

export function addLayer(project: Project, layer: string): Project {
  if (!parseLayer(layer)) refuse(`"${layer}" is neither a CPU nor a platform.`);
  if (exists(project.files, payloadPath(layer))) throw new ClashError([payloadPath(layer)]);
  return withFiles(project, [[payloadPath(layer), FOLDER]]);
}

/** A folder outlives its last file. A CPU's tree does not, or it would make an empty package. */
function keepingFolders(project: Project, departed: readonly string[]): Project {
  const rootOf = rootFinder(departed);
  const vacated = new Set(departed.map((path) => parentOf(rootOf(path) ?? path)));
  const isKept = (folder: string) => {
    const { layer, inside } = splitPayloadPath(folder);
    const isUnderFile = [...parentsOf(folder)].some((parent) => holdsLeaf(project.files, parent));
    if (!inside || isUnderFile || exists(project.files, folder)) return false;
    return layer === SHARED_LAYER || exists(project.files, payloadPath(layer));
  };
  const kept = [...vacated].filter(isKept);
  return kept.length > 0
    ? withFiles(
        project,
        kept.map((folder) => [folder, FOLDER]),
      )
    : project;
}

function without(files: Tree, nodes: readonly Placed[]): Map<string, TreeNode> {
  const rest = new Map(files);
  for (const [path] of nodes) rest.delete(path);
  return rest;
}

export function deleteFiles(project: Project, paths: readonly string[]): Project {
  const doomed = nodesUnder(project.files, paths);
  if (doomed.length === 0) return project;
  return keepingFolders({ ...project, files: without(project.files, doomed) }, paths);
}

function relocator(moves: Moves): (path: string) => string {
  const rootOf = rootFinder(moves.keys());
  return (path) => {
    const root = rootOf(path);
    return root ? `${moves.get(root)}${path.slice(root.length)}` : path;
  };
}

function applyMoves(project: Project, moves: Moves, onClash?: OnClash): Project {
  if (moves.size === 0) return project;
  const relocate = relocator(moves);
  const isSkipped = (path: string) =>
    onClash === 'skip' && holdsLeaf(project.files, relocate(path));
  const leaving = nodesUnder(project.files, moves.keys()).filter(([path]) => !isSkipped(path));
  const arriving = leaving.map(([path, node]): Placed => [relocate(path), node]);
  const files = without(project.files, leaving);
  for (const [path, node] of admitted(files, arriving, onClash)) files.set(path, node);
  const moved = keepingFolders({ ...project, files }, [...moves.keys()]);
  return followMoves(project, moved, (path) => (isSkipped(path) ? path : relocate(path)));
}

/** A whole tree pours what it holds into the folder; anything else goes in under its own name. */
function movesInto(paths: readonly string[], folder: string): Moves {
  refuse(pathProblem(folder));
  const holder = rootFinder(paths)(folder);
  if (holder) refuse(`${describePath(holder)} cannot go inside itself.`);
  const nameOf = (path: string) => (splitPayloadPath(path).inside ? baseName(path) : '');
  const moves = paths.map((path) => [path, joinPath(folder, nameOf(path))] as const);
  return new Map(moves.filter(([from, to]) => from !== to));
}

export function moveFiles(
  project: Project,
  paths: readonly string[],
  folder: string,
  onClash?: OnClash,
): Project {
  return applyMoves(project, movesInto(paths, folder), onClash);
}

export function copyFiles(
  project: Project,
  paths: readonly string[],
  folder: string,
  onClash?: OnClash,
): Project {
  const moves = movesInto(paths, folder);
  const relocate = relocator(moves);
  const originals = nodesUnder(project.files, moves.keys());
  return addFiles(
    project,
    originals.map(([path, node]) => [relocate(path), node]),
    onClash,
  );
}

/** Gives each path the new name, as when one program has a copy for each CPU. */
export function renameFiles(project: Project, paths: readonly string[], name: string): Project {
  refuse(
    name.includes('/')
      ? 'A name cannot hold "/". To change the folder, use Move.'
      : nameProblem(name),
  );
  const renamed = paths.filter((path) => baseName(path) !== name);
  const moves = new Map(renamed.map((path) => [path, joinPath(parentOf(path), name)]));
  const taken = [...moves.values()].filter((path) => exists(project.files, path));
  if (taken.length > 0) throw new ClashError(taken);
  return applyMoves(project, moves);
}

export interface ModeChange {
  /** Absent to leave files, or folders, as they are. */
  file?: number;
  folder?: number;
  /** Also for everything inside the folders. */
  recursive?: boolean;
}

export function setModes(project: Project, paths: readonly string[], change: ModeChange): Project {
  const { files } = project;
  const candidates = change.recursive ? [...files.keys(), ...foldersOf(files)] : paths;
  const changed = candidates.filter(rootFinder(paths)).flatMap((path): Placed[] => {
    const node = files.get(path) ?? FOLDER;
    if (node.type === 'link' || !splitPayloadPath(path).inside) return [];
    const mode = change[node.type] ?? node.mode;
    return mode === node.mode ? [] : [[path, { ...node, mode }]];
  });
  return changed.length > 0 ? withFiles(project, changed) : project;
}
