import { structuredPatch } from 'diff';
import { formatSize } from '../../base/bytes';
import { readBytes, sizeOf, type ContentReader } from '../../base/content';
import { formatMode, isFile, sortedEntries, treeOf, type Entry } from '../../base/entry';
import type { JobControl } from '../../base/job';
import { comparePaths } from '../../base/paths';
import { decodeText, looksBinary } from '../../base/text';
import { coveredPlatforms } from '../../dsm/platforms/arch';
import type { Info } from '../../dsm/info/info';
import { MEMBER } from '../../dsm/members';
import { comparePackageVersions, dsmMajorOf, PACKAGE_VERSION_PATTERN } from '../../dsm/versions';
import { digestsOf, fingerprint } from '../../project/import/fingerprints';
import type { PackageParts } from '../../project/import/package-parts';

const MAX_COMPARED_TEXT_BYTES = 256 * 1024;
const MAX_CHANGED_LINES = 2000;

export interface FileChange {
  path: string;
  change: 'added' | 'removed' | 'changed';
  /** What differs, in words: size, mode, kind or link target. */
  detail: string;
  /** For an outer text file, the lines of a unified diff. */
  lines?: string[];
}

/** `spk-designer diff --json` prints this, so fields may be added but not changed. */
export interface Comparison {
  upgrade: { isUpgrade: boolean; reason: string };
  info: { key: string; before: string | null; after: string | null }[];
  members: FileChange[];
  payload: FileChange[];
}

/** Whether DSM would take the second package as an upgrade of the first. */
export function judgeUpgrade(before: Info, after: Info): Comparison['upgrade'] {
  const no = (reason: string) => ({ isUpgrade: false, reason });
  const both = (key: string) => [before.get(key) ?? '', after.get(key) ?? ''] as const;
  const [[oldId, newId], [older, newer]] = [both('package'), both('version')];
  const [oldMajor, newMajor] = [dsmMajorOf(before), dsmMajorOf(after)];
  if (oldId !== newId)
    return no(`The IDs "${oldId}" and "${newId}" differ, so DSM installs them side by side.`);
  if (oldMajor > newMajor)
    return no('The first is for DSM 7, which refuses the second, made for DSM 6.');
  if (newMajor === 7 && !PACKAGE_VERSION_PATTERN.test(newer))
    return no(`DSM 7 refuses the version "${newer}".`);

  const [oldPlatforms, newPlatforms] = [
    coveredPlatforms(before, oldMajor),
    coveredPlatforms(after, newMajor),
  ];
  const sharesOne = oldPlatforms.some(({ name }) =>
    newPlatforms.some((platform) => platform.name === name),
  );
  if (oldPlatforms.length > 0 && newPlatforms.length > 0 && !sharesOne)
    return no('No model that we know can install both.');

  const order = comparePackageVersions(newer, older);
  const caveat = [older, newer].every((version) => PACKAGE_VERSION_PATTERN.test(version))
    ? ''
    : ' DSM orders versions with letters in them badly, so this is not certain.';
  if (order < 0) return no(`${newer} ranks below ${older}, and DSM refuses a downgrade.${caveat}`);
  if (order === 0)
    return no(
      `${newer} does not rank above ${older}, so Package Center offers no update.${caveat}`,
    );
  return {
    isUpgrade: true,
    reason: `${newer} ranks above ${older}${oldMajor < newMajor ? ', once the NAS runs DSM 7' : ''}.${caveat}`,
  };
}

function describe(entry: Entry): string {
  if (entry.type === 'link') return `link to ${entry.target}`;
  return `${entry.type === 'file' ? formatSize(sizeOf(entry.content)) : 'folder'}, mode ${formatMode(entry.mode)}`;
}

async function changedLines(
  pair: (Entry | undefined)[],
  reader: ContentReader,
): Promise<string[] | undefined> {
  const texts = [];
  for (const entry of pair) {
    if (entry && (!isFile(entry) || sizeOf(entry.content) > MAX_COMPARED_TEXT_BYTES))
      return undefined;
    const bytes = await readBytes(entry?.content ?? '', reader);
    if (looksBinary(bytes)) return undefined;
    texts.push(decodeText(bytes).text);
  }
  const [before = '', after = ''] = texts;
  const patch = structuredPatch('', '', before, after, '', '', {
    context: 2,
    maxEditLength: MAX_CHANGED_LINES,
  });
  return patch?.hunks.flatMap(({ newStart, lines }) => [`@@ line ${newStart}`, ...lines]);
}

async function compareTrees(
  lists: (readonly Entry[])[],
  withLines: boolean,
  reader: ContentReader,
  control?: JobControl,
): Promise<FileChange[]> {
  const [before = new Map<string, Entry>(), after = new Map<string, Entry>()] = lists.map(
    (entries) => new Map(sortedEntries(treeOf(entries)).map((entry) => [entry.path, entry])),
  );
  const inBoth = [...before.values(), ...after.values()].filter(
    ({ path }) => before.has(path) && after.has(path),
  );
  const digests = await digestsOf(inBoth, reader, control);
  const changes: FileChange[] = [];
  for (const path of [...new Set([...before.keys(), ...after.keys()])].sort(comparePaths)) {
    const [old, now] = [before.get(path), after.get(path)];
    if (old && now && fingerprint(old, digests) === fingerprint(now, digests)) continue;
    const [was, is] = [old && describe(old), now && describe(now)];
    const detail = was === is ? `other bytes, ${is}` : [was, is].filter(Boolean).join(' → ');
    const lines = withLines ? await changedLines([old, now], reader) : undefined;
    changes.push({
      path,
      change: old ? (now ? 'changed' : 'removed') : 'added',
      detail,
      ...(lines?.length && { lines }),
    });
  }
  return changes;
}

export async function comparePackages(
  before: PackageParts,
  after: PackageParts,
  reader: ContentReader,
  control?: JobControl,
): Promise<Comparison> {
  const keys = [...new Set([...before.info.keys(), ...after.info.keys()])];
  const outerOf = ({ members }: PackageParts) =>
    members.filter(({ path }) => path !== MEMBER.info && path !== MEMBER.payload);
  return {
    upgrade: judgeUpgrade(before.info, after.info),
    info: keys
      .map((key) => ({
        key,
        before: before.info.get(key) ?? null,
        after: after.info.get(key) ?? null,
      }))
      .filter((change) => change.before !== change.after),
    members: await compareTrees([outerOf(before), outerOf(after)], true, reader, control),
    payload: await compareTrees([before.payload, after.payload], false, reader, control),
  };
}
