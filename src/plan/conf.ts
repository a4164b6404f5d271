import { file, isFile } from '../base/entry';
import { formatJson } from '../base/json';
import { comparePaths, parentOf } from '../base/paths';
import { MEMBER } from '../dsm/members';
import { isExecutable } from '../project/programs';
import type { Planner } from './part';

export const planConf: Planner = ({ project, payload }) => {
  const members = new Map<string, ReturnType<typeof file>>([
    [MEMBER.privilege, file(formatJson({ defaults: { 'run-as': 'package' } }))],
  ]);
  const bin = [...payload]
    .filter(
      ([path, node]) =>
        parentOf(path) === 'bin' && (isFile(node) ? isExecutable(node) : node.type === 'link'),
    )
    .map(([path]) => path)
    .sort(comparePaths);
  if (project.document.linkCommands && bin.length > 0) {
    members.set(MEMBER.resource, file(formatJson({ 'usr-local-linker': { bin } })));
  }
  return { members };
};
