import { countsOnMajor, sectionFor } from '../../dsm/conf/dependencies';
import type { IniSection } from '../../dsm/conf/ini';
import { packageAccount, privilegeFor } from '../../dsm/conf/privilege';
import { resourceFor } from '../../dsm/conf/resource';
import type { Location } from '../../dsm/shapes/shapes';
import { DSM_MAJORS, dsmKey, type DsmMajor } from '../../dsm/target';
import type { ProjectDocument } from '../schema/document';
import { infoValue } from '../info-edits';
import type { Project } from '../project';
import type { Conf, ConfSettings } from '../schema/conf';

/** Where a setting is kept: for both majors, or for one. */
export type Scope = 'shared' | DsmMajor;
export type SettingName = keyof ConfSettings;

export const SCOPES: readonly Scope[] = ['shared', ...DSM_MAJORS];

export function enabledMajors({ targets }: ProjectDocument): DsmMajor[] {
  return DSM_MAJORS.filter((dsm) => targets[dsmKey(dsm)].enabled);
}

export function settingsIn({ conf = {} }: ProjectDocument, scope: Scope): ConfSettings {
  return scope === 'shared' ? conf : (conf[dsmKey(scope)] ?? {});
}

/** The scope that one major takes a setting from; for `resource`, one worker. */
export function scopeOf(
  document: ProjectDocument,
  dsm: DsmMajor,
  name: SettingName,
  workerId = '',
): Scope {
  const own = settingsIn(document, dsm);
  const value = name === 'resource' ? own.resource?.[workerId] : own[name];
  return value === undefined ? 'shared' : dsm;
}

/** The dotted path of a value in the document, which is also the name of its control. */
export function confField(scope: Scope, name: SettingName, at: Location = []): string {
  return ['conf', ...(scope === 'shared' ? [] : [dsmKey(scope)]), name, ...at].join('.');
}

function sectionsFor(shared: IniSection[] | undefined, dsm: DsmMajor): IniSection[] | undefined {
  return shared
    ?.filter((section) => countsOnMajor(section, dsm))
    .map((section) => sectionFor(section, dsm));
}

/** What one major gets of the shared settings. */
export function sharedSettingsFor(shared: ConfSettings, dsm: DsmMajor): ConfSettings {
  const resource = resourceFor(shared.resource ?? {}, dsm);
  return {
    privilege: privilegeFor(shared.privilege ?? {}, dsm),
    resource: Object.keys(resource).length > 0 ? resource : undefined,
    ports: shared.ports,
    PKG_DEPS: sectionsFor(shared.PKG_DEPS, dsm),
    PKG_CONX: sectionsFor(shared.PKG_CONX, dsm),
  };
}

/** The author's settings for one major. The planner adds what the service and the desktop need. */
export function settingsFor(document: ProjectDocument, dsm: DsmMajor): ConfSettings {
  const shared = sharedSettingsFor(settingsIn(document, 'shared'), dsm);
  const own = settingsIn(document, dsm);
  const resource = own.resource ? { ...shared.resource, ...own.resource } : shared.resource;
  return { ...shared, ...own, resource };
}

export function packageIdOf(document: ProjectDocument, dsm: DsmMajor): string {
  return infoValue(document, 'package', dsm) ?? '';
}

/** The account that DSM creates for the package. */
export function packageUser(document: ProjectDocument, dsm: DsmMajor): string {
  const { privilege } = settingsFor(document, dsm);
  return packageAccount(privilege ?? undefined, packageIdOf(document, dsm)).user;
}

/** Without its undefined values; and undefined itself when none is left. */
export function pruned<Values extends object>(values: Values): Values | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Values) : undefined;
}

export function withConf(project: Project, changes: Conf): Project {
  const { conf: before, ...document } = project.document;
  const conf = pruned({ ...before, ...changes });
  return { ...project, document: conf ? { ...document, conf } : document };
}

/** Sets each setting of a scope, or removes it where it is undefined. */
export function withSettings(project: Project, scope: Scope, changes: ConfSettings): Project {
  const settings = { ...settingsIn(project.document, scope), ...changes };
  return scope === 'shared'
    ? withConf(project, { ...settings, privilege: settings.privilege ?? undefined })
    : withConf(project, { [dsmKey(scope)]: pruned(settings) });
}
