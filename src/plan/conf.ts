import { file, isFile, type Tree, type TreeNode } from '../base/entry';
import { formatJson, type JsonObject } from '../base/json';
import { comparePaths, parentOf, pathProblem } from '../base/paths';
import { DEPENDENCY_FILES, writeDependencyFile } from '../dsm/dependencies';
import { asObject } from '../dsm/json-object';
import { MEMBER } from '../dsm/members';
import { writePortFile } from '../dsm/ports';
import { runAs } from '../dsm/privilege';
import type { DsmMajor } from '../dsm/target';
import { portFilePath, portRulesFor } from '../project/conf/ports';
import { settingsFor } from '../project/conf/settings';
import { desktopWorkers } from '../project/desktop';
import type { ProjectDocument } from '../project/document';
import { isExecutable } from '../project/programs';
import { serviceRootScripts } from '../project/service';
import type { PlanContext, Planner } from './part';

/** What `linkCommands` links. */
export function commandsIn(payload: Tree): string[] {
  const isCommand = (node: TreeNode) => (isFile(node) ? isExecutable(node) : node.type === 'link');
  return [...payload]
    .filter(([path, node]) => parentOf(path) === 'bin' && isCommand(node))
    .map(([path]) => path)
    .sort(comparePaths);
}

export function plannedPrivilege(document: ProjectDocument, dsm: DsmMajor): JsonObject | undefined {
  const { privilege } = settingsFor(document, dsm);
  if (!privilege) return undefined;
  // Only DSM 6 grants root, and an author who has chosen scripts or root knows better.
  const isOurChoice = dsm === 6 && !privilege['ctrl-script'] && runAs(privilege) !== 'root';
  const actions = isOurChoice ? serviceRootScripts(document) : [];
  if (actions.length === 0) return privilege;
  return { ...privilege, 'ctrl-script': actions.map((action) => ({ action, 'run-as': 'root' })) };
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
