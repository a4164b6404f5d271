import type { Json } from '../../base/json';
import { dsmNeededBy, packagesNeededBy, workerReaches } from '../../dsm/conf/resource';
import { initialValue } from '../../dsm/shapes/shapes';
import { DSM_MAJORS, dsmKey, type DsmMajor } from '../../dsm/target';
import { compareDsmVersions, parseDsmVersion } from '../../dsm/versions';
import { findWorker } from '../../dsm/workers';
import type { ProjectDocument } from '../schema/document';
import { infoValue } from '../info-edits';
import { displayNameOf, withDocument, type Project } from '../project';
import { withWorkerIn } from './assign';
import { withNeededPackage } from './relations';
import { packageIdOf, packageUser, scopeOf, settingsFor } from './settings';
import { settingsIn, type Scope } from './settings';

/** The majors that get the worker from this scope. */
export function majorsReached(document: ProjectDocument, scope: Scope, id: string): DsmMajor[] {
  if (scope !== 'shared') return [scope];
  return DSM_MAJORS.filter(
    (dsm) => workerReaches(id, dsm) && scopeOf(document, dsm, 'resource', id) === 'shared',
  );
}

/** The minimum that a major must have for a worker as it is set, where its own is lower. */
export function minimumLacking(
  document: ProjectDocument,
  id: string,
  dsm: DsmMajor,
): string | undefined {
  const worker = findWorker(id);
  const needed = worker && dsmNeededBy(worker, settingsFor(document, dsm).resource?.[id] ?? {});
  if (!needed || parseDsmVersion(needed).major !== dsm) return undefined;
  const minimum = infoValue(document, 'os_min_ver', dsm) ?? infoValue(document, 'firmware', dsm);
  return compareDsmVersions(minimum ?? '0', needed) < 0 ? needed : undefined;
}

/** Adds the packages that a worker needs, and raises the minimum DSM to what it needs. */
export function withWorkerNeeds(project: Project, scope: Scope, id: string): Project {
  const { document } = project;
  const worker = findWorker(id);
  if (!worker) return project;
  const majors = majorsReached(document, scope, id);
  const raised = withDocument(project, ({ targets }) => {
    for (const dsm of majors) {
      const minimum = minimumLacking(document, id, dsm);
      if (minimum) targets[dsmKey(dsm)].info.os_min_ver = minimum;
    }
  });
  return packagesNeededBy(worker, settingsIn(document, scope).resource?.[id] ?? {}).reduce(
    (result, name) => withNeededPackage(result, name, majors),
    raised,
  );
}

function starterOf(document: ProjectDocument, id: string, dsm: DsmMajor): Json {
  const worker = findWorker(id);
  if (!worker) return {};
  const [title, user] = [displayNameOf(document), packageUser(document, dsm)];
  return (
    worker.starter?.({ id: packageIdOf(document, dsm), title, user }) ?? initialValue(worker.shape)
  );
}

/** Adds a worker with all that it needs: for one major, or else for each that has it. */
export function withWorker(project: Project, id: string, settings?: Json, dsm?: DsmMajor): Project {
  const scope = dsm ?? 'shared';
  const value = settings ?? starterOf(project.document, id, dsm ?? 7);
  return withWorkerNeeds(withWorkerIn(project, scope, id, value), scope, id);
}

/** Moves a worker to other scopes: to one major, back to both, or to each major as a copy. */
export function withWorkerMoved(
  project: Project,
  id: string,
  from: Scope,
  to: readonly Scope[],
): Project {
  const settings = settingsIn(project.document, from).resource?.[id];
  return to.reduce(
    (result, scope) => withWorkerNeeds(withWorkerIn(result, scope, id, settings), scope, id),
    withWorkerIn(project, from, id, undefined),
  );
}
