import { formatSize } from '../../base/bytes';
import { readBytes, sizeOf, sliceContent } from '../../base/content';
import { EXECUTABLE_MODE, formatMode, isFile } from '../../base/entry';
import { baseName, isDesktopJunk, isJunk, parentOf, resolvePath } from '../../base/paths';
import { asObject, asText, objectsIn } from '../../dsm/json-object';
import { LARGE_ICON_SIZE, MAX_LICENSE_BYTES, MEMBER, SMALL_ICON_SIZE } from '../../dsm/members';
import { isRunByDsm, LIFECYCLE_SCRIPTS, REQUIRED_SCRIPTS } from '../../dsm/scripts';
import { PNG_HEADER_BYTES, pngDimensions } from '../../image/png';
import { isExecutable } from '../../project/detect/programs';
import { confFilesOf } from '../conf-files';
import { remedy, ruleGroup, type Problem } from '../rule';
import { findEntry, findInPayload, payloadMember, type Subject } from '../subject';
import { readMembersIn, type TextFile } from '../texts';
import { quote } from '../wording';

async function readFacts(subject: Subject) {
  const { plan, dsm, reader } = subject;
  const wanted = { [MEMBER.smallIcon]: SMALL_ICON_SIZE[dsm], [MEMBER.largeIcon]: LARGE_ICON_SIZE };
  const icons = Object.entries(wanted).map(async ([path, size]) => {
    const entry = findEntry(plan.members, path);
    const head = isFile(entry)
      ? await readBytes(sliceContent(entry.content, 0, PNG_HEADER_BYTES), reader)
      : undefined;
    return { path, size, isPacked: !!head, actual: head && pngDimensions(head) };
  });
  return {
    icons: await Promise.all(icons),
    scripts: await readMembersIn(subject, 'scripts'),
    privilege: (await confFilesOf(subject)).privilege,
  };
}

const removal = (path: string) => remedy('Remove it', { kind: 'remove', path });

function* missingScripts({ plan: { members } }: Subject): Iterable<Problem> {
  if (isFile(findEntry(members, 'scripts'))) {
    yield { path: 'scripts', message: '"scripts" is packed as a file, and must be a folder.' };
    return;
  }
  for (const name of REQUIRED_SCRIPTS.filter(
    (script) => !findEntry(members, `scripts/${script}`),
  )) {
    const loss = name.endsWith('upgrade') ? ', so DSM may refuse upgrades' : '';
    const severity = name === 'start-stop-status' ? 'error' : 'warning';
    yield { path: `scripts/${name}`, message: `The script "${name}" is missing${loss}.`, severity };
  }
}

function* unusedScripts(
  scripts: TextFile[],
  { plan: { members }, info }: Subject,
): Iterable<Problem> {
  const replaces =
    info.get('install_replace_packages') && info.get('use_deprecated_replace_mechanism') !== 'yes';
  for (const { path } of members.filter((entry) => parentOf(entry.path) === 'scripts')) {
    const name = baseName(path);
    const stem = name
      .toLowerCase()
      .replace(/\.(sh|txt)$/, '')
      .replaceAll('_', '-')
      .replace(/install$/, 'inst');
    const meant = LIFECYCLE_SCRIPTS.find((script) => script.name === stem);
    if (meant?.name === name && meant.optional && !replaces) {
      yield {
        path,
        message: `"${name}" runs only when install_replace_packages replaces a package in the new way.`,
        severity: 'note',
      };
    } else if (
      meant &&
      meant.name !== name &&
      !scripts.some((other) => other.path !== path && other.text.includes(name))
    ) {
      const cure = remedy(`Rename it to ${meant.name}`, { kind: 'rename', path, name: meant.name });
      yield {
        path,
        message: `DSM never runs "${name}". It looks for "${meant.name}".`,
        remedy: cure,
      };
    }
  }
}

function* junk({ plan, dsm }: Subject): Iterable<Problem> {
  const isOutermost = (path: string) => !isJunk(parentOf(path));
  for (const { path } of plan.members.filter(
    (entry) => isJunk(entry.path) && isOutermost(entry.path),
  )) {
    const isRefused = dsm === 7 && baseName(path).startsWith('._');
    const message = `"${path}" was left behind by a file manager or an editor.`;
    yield { path, message, severity: isRefused ? 'error' : 'warning' };
  }
  for (const { path } of plan.payload.filter(
    (entry) => isDesktopJunk(entry.path) && isOutermost(entry.path),
  )) {
    const message = `"${path}" was left behind by a file manager.`;
    yield {
      path: payloadMember(path),
      message,
      severity: 'note',
      remedy: removal(payloadMember(path)),
    };
  }
}

export const memberRules = ruleGroup('Members and payload', readFacts, [
  {
    name: 'script-missing',
    severity: 'error',
    summary: 'One of the seven scripts is missing, or scripts is not a folder.',
    explanation:
      'Without start-stop-status, or with scripts packed as a file, DSM refuses the package (errors 261 and 313). Without preupgrade and postupgrade it has refused upgrades.',
    check: (_facts, subject) => missingScripts(subject),
  },
  {
    name: 'script-unused',
    severity: 'warning',
    summary: 'A script has nearly the name that DSM looks for, or can never be called.',
    explanation: 'DSM runs scripts by their exact names, which have no extension.',
    check: ({ scripts }, subject) => unusedScripts(scripts, subject),
  },
  {
    name: 'script-mode',
    severity: 'warning',
    summary: 'A script that DSM runs lacks the execute bit.',
    explanation:
      'Synology asks for executable scripts, and a wizard script without the bit has failed.',
    *check(_facts, { plan }) {
      for (const entry of plan.members.filter(isFile)) {
        if (!isRunByDsm(entry.path) || isExecutable(entry)) continue;
        yield {
          path: entry.path,
          message: `${entry.path} has mode ${formatMode(entry.mode)}, and should have ${formatMode(EXECUTABLE_MODE)}.`,
        };
      }
    },
  },
  {
    name: 'icon-missing',
    severity: 'warning',
    summary: 'An icon is missing, or its name is not in capitals.',
    explanation:
      "Package Center shows a default icon instead. Synology's guide for DSM 7 lists both sizes as required.",
    *check({ icons }, { plan, info, dsm }) {
      for (const { path, isPacked } of icons) {
        const inlineKey = path === MEMBER.smallIcon ? 'package_icon' : 'package_icon_256';
        if (isPacked || (dsm === 6 && info.get(inlineKey))) continue;
        const miscased = plan.members.find((entry) => entry.path.toUpperCase() === path)?.path;
        yield miscased
          ? { path: miscased, message: `"${miscased}" must be named ${path}, all in capitals.` }
          : { path, message: `There is no ${path}.` };
      }
    },
  },
  {
    name: 'icon-size',
    severity: 'warning',
    summary: 'An icon is not a PNG of the size that this DSM asks for.',
    explanation:
      'The small icon has 72 pixels on DSM 6 and 64 on DSM 7; the large one has 256. DSM scales other sizes, which blurs them.',
    *check({ icons }) {
      for (const { path, size, isPacked, actual } of icons) {
        if (!isPacked || (actual?.width === size && actual.height === size)) continue;
        const found = actual ? `is ${actual.width} × ${actual.height} pixels` : 'is not a PNG';
        yield { path, message: `${path} ${found}, and should be ${size} × ${size}.` };
      }
    },
  },
  {
    name: 'license-size',
    severity: 'error',
    summary: 'The licence is 1 MB or larger.',
    explanation:
      'DSM takes only a licence that is smaller than 1 MB. Between a million bytes and 1 MiB it is a warning, as the guide does not say which it means.',
    *check(_facts, { plan }) {
      const license = findEntry(plan.members, MEMBER.license);
      const size = isFile(license) ? sizeOf(license.content) : 0;
      if (size <= MAX_LICENSE_BYTES) return;
      yield {
        path: MEMBER.license,
        message: `The licence is ${formatSize(size)} long.`,
        severity: size < 2 ** 20 ? 'warning' : 'error',
      };
    },
  },
  {
    name: 'stray-file',
    severity: 'error',
    summary: 'The package holds what a file manager or an editor left behind.',
    explanation:
      'DSM 7 refuses a package with macOS "._" files among its members. Other litter only wastes room, but a signature must cover it too.',
    check: (_facts, subject) => junk(subject),
  },
  {
    name: 'payload-layout',
    severity: 'warning',
    summary: 'The payload is empty, or wrapped in a folder named target or package.',
    explanation:
      "The top of package.tgz becomes the package's own folder, so wrapped files end up one level too deep. Whether DSM installs an empty payload is not known.",
    *check(_facts, { plan: { payload } }) {
      const top = payload[0]?.path;
      if (top === undefined)
        yield { path: MEMBER.payload, message: 'The package holds no files.', severity: 'note' };
      else if (
        ['target', 'package'].includes(top) &&
        payload.slice(1).every(({ path }) => path.startsWith(`${top}/`))
      ) {
        yield { path: payloadMember(top), message: `All files lie in the folder "${top}".` };
      }
    },
  },
  {
    name: 'broken-link',
    severity: 'warning',
    summary: 'A relative link in the payload leads nowhere, or an outer member is a link.',
    explanation:
      'The link dangles on the NAS, unless a script makes its target. What DSM does with links among the outer members is not known.',
    *check(_facts, subject) {
      const { members, payload } = subject.plan;
      for (const { path } of members.filter(({ type }) => type === 'link'))
        yield { path, message: `"${path}" is a link.` };
      for (const entry of payload) {
        if (entry.type !== 'link' || entry.target.startsWith('/')) continue;
        const destination = resolvePath(`${parentOf(entry.path)}/${entry.target}`);
        if (destination === undefined || findInPayload(subject, destination)) continue;
        yield {
          path: payloadMember(entry.path),
          message: `${entry.path} leads to ${quote(entry.target)}, which is not in the package.`,
        };
      }
    },
  },
  {
    name: 'setuid-cleared',
    severity: 'warning',
    summary: 'A payload file has the setuid or setgid bit.',
    explanation:
      'With a privilege file, DSM clears both bits as it installs. Only a tool entry there can set a mode afterwards.',
    *check({ privilege }, { plan }) {
      const tools = objectsIn(asObject(privilege?.value).tool).map(({ relpath }) =>
        resolvePath(asText(relpath) ?? ''),
      );
      for (const entry of privilege ? plan.payload : []) {
        if (!isFile(entry) || !(entry.mode & 0o6000) || tools.includes(entry.path)) continue;
        yield {
          path: payloadMember(entry.path),
          message: `${entry.path} has mode ${formatMode(entry.mode)}, which will not last.`,
        };
      }
    },
  },
]);
