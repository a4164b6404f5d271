import { asObject, objectsIn } from '../../dsm/json-object';
import { MEMBER } from '../../dsm/members';
import {
  DEFAULT_PRIVILEGE,
  packageAccount,
  PRIVILEGE,
  refusedByDsm7,
} from '../../dsm/conf/privilege';
import { shapeProblems } from '../../dsm/shapes/shape-problems';
import type { Location } from '../../dsm/shapes/shapes';
import { valueAt } from '../../dsm/wizard/paths';
import { confFilesOf, type ConfFiles } from '../conf-files';
import { inJson, jsonSyntaxProblems, setJson } from '../parsed-file';
import { remedy, ruleGroup, type Problem } from '../rule';
import { findEntry, type Subject } from '../subject';
import { infoProblem } from './info-problem';

const DSM_ACCOUNTS =
  'root admin guest http nobody anonymous daemon ftp mysql postgres system'.split(' ');

/** What DSM 7 refuses, split by whether it asks for more than the package user's rights. */
function refusals({ privilege }: ConfFiles, { dsm }: Subject, ofRoot: boolean): Problem[] {
  const value = privilege?.value;
  if (dsm === 6 || !value) return [];
  const asksForRoot = (at: Location) => {
    const entries = valueAt(value, at);
    const isSection = at.length === 1 && at[0] !== 'join-groupname';
    if (!isSection) return at.at(-1) !== 'capabilities';
    return objectsIn(Array.isArray(entries) ? entries : []).some(
      (entry) => entry['run-as'] !== 'package',
    );
  };
  return refusedByDsm7(value)
    .filter(({ at }) => asksForRoot(at) === ofRoot)
    .map(({ at, message }) => {
      const cure =
        at[0] === 'defaults'
          ? setJson(privilege, at, 'package', 'Run as the package user')
          : setJson(privilege, at, undefined, 'Remove it for DSM 7');
      const isUntested = !ofRoot && at.length === 1;
      const reason =
        ofRoot && at.length === 1 && at[0] !== 'join-groupname' ? ' It asks for root.' : '';
      return inJson(privilege, at, message + reason, {
        remedy: cure,
        severity: isUntested ? 'warning' : 'error',
      });
    });
}

export const privilegeRules = ruleGroup('Privilege', confFilesOf, [
  {
    name: 'conf-syntax',
    severity: 'error',
    summary: 'privilege or resource is not valid JSON.',
    explanation:
      'DSM cannot read it, and refuses the package. Comments and trailing commas give a warning, as it is not known whether DSM takes them.',
    check: ({ privilege, resource }) => [privilege, resource].flatMap(jsonSyntaxProblems),
  },
  {
    name: 'privilege-missing',
    severity: 'error',
    summary: 'A package for DSM 7 does not say whom it runs as.',
    explanation: 'DSM 7 takes that as a request for root, and refuses the package (error 319).',
    *check({ privilege }, { dsm, plan }) {
      if (dsm === 6) return;
      const label = 'Run as the package user';
      if (!findEntry(plan.members, MEMBER.privilege)) {
        const cure = remedy(label, {
          kind: 'json',
          path: MEMBER.privilege,
          at: [],
          value: DEFAULT_PRIVILEGE,
        });
        yield {
          path: MEMBER.privilege,
          message: 'There is no conf/privilege, which DSM 7 requires.',
          remedy: cure,
        };
      } else if (
        privilege?.value &&
        typeof asObject(privilege.value.defaults)['run-as'] !== 'string'
      ) {
        const cure = setJson(privilege, ['defaults'], { 'run-as': 'package' }, label);
        yield inJson(privilege, ['defaults'], 'conf/privilege has no "defaults" with a "run-as".', {
          remedy: cure,
        });
      }
    },
  },
  {
    name: 'privilege-root',
    severity: 'error',
    summary: 'A package for DSM 7 asks for root, even for one script or file.',
    explanation:
      'DSM 7 grants root only to packages that Synology has signed, and refuses the others (errors 313 and 319).',
    check: (files, subject) => refusals(files, subject, true),
  },
  {
    name: 'privilege-section',
    severity: 'error',
    summary: 'A package for DSM 7 has capabilities, or a ctrl-script or executable section.',
    explanation:
      "Synology's guide describes them, but DSM 7 keeps them from third parties (error 319). A section that names only the package user has not been tried, and gives a warning.",
    check: (files, subject) => refusals(files, subject, false),
  },
  {
    name: 'privilege-value',
    severity: 'warning',
    summary: 'A setting in privilege is missing, unknown or malformed.',
    explanation: 'DSM may ignore the entry, or refuse the package for its privilege content.',
    *check({ privilege }, { dsm }) {
      if (!privilege?.value) return;
      for (const { at, message, suggestion } of shapeProblems(PRIVILEGE, privilege.value)) {
        if (dsm === 7 && at[0] === 'defaults') continue;
        yield inJson(privilege, at, message, {
          remedy: suggestion ? setJson(privilege, at, suggestion) : undefined,
        });
      }
      for (const [index, { capabilities }] of objectsIn(privilege.value.tool).entries()) {
        if (dsm === 7 || capabilities === undefined) continue;
        yield inJson(
          privilege,
          ['tool', index, 'capabilities'],
          `DSM 6 does not grant the capabilities ${JSON.stringify(capabilities)}.`,
        );
      }
    },
  },
  {
    name: 'account-name',
    severity: 'warning',
    summary: "The package user has the name of one of DSM's own accounts.",
    explanation:
      'DSM 6 renames the package user. DSM 7 has hidden the existing account, and deleted it on uninstall.',
    *check({ privilege }, { info }) {
      if (!privilege?.value) return;
      const { user } = packageAccount(privilege.value, info.get('package') ?? '');
      if (!DSM_ACCOUNTS.includes(user.toLowerCase())) return;
      const message = `The package would run as "${user}", an account that DSM already has.`;
      const more = { remedy: setJson(privilege, ['username'], `sc-${user}`, `Run as sc-${user}`) };
      yield privilege.value.username
        ? inJson(privilege, ['username'], message, more)
        : infoProblem('package', message, more);
    },
  },
]);
