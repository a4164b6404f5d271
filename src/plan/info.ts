import { sizeOf } from '../base/content';
import type { Entry } from '../base/entry';
import type { Info } from '../dsm/info/info';
import { findInfoKey } from '../dsm/info/info-keys';
import { dsmKey, type Target } from '../dsm/target';
import type { ProjectDocument } from '../project/schema/document';
import { archOf } from '../project/targets';

const LEADING_KEYS = [
  'package',
  'version',
  'os_min_ver',
  'os_max_ver',
  'firmware',
  'arch',
  'displayname',
  'description',
  'maintainer',
];
const BLOCK_KB = 4;

/** A fixed order, so that the order of edits never shows in a package. */
export function inInfoOrder(values: Iterable<readonly [string, string]>): Map<string, string> {
  const rank = (key: string) => LEADING_KEYS.indexOf(key) + 1 || LEADING_KEYS.length + 1;
  return new Map([...new Map(values)].sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1)));
}

/** The author's values for one target. A shared value is left out where that DSM has no use for its key. */
export function authoredInfo(document: ProjectDocument, target: Target): Info {
  const reaches = ([key]: [string, string]) =>
    (findInfoKey(key)?.only ?? target.dsm) === target.dsm;
  const info = new Map([
    ...Object.entries(document.info).filter(reaches),
    ...Object.entries(document.targets[dsmKey(target.dsm)].info),
  ]);
  for (const computed of ['arch', 'checksum', 'extractsize']) info.delete(computed);
  const arch = archOf(document, target);
  return inInfoOrder(arch ? info.set('arch', arch) : info);
}

/** Kilobytes on a disk with 4 KB blocks, as `du` would count them. */
export function extractSize(payload: readonly Entry[]): number {
  const blocksOf = (entry: Entry) =>
    entry.type === 'file'
      ? Math.ceil(sizeOf(entry.content) / (BLOCK_KB * 1024))
      : Number(entry.type === 'folder');
  return BLOCK_KB * payload.reduce((blocks, entry) => blocks + blocksOf(entry), 1);
}
