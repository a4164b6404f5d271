import type { JsonObject } from '../../base/json';
import { isInside } from '../../base/paths';
import { asObject } from '../../dsm/json-object';
import { PRIVILEGE } from '../../dsm/privilege';
import { RESOURCE } from '../../dsm/resource';
import { installedPath, pathsIn, withValueAt, type Shape } from '../../dsm/shapes';
import type { Project } from '../project';
import { SCOPES, settingsIn, withSettings } from './settings';

/** Makes privilege and the workers follow a payload file or folder that has moved. */
export function withPathRenamedInConf(project: Project, from: string, to: string): Project {
  const packageId = project.document.info.package ?? '';

  function following(root: Shape, before: JsonObject): JsonObject {
    let after = before;
    for (const { at, path, shape } of pathsIn(root, before, packageId)) {
      if (path !== from && !isInside(path, from)) continue;
      const moved = to + path.slice(from.length);
      const spelled = shape.installed ? installedPath(packageId, moved) : moved;
      after = asObject(withValueAt(after, at, spelled));
    }
    return after;
  }

  let result = project;
  for (const scope of SCOPES) {
    for (const [name, shape] of [
      ['privilege', PRIVILEGE],
      ['resource', RESOURCE],
    ] as const) {
      const before = settingsIn(project.document, scope)[name];
      const after = before && following(shape, before);
      if (after !== before) result = withSettings(result, scope, { [name]: after });
    }
  }
  return result;
}
