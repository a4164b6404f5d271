import { baseName, isInside } from '../base/paths';
import { findInfoKey } from '../dsm/info/info-keys';
import { MEMBER } from '../dsm/members';
import { isPortFile } from '../dsm/conf/ports';
import type { Location } from '../dsm/shapes/shapes';
import { dsmKey, NOARCH, targetId, type Target } from '../dsm/target';
import { UI_CONFIG_FILE } from '../dsm/desktop/ui-config';
import { parseWizardName, WIZARD_MEMBERS_FOLDER } from '../dsm/wizard/files';
import { menuApps } from '../plan/desktop';
import { portRulesFor } from '../project/conf/ports';
import { confField, scopeOf, settingsFor } from '../project/conf/settings';
import type { Scope, SettingName } from '../project/conf/settings';
import { layersFor, payloadPath } from '../project/layers';
import { LICENSE_PATH, MEMBERS_FOLDER, SCRIPTS_FOLDER, WIZARDS_FOLDER } from '../project/project';
import type { Project } from '../project/project';
import { pathInPayload } from './subject';

function sharedFileFor(member: string): string[] {
  if (member === MEMBER.license) return [LICENSE_PATH];
  if (isInside(member, SCRIPTS_FOLDER)) return [member];
  return isInside(member, WIZARD_MEMBERS_FOLDER) ? [member.replace(/^[^/]+/, WIZARDS_FOLDER)] : [];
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

const CONF_SETTINGS = new Map<string, SettingName>([
  [MEMBER.privilege, 'privilege'],
  [MEMBER.resource, 'resource'],
]);

/** Where in the document a value of a generated file stands, or would stand. */
export function settingBehind(
  { document }: Project,
  { dsm }: Target,
  member: string,
  at: Location,
): string[] | undefined {
  const name = CONF_SETTINGS.get(member);
  const [first, ...rest] = at;
  if (name) return confKeys(scopeOf(document, dsm, name, String(first)), name, at);

  if (isPortFile(member) && typeof first === 'number') {
    // The rule for the service's own port comes first, and is not in the document.
    const index =
      first - portRulesFor(document, dsm).length + (settingsFor(document, dsm).ports?.length ?? 0);
    return index < 0
      ? ['service', 'port']
      : confKeys(scopeOf(document, dsm, 'ports'), 'ports', [index, ...rest]);
  }

  const wizard = isInside(member, WIZARD_MEMBERS_FOLDER)
    ? parseWizardName(baseName(member))
    : undefined;
  if (wizard) {
    const { kind, language = '' } = wizard;
    const version = document.wizards?.[kind]?.separate?.[language]
      ? ['separate', language]
      : ['steps'];
    return ['wizards', kind, ...(at.length > 0 ? version : []), ...at.map(String)];
  }

  if (baseName(member) !== UI_CONFIG_FILE) return undefined;
  const entry = menuApps(document, dsm).findIndex(({ id }) => id === at[1]);
  return entry < 0 ? undefined : ['desktop', 'entries', String(entry), ...at.slice(2).map(String)];
}

function confKeys(scope: Scope, name: SettingName, at: Location): string[] {
  return [...confField(scope, name).split('.'), ...at.map(String)];
}
