import type { Json } from '../../base/json';
import { workerReaches } from '../../dsm/conf/resource';
import { DSM_MAJORS, dsmKey, type DsmMajor } from '../../dsm/target';
import { infoValue } from '../info-edits';
import { withDocument, type Project } from '../project';
import type { ConfSettings } from '../schema/conf';
import { enabledMajors, pruned, settingsFor, settingsIn, sharedSettingsFor } from './settings';
import { withSettings, type Scope, type SettingName } from './settings';

type ByMajor<Value> = ReadonlyMap<DsmMajor, Value>;

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Where to keep values so that each major gets exactly its own: once, if one of them yields them
 * all when it is shared, and otherwise apart.
 */
function share<Value>(
  wanted: ByMajor<Value | undefined>,
  reaching: (shared: Value | undefined, dsm: DsmMajor) => Value | undefined,
): Map<Scope, Value | undefined> {
  const yields = (shared: Value | undefined, dsm: DsmMajor) =>
    isSame(reaching(shared, dsm), wanted.get(dsm));
  const majors = [...wanted.keys()];
  const shared = [undefined, ...wanted.values()].find((candidate) =>
    majors.every((dsm) => yields(candidate, dsm)),
  );
  const own = majors.map(
    (dsm) => [dsm, yields(shared, dsm) ? undefined : wanted.get(dsm)] as const,
  );
  return new Map<Scope, Value | undefined>([['shared', shared], ...own]);
}

/** The given values, and what each other major that is built has now. */
function forEveryMajor<Value>(
  { document }: Project,
  given: ByMajor<Value>,
  current: (dsm: DsmMajor) => Value,
): ByMajor<Value> {
  const majors = DSM_MAJORS.filter(
    (dsm) => given.has(dsm) || enabledMajors(document).includes(dsm),
  );
  return new Map(
    majors.map((dsm) => [dsm, given.has(dsm) ? (given.get(dsm) as Value) : current(dsm)]),
  );
}

/** Sets a worker in one scope, or removes it. */
export function withWorkerIn(
  project: Project,
  scope: Scope,
  id: string,
  settings: Json | undefined,
): Project {
  const { resource } = settingsIn(project.document, scope);
  return withSettings(project, scope, {
    resource: pruned({ ...resource, [id]: settings as Json }),
  });
}

function withResourceFor(project: Project, given: ByMajor<ConfSettings['resource']>): Project {
  const files = forEveryMajor(project, given, (dsm) => settingsFor(project.document, dsm).resource);
  const ids = [...files].flatMap(([dsm, resource]) =>
    Object.keys({ ...settingsFor(project.document, dsm).resource, ...resource }),
  );
  let result = project;
  for (const id of new Set(ids)) {
    const wanted = new Map([...files].map(([dsm, resource]) => [dsm, resource?.[id]]));
    const scopes = share(wanted, (shared, dsm) =>
      shared === undefined || !workerReaches(id, dsm)
        ? undefined
        : sharedSettingsFor({ resource: { [id]: shared } }, dsm).resource?.[id],
    );
    for (const [scope, value] of scopes) result = withWorkerIn(result, scope, id, value);
  }
  // An empty file of a major's own is still written.
  for (const [dsm, resource] of files) {
    if (!resource || !pruned(resource)) result = withSettings(result, dsm, { resource });
  }
  return result;
}

/** Gives some majors exactly these values of one setting, and leaves what the others get unchanged. */
export function withSettingFor<Name extends SettingName>(
  project: Project,
  name: Name,
  given: ByMajor<ConfSettings[Name]>,
): Project {
  if (name === 'resource')
    return withResourceFor(project, given as ByMajor<ConfSettings['resource']>);
  const wanted = forEveryMajor(project, given, (dsm) => settingsFor(project.document, dsm)[name]);
  const scopes = share(wanted, (shared, dsm) => sharedSettingsFor({ [name]: shared }, dsm)[name]);
  return [...scopes].reduce(
    (result, [scope, value]) => withSettings(result, scope, { [name]: value }),
    project,
  );
}

/** Likewise for an INFO value. */
export function withInfoFor(
  project: Project,
  key: string,
  given: ByMajor<string | undefined>,
): Project {
  const wanted = forEveryMajor(project, given, (dsm) => infoValue(project.document, key, dsm));
  return withDocument(project, (document) => {
    for (const [scope, value] of share(wanted, (shared) => shared)) {
      const { info } = scope === 'shared' ? document : document.targets[dsmKey(scope)];
      if (value === undefined) delete info[key];
      else info[key] = value;
    }
  });
}
