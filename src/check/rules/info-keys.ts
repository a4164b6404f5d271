import { formatSize } from '../../base/bytes';
import {
  coveredPlatforms,
  defaultArch,
  platformsNamedBy,
  runsDsm,
  splitWords,
} from '../../dsm/platforms/arch';
import { findInfoKey, INFO_KEYS } from '../../dsm/info/info-keys';
import { findPlatform, PLATFORMS } from '../../dsm/platforms/platforms';
import { NOARCH } from '../../dsm/target';
import { compareDsmVersions, comparePackageVersions, DEFAULT_MINIMUM } from '../../dsm/versions';
import { DSM_VERSION_PATTERN, minimumDsm, parseDsmVersion } from '../../dsm/versions';
import { surveyPayload } from '../../project/detect/survey';
import { remedy, ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { platformsWithModels, quote } from '../wording';
import { infoProblem, requireDsm, setInfo } from './info-problem';

const FIRST_TO_READ_OS_MIN_VER = '6.1-14715';
const SMALL_SYSTEM_PACKAGE_KB = 100_000;

function* minimumProblems({ info, dsm }: Subject): Iterable<Problem> {
  const [own, old] = [info.get('os_min_ver'), info.get('firmware')];
  if (own) {
    if (
      old ||
      parseDsmVersion(own).major !== 6 ||
      compareDsmVersions(own, FIRST_TO_READ_OS_MIN_VER) >= 0
    )
      return;
    const message = `DSM before 6.1 does not read os_min_ver, so "${own}" needs the older key firmware too.`;
    const cure = remedy('Add firmware', {
      kind: 'info',
      key: 'firmware',
      value: own,
      forThisDsm: true,
    });
    yield infoProblem('os_min_ver', message, { severity: 'warning', remedy: cure });
  } else if (!old) {
    const message = `The oldest DSM (os_min_ver) is not given for DSM ${dsm}.`;
    const cure = requireDsm(DEFAULT_MINIMUM[dsm]);
    yield infoProblem('os_min_ver', message, {
      severity: dsm === 7 ? 'error' : 'warning',
      remedy: cure,
    });
  } else if (dsm === 7) {
    const isSeven = parseDsmVersion(old).major === 7;
    const cure = requireDsm(isSeven ? old : DEFAULT_MINIMUM[dsm]);
    const message = `DSM 7 asks for os_min_ver, and INFO has only firmware="${old}".`;
    yield infoProblem('os_min_ver', message, {
      severity: isSeven ? 'warning' : 'error',
      remedy: cure,
    });
  }
}

function* modelsLeftOut(
  { hasModules }: { hasModules: boolean },
  subject: Subject,
): Iterable<Problem> {
  const { info, dsm, minimum, project, plan } = subject;
  const arch = info.get('arch') ?? '';
  if (hasModules || (project && findPlatform(plan.target.cpu))) return;
  const named = platformsNamedBy(arch);
  const cpus = [...new Set(named.map(({ cpu }) => cpu))];
  const decided = [...named, ...platformsNamedBy(info.get('exclude_arch') ?? '')];
  const leftOut = PLATFORMS.filter(
    (platform) => cpus.includes(platform.cpu) && !decided.includes(platform),
  )
    .filter((platform) => runsDsm(platform, dsm, minimum, info.get('os_max_ver')))
    .reverse();
  if (leftOut.length === 0) return;
  const cure = setInfo('arch', cpus.map(defaultArch).join(' '), { label: 'Include them' });
  yield infoProblem('arch', `arch=${quote(arch)} leaves out ${platformsWithModels(leftOut, 6)}.`, {
    remedy: cure,
  });
}

function* ineffectiveKeys({ info }: Subject): Iterable<Problem> {
  const isOn = (key: string) => info.get(key) === 'yes';
  const isUnstartable = info.get('startable') === 'no';
  const [from, version] = [info.get('auto_upgrade_from'), info.get('version')];
  const translatedName = [...info.keys()].find((key) => key.startsWith('displayname_')) ?? '';
  const arch = platformsNamedBy(info.get('arch') || NOARCH);
  const isOutsideArch = (model: string) => {
    const platform = findPlatform(model.split('_')[1] ?? '');
    return !!platform && !arch.includes(platform);
  };
  // prettier-ignore
  const cases: [key: string, applies: boolean, consequence: string][] = [
    ['report_url', !isOn('beta'), 'may mark the package as a beta, though beta is not "yes"'],
    ['report_url', isOn('support_center'), 'is hidden by support_center'],
    ['dsmapppage', !info.get('dsmappname'), 'does nothing without dsmappname'],
    ['auto_upgrade_from', !isOn('silent_upgrade'), 'does nothing without silent_upgrade'],
    ['auto_upgrade_from', !!from && !!version && comparePackageVersions(from, version) > 0, `is newer than this release, ${version}`],
    ['start_dep_services', isUnstartable, 'does nothing with startable="no"'],
    ['startstop_restart_services', isUnstartable, 'does nothing with startable="no"'],
    ['instuninst_restart_services', isOn('install_reboot'), 'does nothing at install time with install_reboot'],
    [translatedName, !info.get('displayname'), 'leaves other languages without a name, as there is no displayname'],
    ['model', splitWords(info.get('model')).some(isOutsideArch), 'names a model whose platform arch leaves out'],
  ];
  for (const [key, applies, consequence] of cases) {
    if (applies && info.get(key))
      yield infoProblem(key, `${key}=${quote(info.get(key))} ${consequence}.`);
  }
}

async function readFacts({ plan, reader }: Subject) {
  const { binaries } = await surveyPayload(plan.payload, reader);
  return { hasModules: binaries.some(({ elf }) => elf.role === 'module') };
}

export const infoKeyRules = ruleGroup('INFO as a whole', readFacts, [
  {
    name: 'dsm-minimum',
    severity: 'error',
    summary: 'The oldest DSM is missing, or given in a key that this DSM does not read.',
    explanation:
      'DSM 7 takes a package without os_min_ver for one made for an older system, and refuses it. DSM 6.0 reads only firmware.',
    check: (_facts, subject) => minimumProblems(subject),
  },
  {
    name: 'dsm-range',
    severity: 'error',
    summary: 'The newest DSM is older than the oldest.',
    explanation: 'No system lies in that range, so every one refuses the package.',
    *check(_facts, { info, minimum }) {
      const [lowest, highest = ''] = [minimumDsm(info) ?? minimum, info.get('os_max_ver')];
      if (!DSM_VERSION_PATTERN.test(highest) || compareDsmVersions(highest, lowest) >= 0) return;
      const message = `The newest DSM, "${highest}", is older than the oldest, "${lowest}".`;
      yield infoProblem('os_max_ver', message, {
        remedy: setInfo('os_max_ver', undefined, { label: 'Remove the limit' }),
      });
    },
  },
  {
    name: 'arch-missing',
    severity: 'error',
    summary: 'A package for DSM 7 has no arch.',
    explanation: 'DSM 6 assumes noarch, but DSM 7 requires the key.',
    *check(_facts, { info, dsm, plan }) {
      if (dsm === 6 || info.get('arch')?.trim()) return;
      yield infoProblem('arch', 'The platforms (arch) are not given.', {
        remedy: setInfo('arch', defaultArch(plan.target.cpu)),
      });
    },
  },
  {
    name: 'arch-coverage',
    severity: 'warning',
    summary: 'arch names only some of the platforms that have its CPU.',
    explanation:
      'The other models refuse the package, though they could run it. The families x86_64 and armv8 reach future platforms too; armv7 means only alpine and alpine4k. To leave platforms out on purpose, use exclude_arch.',
    check: modelsLeftOut,
  },
  {
    name: 'no-model',
    severity: 'warning',
    summary: 'No known model has both one of the platforms and one of the DSM versions.',
    explanation:
      'Models stop getting new DSM releases as they age, and new ones never get old releases. Nobody could install this build.',
    *check(_facts, { info, dsm, minimum }) {
      const arch = info.get('arch') ?? '';
      const anyModel = new Map([...info].filter(([key]) => !['model', 'os_max_ver'].includes(key)));
      const isOfMajor = minimumDsm(info) === minimum;
      if (
        !isOfMajor ||
        platformsNamedBy(arch).length === 0 ||
        coveredPlatforms(anyModel, dsm).length > 0
      )
        return;
      const message = `No model with arch=${quote(arch)} both runs DSM ${minimum} and is let in.`;
      yield infoProblem('arch', message, {
        remedy: remedy('Do not build it', { kind: 'skip-target' }),
      });
    },
  },
  {
    name: 'info-too-new',
    severity: 'warning',
    summary: 'A key is newer than the oldest DSM that may install the package.',
    explanation: 'An older DSM ignores the key, so the package behaves differently there.',
    *check(_facts, { info, dsm, minimum }) {
      for (const [key, value] of info) {
        if (value === findInfoKey(key)?.fallback) continue;
        const since =
          key === 'dsmuidir' && value.includes(':') ? '7.0-40731' : findInfoKey(key)?.since;
        if (!value || !since || key === 'os_min_ver' || compareDsmVersions(minimum, since) >= 0)
          continue;
        const cure = parseDsmVersion(since).major === dsm ? requireDsm(since) : undefined;
        yield infoProblem(
          key,
          `${key}=${quote(value)} needs DSM ${since}, but the package installs on ${minimum}.`,
          { remedy: cure },
        );
      }
    },
  },
  {
    name: 'info-deprecated',
    severity: 'warning',
    summary: 'A package for DSM 7 has a deprecated key.',
    explanation: "DSM 7 installs it, but Synology's review for the Package Center rejects it.",
    *check(_facts, { info, dsm }) {
      for (const [key, value] of dsm === 7 ? info : []) {
        if (!findInfoKey(key)?.deprecated && key !== 'thirdparty') continue;
        const successor = { firmware: 'os_min_ver', startable: 'ctl_stop' }[key];
        const cure = setInfo(key, undefined);
        if (successor && !info.has(successor))
          cure.changes.push({ kind: 'info', key: successor, value, forThisDsm: true });
        const advice = successor ? `; ${successor} has taken its place` : '';
        yield infoProblem(key, `${key}=${quote(value)} is deprecated on DSM 7${advice}.`, {
          remedy: cure,
        });
      }
    },
  },
  {
    name: 'info-unknown-key',
    severity: 'warning',
    summary: 'A key is not one that DSM is known to read.',
    explanation:
      'DSM ignores it. That is only a note, unless the key looks like a misspelling of a real one.',
    *check(_facts, { info }) {
      const letters = (key: string) => key.toLowerCase().replaceAll('_', '');
      for (const [key, value] of info) {
        if (findInfoKey(key)) continue;
        const meant = INFO_KEYS.find((known) => letters(known.key) === letters(key))?.key;
        if (!meant || info.has(meant)) {
          yield infoProblem(key, `DSM is not known to read the key "${key}".`, {
            severity: 'note',
          });
          continue;
        }
        const cure = remedy(
          `Rename it to ${meant}`,
          { kind: 'info', key },
          { kind: 'info', key: meant, value },
        );
        yield infoProblem(key, `DSM does not read "${key}". It spells that key "${meant}".`, {
          remedy: cure,
        });
      }
    },
  },
  {
    name: 'info-conflict',
    severity: 'warning',
    summary: 'A key lacks one that it depends on, or another key cancels it.',
    explanation: 'DSM installs the package, but the setting does not do what it says.',
    check: (_facts, subject) => ineffectiveKeys(subject),
  },
  {
    name: 'system-partition',
    severity: 'warning',
    summary: 'More than 100 MB is installed on the system partition.',
    explanation: 'That partition is small, and DSM can crash when it fills up.',
    *check(_facts, { info }) {
      const [type, size] = [info.get('install_type'), Number(info.get('extractsize'))];
      if (!type?.startsWith('system') || !(size > SMALL_SYSTEM_PACKAGE_KB)) return;
      const message = `install_type="${type}" puts ${formatSize(size * 1024)} on the system partition.`;
      yield infoProblem('install_type', message, {
        remedy: setInfo('install_type', undefined, { label: 'Install on a volume' }),
      });
    },
  },
]);
