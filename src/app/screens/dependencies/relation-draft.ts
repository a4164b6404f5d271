import type { VersionBound, VersionOperator } from '../../../dsm/conf/dependencies';
import { DSM_MAJORS, type DsmMajor } from '../../../dsm/target';
import { compareDsmVersions, comparePackageVersions, parseDsmVersion } from '../../../dsm/versions';
import { callsForFile, type Relation } from '../../../project/conf/relations';

/** An entry as the dialog holds it. */
export interface Draft {
  name: string;
  lowerOperator: string;
  lower: string;
  upperOperator: string;
  upper: string;
  /** Such as `6` or `6 7`. */
  majors: string;
  oldestDsm: string;
  newestDsm: string;
}

export const OPERATOR_WORDS: Record<VersionOperator, string> = {
  '>=': 'at least',
  '>': 'newer than',
  '=': 'exactly',
  '<=': 'at most',
  '<': 'older than',
};

export function describeRelation({ bounds, oldestDsm, newestDsm }: Relation): string {
  const words = bounds.map(({ operator, version }) => `${OPERATOR_WORDS[operator]} ${version}`);
  const versions = words.length > 0 ? `Version ${words.join(' and ')}` : 'Any version';
  const range = [oldestDsm && `from ${oldestDsm}`, newestDsm && `up to ${newestDsm}`].filter(
    Boolean,
  );
  return range.length > 0 ? `${versions}, on DSM ${range.join(' ')}` : versions;
}

export function draftOf(relation: Relation | undefined, built: readonly DsmMajor[]): Draft {
  const { name = '', bounds = [], majors = built, oldestDsm = '', newestDsm = '' } = relation ?? {};
  const lower = bounds.find(({ operator }) => !operator.startsWith('<'));
  const upper = bounds.find(({ operator }) => operator.startsWith('<'));
  return {
    name,
    lowerOperator: lower?.operator ?? '>=',
    lower: lower?.version ?? '',
    upperOperator: upper?.operator ?? '<=',
    upper: upper?.version ?? '',
    majors: majors.join(' '),
    oldestDsm,
    newestDsm,
  };
}

/** `before` gives the keys that the dialog does not show. */
export function relationOf(draft: Draft, before?: Relation): Relation {
  const bound = (operator: string, typed: string): VersionBound[] =>
    typed.trim() ? [{ operator: operator as VersionOperator, version: typed.trim() }] : [];
  const upper = draft.lowerOperator === '=' ? [] : bound(draft.upperOperator, draft.upper);
  return {
    name: draft.name.trim(),
    bounds: [...bound(draft.lowerOperator, draft.lower), ...upper],
    majors: DSM_MAJORS.filter((dsm) => draft.majors.includes(String(dsm))),
    oldestDsm: draft.oldestDsm.trim() || undefined,
    newestDsm: draft.newestDsm.trim() || undefined,
    others: before?.others,
  };
}

const isExclusive = ({ operator }: VersionBound) => operator === '<' || operator === '>';
const ONLY_INCLUSIVE = 'A list with DSM ranges knows only "at least", "at most" and "exactly"';

/** Why an entry cannot join these others, by the field at fault. */
export function* draftFaults(
  relation: Relation,
  others: readonly Relation[],
): Generator<[keyof Draft, string]> {
  const { name, bounds, majors, oldestDsm, newestDsm } = relation;
  const neighbours = others.filter((other) => other.majors.some((dsm) => majors.includes(dsm)));
  if (!/^[^\s:/<>|=[\]"]+$/.test(name))
    yield ['name', 'Enter the package ID alone, such as WebStation.'];
  else if (neighbours.some((other) => other.name === name))
    yield ['name', `${name} is in this list already.`];

  for (const bound of bounds) {
    const field = bound.operator.startsWith('<') ? 'upper' : 'lower';
    if (!/^\d[\w.-]*$/.test(bound.version))
      yield [field, `"${bound.version}" is not a version such as 3.0.0-0214.`];
    else if (isExclusive(bound) && [relation, ...neighbours].some(callsForFile))
      yield [field, `${ONLY_INCLUSIVE}.`];
  }
  const [lower, upper] = bounds;
  if (lower && upper && comparePackageVersions(lower.version, upper.version) > 0) {
    yield ['upper', `No version is both ${lower.version} or newer and ${upper.version} or older.`];
  }

  for (const field of ['oldestDsm', 'newestDsm'] as const) {
    const version = relation[field];
    if (!version) continue;
    const exclusive = neighbours.find((other) => other.bounds.some(isExclusive));
    if (!/^\d+\.\d+(\.\d+)?(-\d+)?$/.test(version))
      yield [field, `"${version}" is not a DSM version such as 7.0-40000.`];
    else if (exclusive) yield [field, `${ONLY_INCLUSIVE}. Change ${exclusive.name} first.`];
  }
  if (oldestDsm && newestDsm && compareDsmVersions(oldestDsm, newestDsm) > 0) {
    yield ['newestDsm', `${newestDsm} is older than ${oldestDsm}.`];
  }
  const isInRange = (dsm: DsmMajor) =>
    parseDsmVersion(oldestDsm ?? `${dsm}`).major <= dsm &&
    dsm <= parseDsmVersion(newestDsm ?? `${dsm}`).major;
  if (!majors.some(isInRange))
    yield [
      oldestDsm ? 'oldestDsm' : 'newestDsm',
      `DSM ${majors.join(' and ')} is outside this range.`,
    ];
}
