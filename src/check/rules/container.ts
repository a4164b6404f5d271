import { createHash } from '../../archive/hashes';
import { streamContents } from '../../base/content';
import { isFile } from '../../base/entry';
import { shortened } from '../../base/text';
import { MEMBER } from '../../dsm/members';
import { WIZARD_MEMBERS_FOLDER } from '../../dsm/wizard/files';
import { extractSize } from '../../plan/info';
import type { PackageParts } from '../../project/import/package-parts';
import type { Severity } from '../finding';
import { ruleGroup, type Problem, type RuleDescription, type RuleGroup } from '../rule';
import type { Subject } from '../subject';
import { listed, quote } from '../wording';
import { infoProblem } from './info-problem';

/** Absent for a project, whose packages the designer writes itself. */
type Facts = (PackageParts & { actualChecksum?: string }) | undefined;

async function readFacts({ parts, info, reader }: Subject): Promise<Facts> {
  const payload = parts?.members.findLast(({ path }) => path === MEMBER.payload);
  if (!parts || !info.get('checksum') || !isFile(payload)) return parts;
  const md5 = await createHash('md5');
  for await (const chunk of streamContents([payload.content], reader)) md5.update(chunk);
  return { ...parts, actualChecksum: md5.finish() };
}

type Observation = [applies: unknown, severity: Severity, message: string];

function observed(path: string, observations: Observation[]): Problem[] {
  return observations.flatMap(([applies, severity, message]) =>
    applies ? { path, severity, message } : [],
  );
}

/** These were seen to fail on DSM 7, and have not been tried on DSM 6. */
const refusedBy = ({ dsm }: Subject): Severity => (dsm === 7 ? 'error' : 'warning');

function wrappers(parts: Facts, subject: Subject): Problem[] {
  if (!parts) return [];
  const { name, container, wasWrapped, hadPackedScripts } = parts;
  const { format, entries = [] } = container ?? {};
  const misnamedInfo = !wasWrapped && entries.find(({ path }) => /^info(\.txt)?$/i.test(path));
  return observed(name, [
    [
      format === 'zip',
      'error',
      `${name} is a zip archive. Package Center needs the .spk itself, which is a plain tar.`,
    ],
    [
      format === 'gzip' || format === 'xz',
      refusedBy(subject),
      `${name} is compressed with ${format}, and must be a plain tar.`,
    ],
    [
      wasWrapped,
      'error',
      `The members lie in the folder ${quote(entries[0]?.path.split('/')[0])}, and must be at the top.`,
    ],
    [hadPackedScripts, 'error', '"scripts" is packed as an archive, and must be a folder.'],
    [
      misnamedInfo && !entries.some(({ path }) => path === MEMBER.info),
      'error',
      `${quote(misnamedInfo && misnamedInfo.path)} must be named INFO.`,
    ],
  ]);
}

function headers(parts: Facts, subject: Subject): Problem[] {
  if (!parts?.container) return [];
  const { features, skipped, entries } = parts.container;
  const seen = new Set<string>();
  const repeated = entries.filter(
    ({ path, type }) => type !== 'folder' && (seen.has(path) || !seen.add(path)),
  );
  const unlisted = ['conf', WIZARD_MEMBERS_FOLDER].filter(
    (folder) =>
      entries.some(({ path }) => path.startsWith(`${folder}/`)) &&
      !entries.some(({ path }) => path === folder),
  );
  return observed(parts.name, [
    [
      features.has('pax'),
      refusedBy(subject),
      'The archive has pax headers. Pack it with tar --format=ustar.',
    ],
    [features.has('dot-slash'), 'warning', 'The names of the members start with "./".'],
    [
      repeated.length,
      'warning',
      `The archive holds ${listed(repeated.map(({ path }) => quote(path)))} more than once.`,
    ],
    [
      skipped.length,
      'warning',
      `The archive holds ${listed(skipped.map(quote))}, which is neither file, folder nor link.`,
    ],
    [
      unlisted.length,
      'note',
      `The archive has no entry for the folder ${listed(unlisted.map(quote))}, which package servers look for.`,
    ],
  ]);
}

function* infoLines(parts: Facts): Iterable<Problem> {
  if (!parts) return;
  const { infoText, strayLines, repeatedKeys } = parts;
  const { text, encoding, hadCarriageReturns } = infoText;
  yield* observed(MEMBER.info, [
    [
      encoding.startsWith('utf-16'),
      'error',
      `INFO is saved as ${encoding}. Save it as plain UTF-8.`,
    ],
    [
      encoding === 'windows-1252',
      'warning',
      `INFO is saved as ${encoding}. Save it as plain UTF-8.`,
    ],
    [
      encoding === 'utf-8 with BOM',
      'warning',
      'INFO starts with a byte-order mark (BOM), which hides its first key.',
    ],
    [
      hadCarriageReturns,
      'note',
      'INFO has Windows line ends (CRLF), which DSM has been seen to accept.',
    ],
  ]);
  for (const key of new Set(repeatedKeys))
    yield infoProblem(key, `"${key}" is given more than once.`, { severity: 'warning' });
  for (const { line, text: stray } of strayLines) {
    yield {
      path: MEMBER.info,
      line,
      severity: 'warning',
      message: `${quote(stray)} is not a key="value" line.`,
    };
  }
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim();
    const shown = shortened(line);
    const problems = observed(MEMBER.info, [
      [
        /^\w+\s*=\s*"[^"]*$/.test(line),
        'error',
        `The line ${shown} lacks its closing quote. A value cannot span lines.`,
      ],
      [
        /^\w+="[^"]*"\s*\w+="[^"]*"$/.test(line),
        'error',
        `The line ${shown} holds two keys on one line.`,
      ],
      [
        /^\w+=[^"']*[<> ]/.test(line.replace(/\s+#.*/, '')) || /^\w+\s+=/.test(line),
        'warning',
        `The line ${shown} should be written as key="value".`,
      ],
    ]);
    yield* problems.map((problem) => ({ ...problem, line: index + 1 }));
  }
}

export const UNREADABLE: RuleDescription = {
  name: 'archive-unreadable',
  severity: 'error',
  summary: 'The file is empty, cut short, no archive, or has no INFO.',
  explanation:
    'DSM answers "Invalid file format" (error 263). Only the encrypted packages of Synology itself are an exception.',
};

const readable = ruleGroup('The archive of an .spk', readFacts, [
  {
    name: 'archive-format',
    severity: 'error',
    summary:
      'The .spk is compressed or zipped, or its members are wrapped in a folder or an archive.',
    explanation:
      'DSM takes a plain tar with INFO at its top and scripts as a folder, and answers "Invalid file format" otherwise (errors 263 and 313).',
    check: wrappers,
  },
  {
    name: 'archive-headers',
    severity: 'error',
    summary:
      'The .spk has pax headers, names that start with "./", or repeated or special members.',
    explanation:
      "DSM 7 has refused pax headers, which Python's and macOS's tar write by default. What it does with the rest is not known, and package servers stumble over it.",
    check: headers,
  },
  {
    name: 'payload-archive',
    severity: 'error',
    summary: 'package.tgz is missing, or is not a tar compressed with gzip or xz.',
    explanation: 'DSM cannot install a package without it. Other forms are not known to work.',
    check(parts) {
      const { format, features } = parts?.payloadArchive ?? {};
      return observed(MEMBER.payload, [
        [parts && !format, 'error', 'There is no package.tgz, or it is empty.'],
        [
          format === 'tar' || format === 'zip',
          'warning',
          `package.tgz is a plain ${format} archive.`,
        ],
        [
          features?.has('pax'),
          'note',
          'package.tgz has pax headers. DSM drops the extended attributes in them.',
        ],
      ]);
    },
  },
  {
    name: 'info-syntax',
    severity: 'error',
    summary: 'INFO is not one key="value" on each line, in UTF-8.',
    explanation:
      'DSM reads it line by line, so a broken line loses its key or swallows the next one.',
    check: infoLines,
  },
  {
    name: 'checksum',
    severity: 'error',
    summary: "INFO's checksum is not the MD5 of package.tgz.",
    explanation:
      'DSM 7 stops the install. The sum is taken over the compressed file, and package servers want it in lower case.',
    *check(parts, { info }) {
      const [stated = '', actual] = [info.get('checksum'), parts?.actualChecksum];
      if (!actual || stated === actual) return;
      const severity = stated.toLowerCase() === actual ? 'warning' : 'error';
      yield infoProblem(
        'checksum',
        `The checksum is ${quote(stated)}, but package.tgz has the MD5 ${actual}.`,
        { severity },
      );
    },
  },
  {
    name: 'extractsize',
    severity: 'warning',
    summary: 'extractsize is not a number of kilobytes.',
    explanation:
      'Up to DSM 5.2 it was bytes. DSM 6 and 7 read kilobytes, and refuse the install where that much room is not free.',
    *check(parts, { info, plan }) {
      const stated = info.get('extractsize');
      if (!parts || !stated) return;
      const needed = extractSize(plan.payload);
      if (/^\d+$/.test(stated) && Number(stated) < needed * 50) return;
      const message = `extractsize is ${quote(stated)}, but the files need about ${needed} kilobytes.`;
      yield infoProblem('extractsize', message);
    },
  },
]);

/** With an unreadable file there is no plan to run a rule over, so `checkPackageFile` reports that one. */
export const containerRules: RuleGroup = { ...readable, rules: [UNREADABLE, ...readable.rules] };
