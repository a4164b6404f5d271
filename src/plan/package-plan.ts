import { sortedEntries, treeOf } from '../base/entry';
import { MEMBER } from '../dsm/members';
import { targetOfInfo, type PackageParts } from '../project/import/package-parts';
import type { Plan } from './plan';

const NOT_IN_A_PLAN: string[] = [MEMBER.info, MEMBER.payload, MEMBER.signature];

/** Someone's package as DSM would find it, with nothing tidied, for the checks and the rehearsal. */
export function planOfPackage({ name, info, members, payload, container }: PackageParts): Plan {
  return {
    target: targetOfInfo(info),
    fileName: name,
    time: container?.time ?? 0,
    info,
    members: sortedEntries(treeOf(members.filter(({ path }) => !NOT_IN_A_PLAN.includes(path)))),
    payload: sortedEntries(treeOf(payload)),
  };
}
