import { isInside } from '../base/paths';
import { MEMBER } from '../dsm/members';
import type { Place } from './finding';
import { fileBehind, keysBehind } from './origins';
import type { Problem } from './rule';
import type { Subject } from './subject';

function sectionOf(member: string): string {
  if (isInside(member, 'scripts')) return 'scripts';
  if (isInside(member, 'WIZARD_UIFILES')) return 'wizards';
  if (/^PACKAGE_ICON/i.test(member)) return 'icon';
  if (member === MEMBER.privilege) return 'privilege';
  if (member === MEMBER.resource) return 'resources';
  if (/^conf\/PKG_/.test(member)) return 'dependencies';
  return member === MEMBER.info || member === MEMBER.license ? 'package' : 'files';
}

/** The screen and the control at which the author can mend a problem. */
export function placeOf({ path, at }: Problem, { project, plan: { target } }: Subject): Place {
  const section = sectionOf(path);
  if (!project) return { section };
  if (path === MEMBER.info) {
    return { section, field: at && keysBehind(project, target, String(at[0])).join('.') };
  }
  const file = fileBehind(project, target, path);
  return { section, file, field: section === 'scripts' ? path : file };
}
