import { baseName } from '../../base/paths';
import { splitWords } from '../../dsm/platforms/arch';
import { parsePackageList, rangeOfSection, REPLACED_KEY } from '../../dsm/conf/dependencies';
import type { PackageRange } from '../../dsm/conf/dependencies';
import { findInfoKey } from '../../dsm/info/info-keys';
import type { IniSection } from '../../dsm/conf/ini';
import { packagesNeededBy, workerReaches } from '../../dsm/conf/resource';
import type { DsmMajor } from '../../dsm/target';
import { compareDsmVersions, comparePackageVersions } from '../../dsm/versions';
import { findWorker } from '../../dsm/workers';
import { confFilesOf, packagesNeeded, sectionsOf, type ConfFiles } from '../conf-files';
import { inIni, inJson, type IniFile } from '../parsed-file';
import { remedy, ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { listed } from '../wording';
import { infoProblem } from './info-problem';

/** Container Manager is what DSM 7.2 calls the Docker package. */
const SUCCESSORS: Partial<Record<string, string>> = { Docker: 'ContainerManager' };
const FORMER_SERVICES = new Map(Object.entries({ 'apache-web': 'WebStation', mysql: 'MariaDB10' }));

/** The package that a word in a list of services stands for. Services never have capitals. */
export function packageBehindService(word: string): string | undefined {
  return FORMER_SERVICES.get(word) ?? (/^[A-Z][\w.]+$/.test(word) ? word : undefined);
}

function* sectionProblems(
  file: IniFile,
  section: IniSection,
  index: number,
  dsm: DsmMajor,
): Iterable<Problem> {
  const { name, ...values } = section;
  const report = (key: string, fault: string) =>
    inIni(file, [index, key], `[${name}] ${fault}.`, { severity: 'warning' });
  for (const [key, value] of Object.entries(values)) {
    if (!/^(pkg|dsm|os)_(min|max)_ver$/.test(key))
      yield report(key, `has the unknown key "${key}"`);
    else if (!key.startsWith('pkg') && !/^\d+(\.\d+)+(-\d+)*$/.test(value)) {
      yield report(key, `has ${key}=${value}, which is not a DSM version such as 7.0-40000`);
    }
  }
  const oldKey = ['dsm_min_ver', 'dsm_max_ver'].find(
    (key) => section[key] && !section[key.replace('dsm', 'os')],
  );
  if (oldKey && dsm === 7)
    yield {
      ...report(oldKey, `has only ${oldKey}, which DSM 7.2 calls ${oldKey.replace('dsm', 'os')}`),
      severity: 'note',
    };
  for (const prefix of ['pkg', 'dsm', 'os']) {
    const [low, high] = [section[`${prefix}_min_ver`], section[`${prefix}_max_ver`]];
    const compare = prefix === 'pkg' ? comparePackageVersions : compareDsmVersions;
    if (low && high && compare(low, high) > 0)
      yield report(`${prefix}_max_ver`, `runs from ${low} down to ${high}, so it never applies`);
  }
}

function isImpossible({ bounds }: PackageRange): boolean {
  return bounds.some((low) =>
    bounds.some((high) => {
      if (low === high || low.operator.startsWith('<') || high.operator.startsWith('>'))
        return false;
      const order = comparePackageVersions(low.version, high.version);
      return order > 0 || (order === 0 && (low.operator === '>' || high.operator === '<'));
    }),
  );
}

function* contradictions(files: ConfFiles, subject: Subject): Iterable<Problem> {
  const { info } = subject;
  const listIn = (key: string) => parsePackageList(info.get(key) ?? '');
  const conflicts =
    sectionsOf(files, 'PKG_CONX')?.map(rangeOfSection) ?? listIn(REPLACED_KEY.PKG_CONX);
  const unwanted = [
    ...conflicts,
    ...listIn('install_break_packages'),
    ...listIn('install_replace_packages'),
  ];
  for (const need of packagesNeeded(files, subject)) {
    const report = (fault: string) =>
      infoProblem(REPLACED_KEY.PKG_DEPS, `The package needs "${need.name}"${fault}.`);
    if (need.name === info.get('package')) yield report(', which is itself');
    else if (unwanted.some(({ name, bounds }) => name === need.name && bounds.length === 0))
      yield report(', and also rules it out');
    else if (isImpossible(need))
      yield report(
        ` in a version that is ${need.bounds.map(({ operator, version }) => operator + version).join(' and ')}`,
      );
  }
}

export const dependencyRules = ruleGroup('Dependencies', confFilesOf, [
  {
    name: 'worker-provider',
    severity: 'warning',
    summary: 'A worker belongs to a package that is not a dependency.',
    explanation:
      'Without that package the worker does not exist, and the install fails. As a dependency, Package Center installs it first.',
    *check(files, subject) {
      const needed = packagesNeeded(files, subject).map(({ name }) => name);
      const { resource } = files;
      for (const [id, settings] of Object.entries(resource?.value ?? {})) {
        const worker = findWorker(id);
        if (!resource || !worker || !workerReaches(id, subject.dsm)) continue;
        for (const name of packagesNeededBy(worker, settings)) {
          if (needed.includes(name) || needed.includes(SUCCESSORS[name] ?? name)) continue;
          const cure = remedy(`Depend on ${name}`, { kind: 'need', name });
          yield inJson(
            resource,
            [id],
            `"${id}" needs the package ${name}, which is not a dependency.`,
            { remedy: cure },
          );
        }
      }
    },
  },
  {
    name: 'package-as-service',
    severity: 'warning',
    summary: 'A list of services names a package.',
    explanation:
      'DSM looks for a system service of that name, finds none, and does not install or start the package. Packages belong in install_dep_packages.',
    *check(_files, { info }) {
      for (const [key, value] of info) {
        if (findInfoKey(key)?.kind !== 'serviceList' || !key.includes('_dep_')) continue;
        for (const word of splitWords(value)) {
          const name = packageBehindService(word);
          if (!name) continue;
          const rest =
            splitWords(value)
              .filter((other) => other !== word)
              .join(' ') || undefined;
          const cure = remedy(
            `Depend on ${name}`,
            { kind: 'info', key, value: rest },
            { kind: 'need', name },
          );
          yield infoProblem(
            key,
            `"${word}" in ${key} is no service on DSM 6 or 7. It means the package ${name}.`,
            { remedy: cure },
          );
        }
      }
    },
  },
  {
    name: 'dependency-file',
    severity: 'warning',
    summary: 'PKG_DEPS or PKG_CONX is malformed, or lacks a package that INFO lists.',
    explanation:
      'Each of these files takes the place of its INFO key, so what it leaves out or garbles does not count.',
    *check({ dependencies }, { info, dsm }) {
      for (const file of dependencies) {
        if (file.fault) yield file.fault;
        if (!file.value) continue;
        const { sections } = file.value;
        for (const [index, section] of sections.entries())
          yield* sectionProblems(file, section, index, dsm);
        const key =
          baseName(file.path) === 'PKG_DEPS' ? REPLACED_KEY.PKG_DEPS : REPLACED_KEY.PKG_CONX;
        const ignored = parsePackageList(info.get(key) ?? '').filter(
          ({ name }) => !sections.some((section) => section.name === name),
        );
        if (ignored.length === 0) continue;
        yield infoProblem(
          key,
          `DSM reads ${file.path} instead of ${key}, and that file lacks ${listed(ignored.map(({ name }) => `"${name}"`))}.`,
        );
      }
    },
  },
  {
    name: 'dependency-conflict',
    severity: 'warning',
    summary: 'A dependency can never be met.',
    explanation: 'Package Center does not install a package until all that it needs is there.',
    check: contradictions,
  },
]);
