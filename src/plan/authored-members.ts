import { EXECUTABLE_MODE, file, isFile, type Tree, type TreeNode } from '../base/entry';
import { isJunk } from '../base/paths';
import { withUnixLineEnds } from '../base/text';
import { MEMBER } from '../dsm/members';
import { isRunByDsm } from '../dsm/scripts';
import type { Target } from '../dsm/target';
import { mergedLayers, overlay } from '../project/layers';
import {
  isSharedMember,
  LICENSE_PATH,
  MEMBERS_FOLDER,
  WIZARDS_FOLDER,
  type Project,
} from '../project/project';

const MADE_WHEN_PACKING: string[] = [MEMBER.info, MEMBER.payload, MEMBER.signature];

function memberPathOf(projectPath: string): string {
  if (projectPath === LICENSE_PATH) return MEMBER.license;
  return projectPath.startsWith(WIZARDS_FOLDER)
    ? projectPath.replace(WIZARDS_FOLDER, 'WIZARD_UIFILES')
    : projectPath;
}

const ownMembers = new WeakMap<Tree, Tree>();

/** The licence, scripts and wizard files. A shell would read a BOM or a CR as part of a word. */
function membersSharedByAll(files: Tree): Tree {
  const known = ownMembers.get(files);
  if (known) return known;
  const members = new Map<string, TreeNode>();
  for (const [path, node] of files) {
    if (!isSharedMember(path)) continue;
    const text = isFile(node) && typeof node.content === 'string' ? node.content : undefined;
    if (path === LICENSE_PATH && text?.trim() === '') continue;
    const tidy =
      text === undefined
        ? node
        : { ...node, content: withUnixLineEnds(text.replace(/^\ufeff/, '')) };
    members.set(memberPathOf(path), tidy);
  }
  ownMembers.set(files, members);
  return members;
}

/** The outer members that are the author's own files. */
export function authoredMembers({ files }: Project, target: Target): Tree {
  const members = new Map<string, TreeNode>();
  for (const [path, node] of overlay(
    membersSharedByAll(files),
    mergedLayers(files, target, MEMBERS_FOLDER),
  )) {
    if (isJunk(path) || MADE_WHEN_PACKING.includes(path)) continue;
    members.set(
      path,
      isFile(node) && isRunByDsm(path) ? file(node.content, EXECUTABLE_MODE) : node,
    );
  }
  return members;
}
