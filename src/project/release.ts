import type { ProjectDocument } from './schema/document';
import { withDocument, type Project } from './project';

const MAX_NUDGE_SECONDS = 600;

export function releaseOf(version: string, now: Date): ProjectDocument['release'] {
  return { version, date: now.toISOString().replace(/\.\d+Z$/, 'Z') };
}

/** Moves the release date if the version has changed. */
export function withCurrentRelease(project: Project, now: Date): Project {
  const { info, release } = project.document;
  const version = info.version ?? '';
  if (release.version === version) return project;
  return withDocument(project, (document) => (document.release = releaseOf(version, now)));
}

/** Another version for every build. The result depends on no clock, so such builds repeat. */
export function withVersion(project: Project, version: string): Project {
  return withDocument(project, ({ info, targets }) => {
    info.version = version;
    delete targets.dsm6.info.version;
    delete targets.dsm7.info.version;
  });
}

/**
 * The time of every packed file, in seconds. A version that was set without a date (by hand, or with
 * --version) still gets a time of its own, since browsers keep a package's pages until their time changes.
 */
export function releaseTime({ info, release }: ProjectDocument): number {
  const seconds = Math.max(0, Math.floor(Date.parse(release.date) / 1000));
  const version = info.version ?? '';
  if (version === release.version) return seconds;
  const fold = (sum: number, character: string) =>
    (sum * 31 + character.charCodeAt(0)) % MAX_NUDGE_SECONDS;
  return seconds + 1 + version.split('').reduce(fold, 0);
}
