import { file, isFile, type Tree, type TreeNode } from '../base/entry';
import { formatJson, type JsonObject } from '../base/json';
import { comparePaths, parentOf, pathProblem } from '../base/paths';
import { DEPENDENCY_FILES, writeDependencyFile } from '../dsm/conf/dependencies';
import { asObject, objectsIn } from '../dsm/json-object';
import { MEMBER } from '../dsm/members';
import { writePortFile } from '../dsm/conf/ports';
import { runAs } from '../dsm/conf/privilege';
import type { DsmMajor } from '../dsm/target';
import { portFilePath, portRulesFor } from '../project/conf/ports';
import { settingsFor } from '../project/conf/settings';
import { desktopWorkers } from '../project/desktop/desktop';
import type { ProjectDocument } from '../project/schema/document';
import { isExecutable } from '../project/detect/programs';
import { serviceRootScripts } from '../project/service/service';
import type { PlanContext, Planner } from './part';

/** What `linkCommands` links. */
export function commandsIn(payload: Tree): string[] {
  const isCommand = (node: TreeNode) => (isFile(node) ? isExecutable(node) : node.type === 'link');
  return [...payload]
    .filter(([path, node]) => parentOf(path) === 'bin' && isCommand(node))
    .map(([path]) => path)
    .sort(comparePaths);
}

/** The author's settings, and on DSM 6 the scripts that the service must run as root. */
export function plannedPrivilege(document: ProjectDocument, dsm: DsmMajor): JsonObject | undefined {
  const { privilege } = settingsFor(document, dsm);
  if (!privilege) return undefined;
  if (dsm !== 6 || runAs(privilege) === 'root') return privilege;
  const chosen = objectsIn(privilege['ctrl-script']);
  const added = serviceRootScripts(document)
    .filter((action) => !chosen.some((entry) => entry.action === action))
    .map((action) => ({ action, 'run-as': 'root' }));
  return added.length > 0 ? { ...privilege, 'ctrl-script': [...chosen, ...added] } : privilege;
}

function plannedResource(
  { project: { document }, target, payload }: PlanContext,
  portFile: string | undefined,
): JsonObject | undefined {
  const { resource } = settingsFor(document, target.dsm);
  const workers = { ...desktopWorkers(document), ...resource };
  const commands = document.linkCommands ? commandsIn(payload) : [];
  if (commands.length > 0) {
    const linker = asObject(workers['usr-local-linker']);
    const bin = new Set([...(Array.isArray(linker.bin) ? linker.bin : []), ...commands]);
    workers['usr-local-linker'] = { ...linker, bin: [...bin] };
  }
  if (portFile !== undefined) {
    workers['port-config'] = { ...asObject(workers['port-config']), 'protocol-file': portFile };
  }
  // Sorted, so that neither the order of edits nor a worker's scope shows in a package.
  const sorted = Object.entries(workers).sort(([a], [b]) => comparePaths(a, b));
  return resource || sorted.length > 0 ? Object.fromEntries(sorted) : undefined;
}

export const planConf: Planner = (context) => {
  const [{ document }, { dsm }] = [context.project, context.target];
  const rules = portRulesFor(document, dsm);
  const portFile = rules.length > 0 ? portFilePath(document, dsm, context.payload) : undefined;
  const payload = new Map<string, TreeNode>();
  if (portFile && !pathProblem(portFile)) payload.set(portFile, file(writePortFile(rules)));

  const members = new Map<string, TreeNode>();
  const [privilege, resource] = [
    plannedPrivilege(document, dsm),
    plannedResource(context, portFile),
  ];
  if (privilege) members.set(MEMBER.privilege, file(formatJson(privilege)));
  if (resource) members.set(MEMBER.resource, file(formatJson(resource)));
  for (const name of DEPENDENCY_FILES) {
    const sections = settingsFor(document, dsm)[name];
    if (sections) members.set(`conf/${name}`, file(writeDependencyFile(sections)));
  }
  return { members, payload };
};
