import { MEMBER } from '../../dsm/members';
import { WIZARD_MEMBERS_FOLDER } from '../../dsm/wizard/files';
import { confFilesOf } from '../conf-files';
import { ruleGroup } from '../rule';
import type { Subject } from '../subject';
import { readMembersIn, readTexts, type TextFile } from '../texts';
import { uiFoldersOf } from '../ui-folders';
import { quote } from '../wording';

/** Every text that DSM itself reads or runs. */
async function readFiles(subject: Subject): Promise<TextFile[]> {
  const folders = ['scripts', 'conf', WIZARD_MEMBERS_FOLDER].map((name) =>
    readMembersIn(subject, name),
  );
  const desktop = (await uiFoldersOf(subject)).flatMap(
    ({ config, helpTree, searchEntry, strings }) => {
      return [config, helpTree, searchEntry, ...strings.values()];
    },
  );
  return [
    ...(await Promise.all(folders)).flat(),
    ...(await readTexts(subject, [MEMBER.license])),
    (await confFilesOf(subject)).ports,
    ...desktop,
  ].filter((file) => file !== undefined);
}

const isRun = ({ path, text }: TextFile) => !path.startsWith('conf/') && text.startsWith('#!');

export const encodingRules = ruleGroup('Line ends and encodings', readFiles, [
  {
    name: 'line-ends',
    severity: 'error',
    summary: 'A script has Windows line ends.',
    explanation:
      'Linux looks for an interpreter whose name ends in a carriage return, so the script never runs and the install fails. Scripts of a project are written with LF line ends.',
    check: (files) =>
      files
        .filter((file) => file.hadCarriageReturns && isRun(file))
        .map(({ path, text, firstLineHadCarriageReturn }) => ({
          path,
          line: 1,
          message: firstLineHadCarriageReturn
            ? `${path} has Windows line ends (CRLF): a carriage return follows ${quote(text.split('\n', 1)[0])}.`
            : `${path} has carriage returns, which the shell takes as part of a word.`,
          severity: firstLineHadCarriageReturn ? 'error' : 'warning',
        })),
  },
  {
    name: 'text-encoding',
    severity: 'error',
    summary: 'A file that DSM reads is not plain UTF-8, or starts with a byte-order mark.',
    explanation:
      'A mark hides the #! of a script and the first heading of a port file, and nothing on the NAS reads UTF-16. In other files, accented letters come out wrong.',
    *check(files) {
      for (const file of files) {
        const { path, encoding } = file;
        // A shell passes bytes through, whatever they mean.
        if (encoding === 'utf-8' || (encoding === 'windows-1252' && path.startsWith('scripts/')))
          continue;
        const isMarked = encoding === 'utf-8 with BOM';
        const fails = encoding !== 'windows-1252' && (isRun(file) || path.endsWith('.sc'));
        const fault = isMarked ? 'starts with a byte-order mark (BOM)' : `is saved as ${encoding}`;
        yield {
          path,
          message: `${path} ${fault}. Save it as plain UTF-8.`,
          severity: fails ? 'error' : 'warning',
        };
      }
    },
  },
]);
