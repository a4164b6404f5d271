import type { JsonObject } from '../../base/json';
import { baseName, joinPath, parentOf } from '../../base/paths';
import { asObject } from '../../dsm/json-object';
import { PRIVILEGE } from '../../dsm/conf/privilege';
import { RESOURCE } from '../../dsm/conf/resource';
import { installedPath, pathsIn, withValueAt, type Shape } from '../../dsm/shapes/shapes';
import type { Project } from '../project';
import { SCOPES, settingsIn, withSettings } from './settings';

/** Makes privilege and the workers follow payload paths that have moved. */
export function withConfFollowing(project: Project, follow: (path: string) => string): Project {
  const packageId = project.document.info.package ?? '';

  function following(root: Shape, before: JsonObject): JsonObject {
    let after = before;
    for (const { at, path, shape } of pathsIn(root, before, packageId)) {
      // An icon's name stands for several files, so only its folder can be followed.
      const moved = shape.sized ? joinPath(follow(parentOf(path)), baseName(path)) : follow(path);
      if (moved === path) continue;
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
