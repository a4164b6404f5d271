import { splitWords } from '../../dsm/platforms/arch';
import { findInfoKey, INFO_KEYS } from '../../dsm/info/info-keys';
import { infoValueProblem } from '../../dsm/info/info-values';
import { ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { packageBehindService } from './dependencies';
import { infoProblem, setInfo } from './info-problem';

/** `sort` is the cause of the fault, or else the kind of the value. */
type ValueFault = { sort: string; problem: Problem };

const REQUIRED_KEYS = INFO_KEYS.filter(({ required }) => required).map(({ key }) => key);

function valueFaults({ info, dsm }: Subject): ValueFault[] {
  return [...new Set([...REQUIRED_KEYS, ...info.keys()])].flatMap((key) => {
    const fault = infoValueProblem(key, info.get(key) ?? '', dsm);
    if (!fault) return [];
    const { message, severity, suggestion, cause } = fault;
    const forThisDsm = findInfoKey(key)?.perDsm;
    const remedy = suggestion === undefined ? undefined : setInfo(key, suggestion, { forThisDsm });
    const problem = infoProblem(key, message, { severity, remedy });
    return [{ sort: cause ?? findInfoKey(key)?.kind ?? '', problem }];
  });
}

function problemsOf(faults: ValueFault[], sorts: string[]): Problem[] {
  return faults.filter(({ sort }) => sorts.includes(sort)).map(({ problem }) => problem);
}

const ofSort =
  (...sorts: string[]) =>
  (faults: ValueFault[]) =>
    problemsOf(faults, sorts);

export const infoValueRules = ruleGroup('INFO values', valueFaults, [
  {
    name: 'info-required',
    severity: 'error',
    summary: 'The ID, version, description or developer is missing.',
    explanation:
      'DSM 7 demands all four, and answers "Invalid file format" without them. DSM 6 cannot do without the ID and the version.',
    check: ofSort('missing'),
  },
  {
    name: 'info-quoting',
    severity: 'error',
    summary:
      'A value holds a line break, a quote, a backslash, a dollar sign or a backtick, or a key a dash.',
    explanation:
      'INFO has one value on each line and no way to escape anything. A line break ends the value; the other characters mean different things to DSM, package servers and shell scripts.',
    check: ofSort('syntax'),
  },
  {
    name: 'package-id',
    severity: 'error',
    summary: 'The package ID holds characters that it should not.',
    explanation:
      'The ID names a folder and a user, and stands in dependency lists, where : / < > | and = have a meaning. DSM refuses those.',
    check: ofSort('packageId'),
  },
  {
    name: 'package-version',
    severity: 'error',
    summary: 'The version is not up to six numbers with dots, then a dash and a build number.',
    explanation:
      'DSM 7 answers any other shape with "Invalid file format". DSM 6 installs it, but may not see the next release as newer.',
    check: ofSort('packageVersion'),
  },
  {
    name: 'dsm-version',
    severity: 'error',
    summary: 'A DSM version is malformed, or the oldest DSM belongs to another generation.',
    explanation:
      'DSM 7 installs a package only if its oldest DSM is a 7, written like 7.0-40000 (error 261). One file cannot serve both DSM 6 and DSM 7.',
    check: ofSort('dsmVersion'),
  },
  {
    name: 'arch-name',
    severity: 'warning',
    summary: 'A platform, family or model name is unknown or misspelt.',
    explanation:
      'DSM compares these names exactly, so no NAS matches a wrong one. Only a platform newer than this list would be right.',
    check: ofSort('archList', 'modelList'),
  },
  {
    name: 'package-list',
    severity: 'error',
    summary: 'A list of packages is malformed.',
    explanation:
      'Entries are joined by colons, with no spaces, as in WebStation>=3.0.0:Perl. DSM looks for a package with the garbled name, and never finds it.',
    check: ofSort('packageList'),
  },
  {
    name: 'service-name',
    severity: 'warning',
    summary: 'A service is not one that this DSM is documented to have.',
    explanation:
      'DSM waits for the named services before it installs or starts the package. The names differ between DSM 6 and 7, and a package is not a service.',
    check: (faults, { info }) => {
      const namesPackage = ({ at }: Problem) =>
        String(at).includes('_dep_') && splitWords(info.get(String(at))).some(packageBehindService);
      return problemsOf(faults, ['serviceList']).filter((problem) => !namesPackage(problem));
    },
  },
  {
    name: 'info-value',
    severity: 'error',
    summary: 'A port, switch, choice, number, web address or inline icon is malformed.',
    explanation:
      'DSM expects a port from 1 to 65535, and exactly "yes" or "no" for a switch. It does not guess what else was meant.',
    check: ofSort('port', 'boolean', 'choice', 'integer', 'url', 'base64Png'),
  },
]);
