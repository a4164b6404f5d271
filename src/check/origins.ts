import { isInside } from '../base/paths';
import { findInfoKey } from '../dsm/info-keys';
import { MEMBER } from '../dsm/members';
import { dsmKey, NOARCH, targetId, type Target } from '../dsm/target';
import { layersFor, payloadPath } from '../project/layers';
import { LICENSE_PATH, MEMBERS_FOLDER, SCRIPTS_FOLDER, WIZARDS_FOLDER } from '../project/project';
import type { Project } from '../project/project';
import { pathInPayload } from './subject';

function sharedFileFor(member: string): string[] {
  if (member === MEMBER.license) return [LICENSE_PATH];
  if (isInside(member, SCRIPTS_FOLDER)) return [member];
  return isInside(member, 'WIZARD_UIFILES') ? [member.replace(/^[^/]+/, WIZARDS_FOLDER)] : [];
}

/** The author's file that a target packs under this name; undefined for what the designer writes. */
export function fileBehind({ files }: Project, target: Target, member: string): string | undefined {
  const layers = layersFor(target).reverse();
  const inPayload = pathInPayload(member);
  const candidates =
    inPayload === undefined
      ? [...layers.map((layer) => `${MEMBERS_FOLDER}/${layer}/${member}`), ...sharedFileFor(member)]
      : layers.map((layer) => payloadPath(layer, inPayload));
  return candidates.find((path) => files.has(path));
}

/** Where in the document a target's INFO value stands, or would stand. */
export function keysBehind({ document }: Project, target: Target, key: string): string[] {
  const { targets, info } = document;
  if (key === 'arch') {
    const chosen = [targetId(target), target.cpu].find((id) => targets.arch?.[id] !== undefined);
    const isTyped = !chosen && target.cpu === NOARCH && info.arch !== undefined;
    return isTyped ? ['info', key] : ['targets', 'arch', chosen ?? target.cpu];
  }
  const major = dsmKey(target.dsm);
  const isOwn = Object.hasOwn(targets[major].info, key);
  const isPerDsm = isOwn || (findInfoKey(key)?.perDsm && !Object.hasOwn(info, key));
  return isPerDsm ? ['targets', major, 'info', key] : ['info', key];
}
