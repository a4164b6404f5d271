import { EXECUTABLE_MODE, file, PLAIN_MODE, type TreeNode } from '../../base/entry';
import { isInside } from '../../base/paths';
import { dsmKey, type DsmMajor } from '../../dsm/target';
import { layersOf, payloadPath, SHARED_LAYER } from '../layers';
import {
  MEMBERS_FOLDER,
  PAYLOAD_FOLDER,
  SCRIPTS_FOLDER,
  withFiles,
  withText,
  type Project,
} from '../project';

export const packageIdIn = ({ document }: Project) => document.info.package ?? '';

/** Gives each payload file the layer and path that `place` returns. */
export function withPayloadMoved(
  project: Project,
  place: (layer: string, path: string) => [layer: string, path: string],
): Project {
  const files = new Map<string, TreeNode>();
  for (const [layer, tree] of layersOf(project.files)) {
    for (const [path, node] of tree) files.set(payloadPath(...place(layer, path)), node);
  }
  const others = [...project.files].filter(([path]) => !isInside(path, PAYLOAD_FOLDER));
  return { ...project, files: new Map([...others, ...files]) };
}

/** Puts the author's files into one folder, unless they came in it. */
export function withPayloadIn(project: Project, folder: string): Project {
  const paths = [...layersOf(project.files).values()].flatMap((tree) => [...tree.keys()]);
  if (paths.some((path) => isInside(path, folder))) return project;
  return withPayloadMoved(project, (layer, path) => [layer, `${folder}/${path}`]);
}

/** Adds texts to the shared payload, where the author has no file of that name. */
export function withSamples(project: Project, samples: Record<string, string>): Project {
  const added = Object.entries(samples).map(([path, text]) => {
    const mode = text.startsWith('#!') ? EXECUTABLE_MODE : PLAIN_MODE;
    return [payloadPath(SHARED_LAYER, path), file(text, mode)] as const;
  });
  return withFiles(
    project,
    added.filter(([path]) => !project.files.has(path)),
  );
}

/** Adds a lifecycle script for every build, or for those of one DSM. */
export function withScript(project: Project, name: string, text: string, dsm?: DsmMajor): Project {
  const layer = dsm ? `${MEMBERS_FOLDER}/${dsmKey(dsm)}/` : '';
  return withText(project, `${layer}${SCRIPTS_FOLDER}/${name}`, text, EXECUTABLE_MODE);
}
