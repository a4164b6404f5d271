import type { Draft } from 'immer';
import { isInside, joinPath, parentOf, resolvePath } from '../base/paths';
import { withConfFollowing } from './conf/renamed-path';
import { uiFolder } from './desktop/desktop';
import { payloadPath } from './layers';
import { exists, foldersOf, splitPayloadPath, type Placed } from './payload-paths';
import { PAYLOAD_FOLDER, withDocument, withFiles, type Project } from './project';
import type { Service } from './schema/service';

/** Where a path inside the payload lies after a move; the same path if it stayed. */
type Follow = (path: string) => string;

function followInService(service: Draft<Service>, follow: Follow): void {
  const inText = (text: string) =>
    text.replace(/(?<=\$(?:PACKAGE_DIR|\{PACKAGE_DIR\})\/)[^:,]+/g, follow);
  const { command, workingFolder, args = [], env = {} } = service;
  if (command) service.command = follow(command);
  if (workingFolder) service.workingFolder = inText(follow(workingFolder));
  args.forEach((argument, index) => (args[index] = inText(argument)));
  for (const [name, value] of Object.entries(env)) env[name] = inText(value);
}

/** Every setting that names a payload path belongs here, so that it follows a rename. */
function withFollowedSettings(project: Project, follow: Follow): Project {
  const ui = uiFolder(project.document.desktop);
  return withDocument(withConfFollowing(project, follow), (document) => {
    const { service, desktop } = document;
    if (service) followInService(service, follow);
    if (desktop && follow(ui) !== ui) desktop.folder = follow(ui);
    for (const info of [document.info, document.targets.dsm6.info, document.targets.dsm7.info]) {
      // One folder, or several as `name:folder`.
      if (info.dsmuidir) info.dsmuidir = info.dsmuidir.replace(/[^\s:]+(?=\s|$)/g, follow);
    }
  });
}

/** What a link points at, by path in the payload; undefined if that lies outside. */
function linkDestination(linkPath: string, target: string): string | undefined {
  return target.startsWith('/') ? undefined : resolvePath(`${parentOf(linkPath)}/${target}`);
}

/** The relative target by which a link reaches a path in the payload. */
function linkTarget(linkPath: string, destination: string): string {
  const from = parentOf(linkPath).split('/').filter(Boolean);
  const to = destination.split('/').filter(Boolean);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}

/** Points settings and relative links at the new places of what they named. */
export function followMoves(
  before: Project,
  after: Project,
  relocate: (path: string) => string,
): Project {
  const layers = [...foldersOf(before.files)].filter((path) => parentOf(path) === PAYLOAD_FOLDER);
  const homesOf = (inside: string) =>
    layers.map((layer) => joinPath(layer, inside)).filter((path) => exists(before.files, path));
  const placeOf = (path: string) => splitPayloadPath(relocate(path)).inside;
  // While another CPU still has the old name, the name stays in use.
  const follow = (inside: string, homes: string[]) => {
    const places = homes.map(placeOf);
    return places.includes(inside) ? inside : (places[0] ?? inside);
  };

  const relinked: Placed[] = [];
  before.files.forEach((node, path) => {
    if (node.type !== 'link' || !isInside(path, PAYLOAD_FOLDER)) return;
    const { layer, inside } = splitPayloadPath(path);
    const destination = linkDestination(inside, node.target);
    if (!destination || after.files.get(relocate(path)) !== node) return;
    const homes = homesOf(destination);
    const beside = payloadPath(layer, destination);
    const followed = follow(destination, homes.includes(beside) ? [beside] : homes);
    if (homes.length === 0 || linkDestination(placeOf(path), node.target) === followed) return;
    relinked.push([relocate(path), { ...node, target: linkTarget(placeOf(path), followed) }]);
  });
  const linked = relinked.length > 0 ? withFiles(after, relinked) : after;
  return withFollowedSettings(linked, (inside) => follow(inside, homesOf(inside)));
}
