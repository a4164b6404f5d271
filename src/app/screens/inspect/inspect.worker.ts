import { expose } from 'comlink';
import type { Blobs } from '../../../base/blob-store';
import type { Bytes } from '../../../base/bytes';
import type { Entry, FileEntry } from '../../../base/entry';
import type { Progress } from '../../../base/job';
import { comparePackages } from '../../../build/inspect/compare';
import {
  factsOf,
  inspectPackage,
  type Fact,
  type Inspection,
} from '../../../build/inspect/inspect';
import { readPublicKeys } from '../../../build/signing/key-files';
import { checkPackage } from '../../../check/check-package';
import type { Finding } from '../../../check/finding';
import type { Plan } from '../../../plan/plan';
import { planOfPackage } from '../../../plan/package-plan';
import { readSpk, type PackageParts } from '../../../project/import/package-parts';
import { SpillingStore } from '../../storage/spilling-store';

export interface KeyFile {
  name: string;
  bytes: Bytes;
}

export interface Inspected {
  plan: Plan;
  members: Entry[];
  facts: Fact[];
  platforms: Inspection['platforms'];
  findings: Finding[];
}

const api = {
  async inspect(
    files: readonly FileEntry[],
    key: KeyFile | undefined,
    blobs: Blobs,
    onProgress: (progress: Progress) => void,
  ) {
    const store = new SpillingStore(blobs);
    const publicKeys = key ? await readPublicKeys(key.bytes, key.name) : [];
    const opened: PackageParts[] = [];
    const packages: Inspected[] = [];
    for (const { path, content } of files) {
      const parts = await readSpk(content, path, store, { onProgress });
      const inspection = await inspectPackage(parts, store, publicKeys);
      const plan = planOfPackage(parts);
      const { findings } = await checkPackage(parts, store);
      opened.push(parts);
      packages.push({
        plan,
        members: parts.members,
        facts: factsOf(inspection),
        platforms: inspection.platforms,
        findings,
      });
    }
    const [before, after] = opened;
    return {
      packages,
      comparison: before && after && (await comparePackages(before, after, store, { onProgress })),
      blobs,
    };
  },
};

export type InspectApi = typeof api;
expose(api);
