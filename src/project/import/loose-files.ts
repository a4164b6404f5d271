import { readBytes, sizeOf, type ContentReader } from '../../base/content';
import { EXECUTABLE_MODE, file, isFile, type Entry } from '../../base/entry';
import { InputError } from '../../base/errors';
import { decodeText, looksBinary } from '../../base/text';
import { splitWords } from '../../dsm/platforms/arch';
import { parseInfo } from '../../dsm/info/info';
import { MEMBER } from '../../dsm/members';
import { LIFECYCLE_SCRIPTS } from '../../dsm/scripts';
import { DSM_MAJORS, dsmKey, NOARCH } from '../../dsm/target';
import { dsmMajorOf } from '../../dsm/versions';
import { settingInFile, withConfFile } from '../conf/import';
import type { Opened } from '../from-files';
import { cpusOf, payloadPath, SHARED_LAYER } from '../layers';
import {
  MAX_TEXT_BYTES,
  SCRIPTS_FOLDER,
  withDocument,
  withFiles,
  withText,
  type Project,
} from '../project';
import { dockerCompose } from '../templates/docker-compose';
import { importWizardFiles, looseWizardName } from '../wizards/import';
import { withInfoValues } from './package-info';
import { TidyLog } from '../tidy-log';
import { logInfoOddities } from './tidy-package';

/** One part of a package that came on its own. */
export interface LooseFile {
  name: string;
  /** The screen that shows it, and the field there. */
  section: string;
  field?: string;
  /** What to call a project that is made of it. */
  projectName?: string;
  apply(project: Project): Opened;
}

const SETTING_SECTIONS = {
  privilege: 'privilege',
  resource: 'resources',
  ports: 'ports',
  PKG_DEPS: 'dependencies',
  PKG_CONX: 'dependencies',
};

/** Replaces the values of the major that the file is for. Another major that is built keeps its own bounds. */
function withInfoFile(project: Project, text: string, name: string): Opened {
  const parsed = parseInfo(text);
  if (parsed.info.size === 0) throw new InputError(`${name} holds no key="value" line.`);
  const log = new TidyLog();
  logInfoOddities(parsed, log);
  const dsm = dsmMajorOf(parsed.info);
  const hasFiles = project.files.size > 0;
  const taken = withDocument(
    withInfoValues(project, new Map([[dsm, parsed.info]])),
    ({ targets }) => {
      for (const major of DSM_MAJORS)
        targets[dsmKey(major)].enabled ||=
          hasFiles && project.document.targets[dsmKey(major)].enabled;
      // Where there are programs, their CPUs decide.
      const arch = parsed.info.get('arch') ?? '';
      if (cpusOf(project.files).length === 0 && splitWords(arch).join() !== NOARCH)
        targets.arch = { ...targets.arch, [NOARCH]: arch };
    },
  );
  return { project: taken, notes: log.notes() };
}

export function isComposeFile(name: string): boolean {
  return /^(docker-)?compose( \(\d+\))?\.ya?ml(\.txt)?$/i.test(name);
}

/** The project's own name, or else that of its first named container. */
function nameInCompose(text: string): string | undefined {
  const valueOf = (key: string) =>
    new RegExp(String.raw`^${key}: +["']?(\w[\w.-]*)["']?(?:\s|$)`, 'm').exec(text)?.[1];
  return valueOf('name') ?? valueOf(' +container_name');
}

function recognise(name: string, text: string, entry: Entry): Omit<LooseFile, 'name'> | undefined {
  const plain = (edit: (project: Project) => Project) => (project: Project) => ({
    project: edit(project),
    notes: [],
  });
  // Browsers number a second download, and editors add a suffix.
  const stem = name.replace(/ \(\d+\)/, '').replace(/\.(txt|sh)$/i, '');
  if (stem.toUpperCase() === MEMBER.info && !text.startsWith('#!'))
    return { section: 'package', apply: (project) => withInfoFile(project, text, name) };

  const setting = settingInFile(stem);
  if (setting)
    return {
      section: SETTING_SECTIONS[setting],
      apply: plain((project) => withConfFile(project, name, text, setting)),
    };

  const script = LIFECYCLE_SCRIPTS.find((known) => known.name === stem.toLowerCase());
  const field = `${SCRIPTS_FOLDER}/${script?.name}`;
  if (script)
    return {
      section: 'scripts',
      field,
      apply: plain((project) => withText(project, field, text, EXECUTABLE_MODE)),
    };

  if (isComposeFile(name) && isFile(entry)) {
    return {
      section: 'resources',
      projectName: nameInCompose(text),
      apply: plain((project) => withComposeFile(project, file(entry.content))),
    };
  }
  const wizard = looseWizardName(name, text);
  return wizard
    ? {
        section: 'wizards',
        apply: (project) => importWizardFiles(project, new Map([[wizard, text]])),
      }
    : undefined;
}

/** The template is shown the compose file alone, so that it moves none of the author's other files. */
function withComposeFile(project: Project, node: ReturnType<typeof file>): Project {
  const made = dockerCompose.apply({
    ...project,
    files: new Map([[payloadPath(SHARED_LAYER, 'compose.yaml'), node]]),
  });
  return withFiles({ ...made, files: project.files }, made.files);
}

/** Undefined unless the entry is a part of a package that has a screen of its own. */
export async function asLooseFile(
  entry: Entry,
  reader: ContentReader,
): Promise<LooseFile | undefined> {
  if (!isFile(entry) || entry.path.includes('/') || sizeOf(entry.content) > MAX_TEXT_BYTES)
    return undefined;
  const bytes = await readBytes(entry.content, reader);
  if (looksBinary(bytes)) return undefined;
  const decoded = decodeText(bytes);
  const known = recognise(entry.path, decoded.text, entry);
  if (!known) return undefined;
  const log = new TidyLog();
  // A compose file becomes payload, which is never re-encoded.
  if (!isComposeFile(entry.path)) log.addDecoding(decoded, entry.path);
  return {
    ...known,
    name: entry.path,
    apply(project) {
      const taken = known.apply(project);
      return { project: taken.project, notes: [...log.notes(), ...taken.notes] };
    },
  };
}

export function withLooseFiles(opened: Opened, files: readonly LooseFile[]): Opened {
  // INFO goes first, as it says which majors the others are for.
  const ordered = files.toSorted(
    (a, b) => Number(b.section === 'package') - Number(a.section === 'package'),
  );
  return ordered.reduce(({ project, notes }, loose) => {
    const taken = loose.apply(project);
    return { project: taken.project, notes: [...notes, ...taken.notes] };
  }, opened);
}
