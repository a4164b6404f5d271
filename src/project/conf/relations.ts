import {
  dsmRangeOf,
  parsePackageList,
  rangeOfSection,
  REPLACED_KEY,
  sectionFor,
} from '../../dsm/conf/dependencies';
import { countsOnMajor, writePackageList } from '../../dsm/conf/dependencies';
import type { DependencyFile, PackageRange } from '../../dsm/conf/dependencies';
import type { IniSection } from '../../dsm/conf/ini';
import { DSM_MAJORS, type DsmMajor } from '../../dsm/target';
import type { ProjectDocument } from '../schema/document';
import { infoValue } from '../info-edits';
import type { Project } from '../project';
import { withInfoFor, withSettingFor } from './assign';
import { enabledMajors, settingsFor } from './settings';

/** A list of other packages: its INFO key, and the file that can take the key's place. */
export interface RelationKind {
  readonly key: string;
  readonly file?: DependencyFile;
}

export const NEEDS: RelationKind = { key: REPLACED_KEY.PKG_DEPS, file: 'PKG_DEPS' };
export const CONFLICTS: RelationKind = { key: REPLACED_KEY.PKG_CONX, file: 'PKG_CONX' };

/** One entry of such a list, wherever it is kept. */
export interface Relation extends PackageRange {
  majors: readonly DsmMajor[];
  /** The DSM versions, inclusive, on which it counts. Only the file can say so. */
  oldestDsm?: string;
  newestDsm?: string;
  /** Keys of its section that we do not know. */
  others?: Record<string, string>;
  /** INFO lists it, but DSM reads the file instead. */
  ignored?: true;
}

function relationOfSection(section: IniSection, dsm: DsmMajor): Relation {
  const { oldest, newest } = dsmRangeOf(section);
  const others = Object.entries(section).filter(
    ([key]) => !/^(name|(pkg|dsm|os)_(min|max)_ver)$/.test(key),
  );
  return {
    ...rangeOfSection(section),
    majors: [dsm],
    ...(oldest && { oldestDsm: oldest }),
    ...(newest && { newestDsm: newest }),
    ...(others.length > 0 && { others: Object.fromEntries(others) }),
  };
}

function sectionOf({ name, bounds, oldestDsm, newestDsm, others }: Relation): IniSection {
  const section: IniSection = { name, ...others };
  for (const { operator, version } of bounds) {
    if (!operator.startsWith('<')) section.pkg_min_ver = version;
    if (!operator.startsWith('>')) section.pkg_max_ver = version;
  }
  if (oldestDsm) section.dsm_min_ver = oldestDsm;
  if (newestDsm) section.dsm_max_ver = newestDsm;
  return section;
}

function relationsFor(document: ProjectDocument, kind: RelationKind, dsm: DsmMajor): Relation[] {
  const listed = parsePackageList(infoValue(document, kind.key, dsm) ?? '');
  const sections = kind.file && settingsFor(document, dsm)[kind.file];
  if (!sections) return listed.map((range) => ({ ...range, majors: [dsm] }));
  const ignored = listed.filter(({ name }) => !sections.some((section) => section.name === name));
  return [
    ...sections.map((section) => relationOfSection(section, dsm)),
    ...ignored.map((range): Relation => ({ ...range, majors: [dsm], ignored: true })),
  ];
}

/** The majors whose lists are shown and edited. */
export function relatedMajors(document: ProjectDocument): readonly DsmMajor[] {
  const enabled = enabledMajors(document);
  return enabled.length > 0 ? enabled : DSM_MAJORS;
}

/** What both majors say alike is one entry. */
export function relationsOf(document: ProjectDocument, kind: RelationKind): Relation[] {
  const merged = new Map<string, Relation>();
  for (const dsm of relatedMajors(document)) {
    for (const relation of relationsFor(document, kind, dsm)) {
      const identity = JSON.stringify({ ...relation, majors: undefined });
      const majors = new Set([...(merged.get(identity)?.majors ?? []), dsm]);
      merged.set(identity, { ...relation, majors: [...majors] });
    }
  }
  return [...merged.values()];
}

const hasDsmRange = ({ oldestDsm, newestDsm }: Relation) => Boolean(oldestDsm ?? newestDsm);

/** Whether INFO cannot say what this entry does. */
export function callsForFile(relation: Relation): boolean {
  return hasDsmRange(relation) || Boolean(relation.others ?? relation.ignored);
}

/** Writes the list to INFO, and to the file too for a major whose list calls for one. */
export function withRelations(
  project: Project,
  { key, file }: RelationKind,
  relations: readonly Relation[],
): Project {
  const lists = new Map<DsmMajor, string | undefined>();
  const files = new Map<DsmMajor, IniSection[] | undefined>();
  for (const dsm of relatedMajors(project.document)) {
    const own = relations.filter(
      (relation) => relation.majors.includes(dsm) && countsOnMajor(sectionOf(relation), dsm),
    );
    // Package servers read only INFO, so it keeps what holds on every DSM.
    lists.set(dsm, writePackageList(own.filter((relation) => !hasDsmRange(relation))) || undefined);
    const sections = own
      .filter(({ ignored }) => !ignored)
      .map((relation) => sectionFor(sectionOf(relation), dsm));
    files.set(dsm, own.some(callsForFile) ? sections : undefined);
  }
  const listed = withInfoFor(project, key, lists);
  return file ? withSettingFor(listed, file, files) : listed;
}

/** Those of these majors that are built, and do not need the package yet. */
export function majorsLacking(
  document: ProjectDocument,
  name: string,
  majors: readonly DsmMajor[],
): DsmMajor[] {
  const needs = (dsm: DsmMajor) =>
    relationsFor(document, NEEDS, dsm).some((need) => need.name === name && !need.ignored);
  return relatedMajors(document).filter((dsm) => majors.includes(dsm) && !needs(dsm));
}

/** Makes these majors need a package, where they do not already. */
export function withNeededPackage(
  project: Project,
  name: string,
  majors: readonly DsmMajor[] = DSM_MAJORS,
): Project {
  const lacking = majorsLacking(project.document, name, majors);
  if (lacking.length === 0) return project;
  const kept = relationsOf(project.document, NEEDS).filter(
    (need) => !(need.ignored && need.name === name),
  );
  return withRelations(project, NEEDS, [...kept, { name, bounds: [], majors: lacking }]);
}
