import { isFile, type Tree } from '../../base/entry';
import { parentOf } from '../../base/paths';
import { installedPath } from '../../dsm/shapes/shapes';
import { dsmKey } from '../../dsm/target';
import { UNITS_FOLDER, USER_UNIT_PREFIX } from '../../dsm/workers/systemd-user-unit';
import { layersOf } from '../layers';
import { displayNameOf, MEMBERS_FOLDER, withText, type Project } from '../project';
import { packageIdOf } from './settings';

/** The project paths of the systemd units, in every layer. */
export function unitPathsOf(files: Tree): string[] {
  return [...layersOf(files, MEMBERS_FOLDER)].flatMap(([layer, members]) =>
    [...members]
      .filter(([path, node]) => parentOf(path) === UNITS_FOLDER && isFile(node))
      .map(([path]) => `${MEMBERS_FOLDER}/${layer}/${path}`),
  );
}

/** `web` gives `pkguser-web.service`; a name that systemd refuses gives nothing. */
export function unitNameFor(typed: string): string | undefined {
  const name = typed.trim();
  if (!/^\w[\w.@-]*$/.test(name)) return undefined;
  const prefixed = name.startsWith(USER_UNIT_PREFIX) ? name : USER_UNIT_PREFIX + name;
  return /\.(service|timer|socket|path|target)$/.test(name) ? prefixed : `${prefixed}.service`;
}

export function withNewUnit(project: Project, name: string): Project {
  const { document } = project;
  const packageId = packageIdOf(document, 7);
  const program = installedPath(packageId, document.service?.command ?? `bin/${packageId}`);
  const service = `\n[Service]\nType=simple\nExecStart=${program}\nRestart=on-failure\n`;
  const text = `[Unit]\nDescription=${displayNameOf(document)}\n${name.endsWith('.service') ? service : ''}`;
  return withText(project, `${MEMBERS_FOLDER}/${dsmKey(7)}/${UNITS_FOLDER}/${name}`, text);
}
