import { isInside } from '../base/paths';
import { findInfoKey } from '../dsm/info/info-keys';
import { MEMBER } from '../dsm/members';
import { isPortFile } from '../dsm/conf/ports';
import { dsmKey, type Target } from '../dsm/target';
import { WIZARD_MEMBERS_FOLDER } from '../dsm/wizard/files';
import { differsByDsm, infoValue } from '../project/info-edits';
import type { Project } from '../project/project';
import type { Place } from './finding';
import { fileBehind, settingBehind } from './origins';
import type { Problem } from './rule';
import { pathInPayload, type Subject } from './subject';

function sectionOfMember(member: string): string {
  if (isInside(member, 'scripts')) return 'scripts';
  if (isInside(member, WIZARD_MEMBERS_FOLDER)) return 'wizards';
  if (/^PACKAGE_ICON/i.test(member)) return 'icon';
  if (member === MEMBER.privilege) return 'privilege';
  if (member.startsWith('conf/PKG_')) return 'dependencies';
  if (isInside(member, 'conf')) return 'resources';
  return member === MEMBER.info || member === MEMBER.license ? 'package' : 'files';
}

function placeOfKey(key: string, { document }: Project, { dsm }: Target): Place {
  const isDerived = infoValue(document, key, dsm) === undefined;
  if (isDerived && key === 'adminport') return { section: 'service', field: 'service.port' };
  if (isDerived && key === 'dsmuidir') return { section: 'desktop', field: 'desktop.folder' };
  const known = findInfoKey(key);
  const section = known?.group === 'relations' ? 'dependencies' : 'package';
  const isPerDsm =
    known?.perDsm ?? (section === 'package' && key !== 'arch' && differsByDsm(document, key));
  return { section, field: isPerDsm ? `targets.${dsmKey(dsm)}.info.${key}` : `info.${key}` };
}

/** The screen and the control at which the author can mend a problem. */
export function placeOf(
  { path, at = [], place }: Problem,
  { project, plan: { target } }: Subject,
): Place {
  const section = sectionOfMember(path);
  if (place || !project) return place ?? { section };
  if (path === MEMBER.info) return placeOfKey(String(at[0]), project, target);

  const file = fileBehind(project, target, path);
  if (file || section === 'scripts')
    return { section, file, field: section === 'scripts' ? path : file };
  const field = settingBehind(project, target, path, at)?.join('.');
  if (field === 'service.port') return { section: 'service', field };
  // All that the designer writes into the payload is the port file and the desktop folder.
  if (pathInPayload(path)) return { section: isPortFile(path) ? 'ports' : 'desktop', field };
  return { section, field };
}
