import { splitWords } from '../../dsm/platforms/arch';
import { cpuLabel, cpuOf } from '../../dsm/platforms/cpus';
import { obstaclesTo, type ObstacleKind } from '../../dsm/platforms/obstacles';
import { PLATFORMS } from '../../dsm/platforms/platforms';
import { DSM_SERIES, firstReleaseOf, hasSeries } from '../../dsm/platforms/runtimes';
import { NOARCH } from '../../dsm/target';

import { isInDependency, surveyPayload } from '../../project/detect/survey';
import type { Binary, Hindrance, Survey } from '../../project/detect/survey';
import { systemsReachedBy, type System } from '../reach';
import { remedy, ruleGroup, type Problem, type Remedy } from '../rule';
import { payloadMember, type Subject } from '../subject';
import { listed, platformsWithModels } from '../wording';
import { requireDsm } from './info-problem';

/** One file that one kind of obstacle stops on some systems. */
interface Case {
  /** On the oldest of those systems. */
  hindrance: Hindrance;
  isCertain: boolean;
  failing: System[];
}

interface Facts {
  survey: Survey;
  systems: System[];
  cases: Case[];
}

/** Where INFO lets in no system, which another rule reports, the files still answer to the build's own CPU. */
function systemsToJudge({ plan }: Subject): System[] {
  const reached = systemsReachedBy(plan);
  const info = new Map([['arch', cpuOf(plan.target.cpu) ?? '']]);
  const isMisdated =
    reached.length === 0 && !!info.get('arch') && plan.info.get('arch') !== info.get('arch');
  return isMisdated
    ? systemsReachedBy({ ...plan, info: new Map([...plan.info, ...info]) })
    : reached;
}

async function gatherCases(subject: Subject): Promise<Facts> {
  const survey = await surveyPayload(subject.plan.payload, subject.reader);
  const systems = systemsToJudge(subject);
  const cases = new Map<string, Case>();
  for (const system of systems) {
    for (const hindrance of survey.hindrancesOn(system.platform, system.series)) {
      const { kind, binary, hasAlternative } = hindrance;
      // The builds for other systems are judged by their CPU alone.
      if (hasAlternative && kind !== 'cpu') continue;
      const key = `${kind} ${binary.path}`;
      const found = cases.get(key) ?? { hindrance, isCertain: false, failing: [] };
      found.isCertain ||= hindrance.isCertain;
      found.failing.push(system);
      cases.set(key, found);
    }
  }
  return { survey, systems, cases: [...cases.values()] };
}

const casesOf = ({ cases }: Facts, kind: ObstacleKind) =>
  cases.filter(({ hindrance }) => hindrance.kind === kind);

const OF_RELEASE: ObstacleKind[] = ['glibc', 'glibcxx'];

/** The first DSM whose libraries suit the file, on any model with its CPU. */
function oldestWorkingDsm({ needs }: Binary) {
  return DSM_SERIES.find((series) =>
    PLATFORMS.filter((platform) => platform.cpu === needs.cpu && hasSeries(platform, series)).some(
      (platform) =>
        obstaclesTo(needs, platform, series).every(({ kind }) => !OF_RELEASE.includes(kind)),
    ),
  );
}

function excluding(systems: System[], { info }: Subject): Remedy {
  const names = [...new Set(systems.map(({ platform }) => platform.name))];
  const value = [...splitWords(info.get('exclude_arch')), ...names].join(' ');
  return remedy('Leave those models out', {
    kind: 'info',
    key: 'exclude_arch',
    value,
    forThisDsm: true,
  });
}

/** For what depends on the DSM release or the platform: says where it fails, and narrows the package to the rest. */
function narrowing(
  { hindrance, isCertain, failing }: Case,
  { systems }: Facts,
  subject: Subject,
): Problem {
  const { binary, need, found } = hindrance;
  const [path, oldest] = [payloadMember(binary.path), failing[0]?.series];
  const firstWorking = systems.find((system) => !failing.includes(system))?.series;
  const platforms = failing.map(({ platform }) => platform);
  const isAboutRelease = OF_RELEASE.includes(hindrance.kind);

  if (firstWorking === systems[0]?.series || !isAboutRelease) {
    const message = `${binary.path} ${need}, but DSM ${subject.dsm} has ${found} on ${platformsWithModels(platforms)}.`;
    const sparesSome = systems.some(({ platform }) => !platforms.includes(platform));
    return {
      path,
      message,
      severity: 'warning',
      remedy: sparesSome ? excluding(failing, subject) : undefined,
    };
  }

  const working = oldestWorkingDsm(binary);
  const outlook = working
    ? `The oldest DSM that runs it is ${working}.`
    : 'No DSM for this CPU runs it.';
  const cure = firstWorking
    ? requireDsm(firstReleaseOf(firstWorking), firstWorking)
    : remedy(`Do not build it for DSM ${subject.dsm}`, { kind: 'skip-target' });
  return {
    path,
    message: `${binary.path} ${need}, but DSM ${oldest} has ${found}. ${outlook}`,
    severity: isCertain ? 'error' : 'warning',
    remedy: working && cure,
  };
}

const narrowingFor = (kind: ObstacleKind) => (facts: Facts, subject: Subject) =>
  casesOf(facts, kind).map((found) => narrowing(found, facts, subject));

function* wrongCpus(facts: Facts, { info }: Subject): Iterable<Problem> {
  const { binaries } = facts.survey;

  const severalCpus = (cpus: (string | undefined)[]) => new Set(cpus).size > 1;
  const isUniversal =
    severalCpus(facts.systems.map(({ platform }) => platform.cpu)) &&
    severalCpus(binaries.map(({ needs }) => needs.cpu));

  for (const { hindrance, isCertain, failing } of casesOf(facts, 'cpu')) {
    const { binary, need } = hindrance;
    const { cpu } = binary.needs;
    const isPicked =
      isUniversal ||
      binaries.some((other) => other.needs.cpu !== cpu && other.name === binary.name);
    const reach =
      (info.get('arch') || NOARCH) === NOARCH
        ? 'every CPU (noarch)'
        : `${listed(failing.map(({ platform }) => cpuLabel(platform.cpu)))} models`;
    const path = payloadMember(binary.path);
    const advice = isPicked ? ' That is sound only if a script picks the right file.' : '';
    yield {
      path,
      message: `${binary.path} ${need}, but the package installs on ${reach}.${advice}`,
      severity: isCertain && !isPicked ? 'error' : isInDependency(binary.path) ? 'note' : 'warning',
      remedy:
        cpu && !isPicked
          ? remedy(`Pack it only for ${cpuLabel(cpu)}`, { kind: 'assign', path, cpu })
          : undefined,
    };
  }
}

export const programRules = ruleGroup('Where programs run', gatherCases, [
  {
    name: 'program-cpu',
    severity: 'error',
    summary: 'A program or library is built for another CPU than the package is for.',
    explanation:
      'DSM installs the package, and the program then fails with "Exec format error". It is a warning where the package holds builds for several CPUs, or where a 64-bit NAS might run a 32-bit file.',
    check: wrongCpus,
  },
  {
    name: 'program-loader',
    severity: 'error',
    summary: "A program asks for a loader that DSM lacks, such as musl's.",
    explanation:
      'DSM has glibc only, so starting the program fails with a misleading "No such file or directory". Link it statically, or build it against glibc.',
    check: (facts) =>
      casesOf(facts, 'loader').map(({ hindrance: { binary, need }, isCertain }) => ({
        path: payloadMember(binary.path),
        message: `${binary.path} ${need}, which DSM does not have.`,
        severity: isCertain ? 'error' : 'warning',
      })),
  },
  {
    name: 'program-glibc',
    severity: 'error',
    summary: 'A program or library needs a newer C library than a DSM that may install it has.',
    explanation:
      'The loader stops it with "version GLIBC_… not found". DSM 6 has glibc 2.20, DSM 7.0 and 7.1 have 2.26, and DSM 7.2 has 2.36; a few old platforms have less. A static build needs none.',
    check: narrowingFor('glibc'),
  },
  {
    name: 'program-libstdcxx',
    severity: 'error',
    summary: 'A program or library needs a newer C++ library than a DSM that may install it has.',
    explanation:
      'The loader stops it with "version GLIBCXX_… not found". Link with -static-libstdc++, or pack the library. It is a warning where the limit is only inferred from Synology\'s compiler.',
    check: narrowingFor('glibcxx'),
  },
  {
    name: 'program-kernel',
    severity: 'warning',
    summary: 'A program is built for a newer Linux than some platforms have.',
    explanation:
      'The kernel follows the platform, and a DSM update hardly changes it. The program may stop with "kernel too old", or use a system call that is not there.',
    check: narrowingFor('kernel'),
  },
  {
    name: 'program-float',
    severity: 'warning',
    summary:
      'An ARM or PowerPC program uses a float convention or instructions that a platform lacks.',
    explanation:
      'It may fail to load, or stop with "Illegal instruction". It works if it is static and asks the CPU before it uses them.',
    check: narrowingFor('float'),
  },
  {
    name: 'module-kernel',
    severity: 'error',
    summary:
      "A kernel module's vermagic names another kernel than a system that may install it has.",
    explanation:
      'insmod refuses it with "Invalid module format". Build one for each platform and kernel, and narrow the oldest and newest DSM to match. It is an error where it suits no system at all.',
    check: (facts) =>
      casesOf(facts, 'module').map(
        ({ hindrance: { binary, need, found }, isCertain, failing }) => ({
          path: payloadMember(binary.path),
          message: `${binary.path} ${need}, but DSM ${failing[0]?.series} has ${found} on ${failing[0]?.platform.name}.`,
          severity: isCertain && failing.length === facts.systems.length ? 'error' : 'warning',
        }),
      ),
  },
]);
