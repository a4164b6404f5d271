import type { ContentReader } from '../base/content';
import type { Entry } from '../base/entry';
import { comparePaths, parentsOf, resolvePath } from '../base/paths';
import type { Info } from '../dsm/info/info';
import { MEMBER } from '../dsm/members';
import type { DsmMajor } from '../dsm/target';
import { minimumDsm, parseDsmVersion } from '../dsm/versions';
import type { Plan } from '../plan/plan';
import type { PackageParts } from '../project/import/package-parts';
import type { Project } from '../project/project';

export interface CheckContext {
  /** What has been read through a reader is remembered for as long as that reader lives. */
  reader: ContentReader;
  /** Where the plans came from. It brings waivers, fixes and the fields to show findings at. */
  project?: Project;
  /** Where the plan came from, if it was an .spk. */
  parts?: PackageParts;
}

/** One package under judgement. */
export interface Subject extends CheckContext {
  readonly plan: Plan;
  readonly info: Info;
  readonly dsm: DsmMajor;
  /** The oldest DSM of this major that INFO lets in. */
  readonly minimum: string;
}

const FIRST_RELEASE = { 6: '6.0-7321', 7: '7.0-40000' };
const PAYLOAD_PREFIX = `${MEMBER.payload}/`;

export function subjectOf(plan: Plan, context: CheckContext): Subject {
  const { info, target } = plan;
  const stated = minimumDsm(info) ?? '';
  const isOfMajor = parseDsmVersion(stated).major === target.dsm;
  const minimum = isOfMajor ? stated : FIRST_RELEASE[target.dsm];
  return { ...context, plan, info, dsm: target.dsm, minimum };
}

/** How findings name a file in the payload. */
export function payloadMember(path: string): string {
  return PAYLOAD_PREFIX + path;
}

/** The reverse of `payloadMember`; undefined for an outer member. */
export function pathInPayload(member: string): string | undefined {
  return member.startsWith(PAYLOAD_PREFIX) ? member.slice(PAYLOAD_PREFIX.length) : undefined;
}

/** Searches a plan's sorted entries, which is cheaper than indexing a large payload. */
export function findEntry(entries: readonly Entry[], path: string): Entry | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comparePaths(entries[middle]?.path ?? '', path) < 0) low = middle + 1;
    else high = middle;
  }
  return entries[low]?.path === path ? entries[low] : undefined;
}

/** Lets several groups of rules share what one function reads. */
export function oncePer<Key extends object, Value>(read: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, read(key));
    return known.get(key) as Value;
  };
}

/** What a path that INFO or conf names leads to. A link may lead anywhere, so all below one counts as it. */
export function findInPayload({ plan }: Subject, named: string): Entry['type'] | undefined {
  const path = resolvePath(named);
  if (path === undefined) return undefined;
  const isBelowLink = [...parentsOf(path)].some(
    (parent) => findEntry(plan.payload, parent)?.type === 'link',
  );
  return path === '' ? 'folder' : isBelowLink ? 'link' : findEntry(plan.payload, path)?.type;
}
