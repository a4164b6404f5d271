import type { Tree } from '../base/entry';
import { packageIdFor } from '../dsm/info/info-values';
import { DEFAULT_MINIMUM } from '../dsm/versions';
import { FORMAT_VERSION } from './schema/document';
import type { Project } from './project';
import { releaseOf } from './release';

interface NewProjectOptions {
  name: string;
  now: Date;
  version?: string;
  /** By path in the project. */
  files?: Tree;
}

/** `my-tool` gives `My Tool`; a name that already has capitals or spaces is left alone. */
function titleFor(name: string): string {
  if (/[\p{Lu} ]/u.test(name)) return name;
  return name.replace(/[-_]+/g, ' ').replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
}

/** A project that builds as it is, for both DSM majors. Templates start from it. */
export function blankProject({
  name,
  now,
  version = '1.0.0-0001',
  files = new Map(),
}: NewProjectOptions): Project {
  const title = titleFor(name.trim());
  return {
    document: {
      formatVersion: FORMAT_VERSION,
      info: {
        package: packageIdFor(name.trim()),
        version,
        displayname: title,
        description: `${title} for Synology DSM.`,
        maintainer: `${title} developers`,
      },
      release: releaseOf(version, now),
      targets: {
        dsm6: { enabled: true, info: { os_min_ver: DEFAULT_MINIMUM[6] } },
        dsm7: { enabled: true, info: { os_min_ver: DEFAULT_MINIMUM[7] } },
      },
    },
    files,
  };
}
