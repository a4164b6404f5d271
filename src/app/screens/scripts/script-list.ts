import { isFile, subtree } from '../../../base/entry';
import { LIFECYCLE_SCRIPTS, type LifecycleScript } from '../../../dsm/scripts';
import type { Plan } from '../../../plan/plan';
import { layersFor } from '../../../project/layers';
import { MEMBERS_FOLDER, SCRIPTS_FOLDER, type Project } from '../../../project/project';

export interface ScriptItem {
  name: string;
  lifecycle?: LifecycleScript;
  /** Where edits go: the author's file that this target packs, or else the one that all targets would share. */
  path: string;
  origin: 'authored' | 'generated' | 'absent';
  /** Undefined for a file that is not text. */
  text?: string;
}

/** The lifecycle scripts, then every other file that lies beside them in this target's package. */
export function scriptsOf({ files }: Project, plan: Plan): ScriptItem[] {
  const packed = subtree(new Map(plan.members.map((entry) => [entry.path, entry])), SCRIPTS_FOLDER);
  const fileNames = [...packed].filter(([, node]) => isFile(node)).map(([name]) => name);
  const layers = layersFor(plan.target).reverse();

  return [...new Set([...LIFECYCLE_SCRIPTS.map(({ name }) => name), ...fileNames])].map((name) => {
    const shared = `${SCRIPTS_FOLDER}/${name}`;
    const path =
      layers.map((layer) => `${MEMBERS_FOLDER}/${layer}/${shared}`).find((own) => files.has(own)) ??
      shared;
    const node = packed.get(name);
    return {
      name,
      path,
      lifecycle: LIFECYCLE_SCRIPTS.find((script) => script.name === name),
      origin: files.has(path) ? 'authored' : node ? 'generated' : 'absent',
      text: isFile(node) && typeof node.content === 'string' ? node.content : undefined,
    };
  });
}
