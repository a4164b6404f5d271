import { readAsText, type ContentReader } from '../../base/content';
import { isFile } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JsonObject } from '../../base/json';
import { coveredPlatforms } from '../../dsm/platforms/arch';
import { parseJsonObject } from '../../dsm/json-object';
import { MEMBER } from '../../dsm/members';
import { packageAccount, refusedByDsm7 } from '../../dsm/conf/privilege';
import {
  compareDsmVersions,
  comparePackageVersions,
  minimumDsm,
  parseDsmVersion,
} from '../../dsm/versions';
import type { Plan } from '../../plan/plan';
import { majorOf, releaseName, type Setup } from './setup';

/** A plan, with what Package Center reads from it. */
export interface Package {
  readonly plan: Plan;
  readonly name: string;
  readonly version: string;
  readonly privilege: JsonObject | undefined;
  readonly resource: JsonObject;
  readonly user: string;
  readonly group: string;
  /** Why privilege or resource could not be read. */
  readonly unreadable: readonly string[];
}

export const hasMember = ({ members }: Plan, path: string) =>
  members.some((member) => member.path === path);

export async function memberText(plan: Plan, path: string, reader: ContentReader) {
  const member = plan.members.find((each) => each.path === path);
  return isFile(member) ? await readAsText(member.content, reader) : undefined;
}

export async function openPackage(plan: Plan, reader: ContentReader): Promise<Package> {
  const unreadable: string[] = [];
  const readJson = async (path: string) => {
    const text = await memberText(plan, path, reader);
    try {
      return text === undefined ? undefined : parseJsonObject(text, path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push(error.message);
      return {};
    }
  };
  const [name = '', version = ''] = [plan.info.get('package'), plan.info.get('version')];
  const [privilege, resource = {}] = [
    await readJson(MEMBER.privilege),
    await readJson(MEMBER.resource),
  ];
  return {
    plan,
    name,
    version,
    privilege,
    resource,
    ...packageAccount(privilege, name),
    unreadable,
  };
}

/** Why this NAS would not take the package. */
export function* refusalsOf(pack: Package, setup: Setup, installed?: Package): Generator<string> {
  const { plan, name, version, privilege } = pack;
  const [dsm, release] = [majorOf(setup), releaseName(setup)];
  const [oldest = '0', newest] = [minimumDsm(plan.info), plan.info.get('os_max_ver')];
  yield* pack.unreadable;
  if (!/^(?!\.+$)[^/\0]+$/.test(name)) yield `"${name}" cannot be the name of a package.`;
  if (dsm === 7 && parseDsmVersion(oldest).major < 7) {
    yield 'DSM 7 takes only packages whose minimum DSM (os_min_ver) is 7.0 or newer.';
  } else if (compareDsmVersions(oldest, setup.dsmVersion) > 0) {
    yield `It needs DSM ${oldest} or newer, and this is ${release}.`;
  } else if (newest && compareDsmVersions(newest, setup.dsmVersion) < 0) {
    yield `It runs on DSM ${newest} at most, and this is ${release}.`;
  } else if (!coveredPlatforms(plan.info, dsm).some(({ models }) => models.includes(setup.model))) {
    yield `It is not made for the ${setup.model}: its arch is "${plan.info.get('arch') ?? ''}".`;
  }
  if (dsm === 7 && !privilege) yield 'DSM 7 refuses a package that has no conf/privilege.';
  if (dsm === 7 && privilege) yield* refusedByDsm7(privilege).map(({ message }) => message);

  const needed = ['start-stop-status', ...(installed ? ['preupgrade', 'postupgrade'] : [])];
  for (const script of needed) {
    if (!hasMember(plan, `scripts/${script}`)) yield `It has no ${script} script.`;
  }
  if (installed && installed.name !== name) {
    yield `"${name}" cannot upgrade "${installed.name}", which is another package.`;
  } else if (installed && comparePackageVersions(version, installed.version) < 0) {
    yield `Version ${version} is older than the installed ${installed.version}.`;
  }
}
