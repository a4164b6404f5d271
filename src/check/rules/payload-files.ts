import { EXECUTABLE_MODE, formatMode } from '../../base/entry';
import { baseName, joinPath, parentOf, resolvePath } from '../../base/paths';
import { splitWords } from '../../dsm/platforms/arch';
import { isCpu } from '../../dsm/platforms/cpus';
import { isSystemLibrary } from '../../dsm/platforms/runtimes';
import { NOARCH } from '../../dsm/target';
import { commandName, isExecutable } from '../../project/detect/programs';
import {
  isInDependency,
  surveyPayload,
  type Binary,
  type Survey,
} from '../../project/detect/survey';
import { remedy, ruleGroup, type Problem } from '../rule';
import { findEntry, payloadMember, type Subject } from '../subject';
import { readMembersIn } from '../texts';
import { listed, quote } from '../wording';
import { infoProblem } from './info-problem';

/** Where a package keeps what it means to run. */
const isCommand = (path: string) => /^((usr\/(local\/)?)?s?bin\/)?[^/]+$|\.cgi$/.test(path);

const essential = ({ binaries }: Survey) => binaries.filter(({ isEssential }) => isEssential);

function* foreignPrograms({ runnables, binaries }: Survey, { plan }: Subject): Iterable<Problem> {
  // Batch files mark a release that serves every system, as Java programs often do.
  const servesEverySystem = (path: string) =>
    plan.payload.some(
      (other) => /\.(bat|cmd)$/.test(other.path) && parentOf(other.path) === parentOf(path),
    );
  const stem = (path: string) =>
    commandName(baseName(path).replace(/\.exe$|[-_.](darwin|macos|windows|freebsd)/gi, ''));
  const linuxBuilds = new Set(binaries.map(({ path }) => stem(path)));
  for (const file of runnables) {
    if (file.kind !== 'foreign') continue;
    const { path } = file.entry;
    const isMeantToRun =
      !isInDependency(path) &&
      !linuxBuilds.has(stem(path)) &&
      isCommand(path) &&
      !/\.(dll|dylib|jnilib)$/i.test(path) &&
      !servesEverySystem(path);
    yield {
      path: payloadMember(path),
      message: `${path} is made for ${file.system}. A NAS needs a Linux build.`,
      severity: isMeantToRun ? 'error' : isInDependency(path) ? 'note' : 'warning',
    };
  }
}

/** The payload folders in which the loader looks for a file's libraries. */
function searchedFolders({ path, elf }: Binary): string[] {
  return elf.runPaths.flatMap((folder) => {
    const [, fromOrigin] = /^\$\{?ORIGIN\}?(.*)$/.exec(folder) ?? [];
    if (fromOrigin !== undefined) return resolvePath(`${parentOf(path)}/${fromOrigin}`) ?? [];
    const [, inside] =
      /^\/(?:var\/packages\/[^/]+\/target|volume\d+\/@appstore\/[^/]+)(.*)$/.exec(folder) ?? [];
    return inside === undefined ? [] : (resolvePath(inside) ?? []);
  });
}

async function readFacts(subject: Subject) {
  const texts = [
    ...(await readMembersIn(subject, 'scripts')),
    ...(await readMembersIn(subject, 'conf')),
  ];
  // A link in /usr/local/lib leads the loader to a library as well.
  const setsLibraryPath = texts.some(({ text }) => /LD_LIBRARY_PATH|"lib"/.test(text));
  return { ...(await surveyPayload(subject.plan.payload, subject.reader)), setsLibraryPath };
}

function* unreachableLibraries(
  survey: Awaited<ReturnType<typeof readFacts>>,
  { plan }: Subject,
): Iterable<Problem> {
  const mayBeWrapped =
    survey.setsLibraryPath || survey.runnables.some(({ kind }) => kind === 'script');
  for (const binary of essential(survey)) {
    const { path, elf } = binary;
    const foreign = elf.runPaths.find((folder) => /^\/(home|Users|tmp|build|nix)\//.test(folder));
    if (foreign) {
      const message = `${path} looks for libraries in ${quote(foreign)}, a folder of the machine that built it.`;
      yield { path: payloadMember(path), message };
    }
    if (elf.role !== 'program' || mayBeWrapped) continue;
    const folders = searchedFolders(binary);
    const missed = elf.libraries
      .filter((name) => survey.bundled.has(name) && !isSystemLibrary(name))
      .filter((name) => !folders.some((folder) => findEntry(plan.payload, joinPath(folder, name))));
    if (missed.length === 0) continue;
    const runPath =
      elf.runPaths.length > 0
        ? `its run path is ${quote(elf.runPaths.join(':'))}`
        : 'it has no run path';
    yield {
      path: payloadMember(path),
      message: `${path} will not find the packed ${listed(missed)}: ${runPath}.`,
    };
  }
}

export const payloadFileRules = ruleGroup('Programs and their files', readFacts, [
  {
    name: 'program-foreign',
    severity: 'error',
    summary: 'A program is made for macOS, Windows or a BSD.',
    explanation:
      'DSM is Linux, and cannot run it. It is an error among the commands, and less elsewhere, as it may be there to be downloaded. .NET assemblies are not reported.',
    check: foreignPrograms,
  },
  {
    name: 'program-damaged',
    severity: 'warning',
    summary: 'An ELF file is cut short or contradicts itself.',
    explanation:
      'It will probably crash as it loads, and what it needs cannot be checked. A download may have been interrupted.',
    check: ({ binaries }) =>
      binaries.flatMap(({ path, elf: { damage } }) =>
        damage ? { path: payloadMember(path), message: `${path} ${damage}.` } : [],
      ),
  },
  {
    name: 'program-library',
    severity: 'warning',
    summary: 'A program needs a library that is neither in the package nor part of the C runtime.',
    explanation:
      'It starts only if DSM happens to have that library in that version, which Synology does not promise. Pack the library, or link it statically.',
    check: (survey) =>
      essential(survey).flatMap(({ path, elf }) => {
        const absent = elf.libraries.filter(
          (name) =>
            !survey.bundled.has(baseName(name)) && !isSystemLibrary(name) && !name.includes('musl'),
        );
        const message = `${path} needs ${listed(absent)}, which the package does not hold.`;
        return absent.length > 0 ? { path: payloadMember(path), message } : [];
      }),
  },
  {
    name: 'program-run-path',
    severity: 'warning',
    summary: 'A run path misses the packed libraries, or names a folder of the build machine.',
    explanation:
      "The loader does not look in the package unless it is told to. Link with -Wl,-rpath,'$ORIGIN/../lib', or set LD_LIBRARY_PATH.",
    check: unreachableLibraries,
  },
  {
    name: 'program-mode',
    severity: 'warning',
    summary: 'A program, command or CGI lacks the execute bit.',
    explanation:
      'DSM keeps the modes that the archive has, so running the file fails with "Permission denied".',
    *check({ runnables }) {
      for (const file of runnables) {
        const { path, mode } = file.entry;
        const isRun =
          file.kind === 'elf'
            ? file.elf.role === 'program'
            : file.kind === 'script' && isCommand(path);
        if (!isRun || isExecutable(file.entry)) continue;
        const member = payloadMember(path);
        yield {
          path: member,
          message: `${path} has mode ${formatMode(mode)}, so nobody may run it.`,
          remedy: remedy('Make it executable', {
            kind: 'chmod',
            path: member,
            mode: EXECUTABLE_MODE,
          }),
        };
      }
    },
  },
  {
    name: 'program-line-ends',
    severity: 'warning',
    summary:
      'An executable script in the payload starts with a byte-order mark, or has Windows line ends.',
    explanation:
      'Linux takes the carriage return as part of the interpreter\'s name, and fails with "bad interpreter". Payload files are packed as they are, so save it with LF line ends and no mark.',
    *check({ runnables }) {
      for (const file of runnables) {
        if (file.kind !== 'script' || !isExecutable(file.entry) || isInDependency(file.entry.path))
          continue;
        const { firstLine, entry } = file;
        const fault = firstLine.startsWith('\ufeff')
          ? 'a byte-order mark before'
          : firstLine.endsWith('\r') && 'a carriage return after';
        if (fault)
          yield {
            path: payloadMember(entry.path),
            line: 1,
            message: `${entry.path} has ${fault} ${quote(firstLine.trim())}.`,
          };
      }
    },
  },
  {
    name: 'module-arch',
    severity: 'warning',
    summary: 'A package with a kernel module names a CPU family in arch.',
    explanation:
      'Each platform has a kernel of its own, so Synology asks such packages to name platforms.',
    *check({ binaries }, { info }) {
      const module = binaries.find(({ elf }) => elf.role === 'module');
      const family = splitWords(info.get('arch') || NOARCH).find(
        (name) => isCpu(name) || name === NOARCH,
      );
      if (module && family) {
        yield infoProblem(
          'arch',
          `${module.path} is a kernel module, but arch names the whole family "${family}".`,
        );
      }
    },
  },
]);
