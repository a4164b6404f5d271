import type { Tree } from '../../base/entry';
import { InputError } from '../../base/errors';
import { baseName } from '../../base/paths';
import { decodeText, looksBinary } from '../../base/text';
import { parseIni } from '../../dsm/conf/ini';
import { parseJsonObject } from '../../dsm/json-object';
import { isPortFile } from '../../dsm/conf/ports';
import { dsmKey, type DsmMajor } from '../../dsm/target';
import { layersOf, parseLayer } from '../layers';
import { MEMBERS_FOLDER, textAt, withFiles, withText, type Project } from '../project';
import type { ConfSettings } from '../schema/conf';
import { withSettingFor } from './assign';
import { relatedMajors } from './relations';
import { withSettings, type SettingName } from './settings';

/** The files in conf/ that the forms edit. Each has the name of its setting. */
export const CONF_FILES = ['privilege', 'resource', 'PKG_DEPS', 'PKG_CONX'] as const;
export type ConfFile = (typeof CONF_FILES)[number];

const keptPath = (layer: string, name: ConfFile) => `${MEMBERS_FOLDER}/${layer}/conf/${name}`;

/** The setting that a file of this name holds. Editors add a suffix, and Windows ignores case. */
export function settingInFile(path: string): SettingName | undefined {
  const name = baseName(path).replace(/\.(txt|json|ini)$/i, '');
  if (isPortFile(name)) return 'ports';
  return CONF_FILES.find((known) => known.toLowerCase() === name.toLowerCase());
}

/** Throws an `InputError` that names the line at fault. */
export function parseSetting(name: SettingName, text: string, fileName: string): ConfSettings {
  const isJson = name === 'privilege' || name === 'resource';
  return { [name]: isJson ? parseJsonObject(text, fileName) : parseIni(text, fileName).sections };
}

/**
 * Makes one major say exactly what a package's conf folder does, given its texts by file name. A
 * file that does not parse is kept among the members of `layer`, and gives a note.
 */
export function withConfFiles(
  project: Project,
  dsm: DsmMajor,
  texts: Partial<Record<ConfFile, string>>,
  layer: string = dsmKey(dsm),
): { project: Project; notes: string[] } {
  const notes: string[] = [];
  let result = project;
  for (const name of CONF_FILES) {
    const text = texts[name];
    let settings: ConfSettings = { privilege: null };
    try {
      if (text !== undefined) settings = parseSetting(name, text, `conf/${name}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push(`Kept as it is, because it cannot be read: ${error.message}`);
      result = withText(result, keptPath(layer, name), text ?? '');
    }
    result = withSettingFor(result, name, new Map([[dsm, settings[name]]]));
  }
  return { project: result, notes };
}

/** Far above any real file. */
export const MAX_CONF_BYTES = 1024 * 1024;

export function textOfConfFile(bytes: Uint8Array, fileName: string): string {
  if (bytes.length > MAX_CONF_BYTES) throw new InputError(`${fileName} is larger than 1 MB.`);
  if (looksBinary(bytes)) throw new InputError(`${fileName} is not a text file.`);
  return decodeText(bytes).text;
}

/** Takes a single file in, for every major that supports what it says, in place of what was set. */
export function withConfFile(
  project: Project,
  fileName: string,
  text: string,
  name = settingInFile(fileName),
): Project {
  if (!name) throw new InputError(`${fileName} is none of ${CONF_FILES.join(', ')} or a .sc file.`);
  if (text.trim() === '') throw new InputError(`${fileName} is empty.`);
  return relatedMajors(project.document).reduce(
    (result, dsm) => withSettings(result, dsm, { [name]: undefined }),
    withSettings(project, 'shared', parseSetting(name, text, fileName)),
  );
}

/** A file among the author's members, which is packed in place of the generated one. */
export interface KeptFile {
  path: string;
  layer: string;
  name: ConfFile;
  text: string;
}

export function keptFiles(files: Tree): KeptFile[] {
  return [...layersOf(files, MEMBERS_FOLDER)].flatMap(([layer, members]) =>
    CONF_FILES.filter((name) => members.has(`conf/${name}`)).map((name) => {
      const path = keptPath(layer, name);
      return { path, layer, name, text: textAt(files, path) ?? '' };
    }),
  );
}

/** The majors that a layer's files reach. */
export function majorsOfLayer({ document }: Project, layer: string): readonly DsmMajor[] {
  const dsm = parseLayer(layer)?.dsm;
  return dsm ? [dsm] : relatedMajors(document);
}

/** Moves a kept file that now parses into the settings. */
export function withKeptFileTakenIn(
  project: Project,
  { path, layer, name, text }: KeptFile,
): Project {
  const value = parseSetting(name, text, name)[name];
  const given = new Map(majorsOfLayer(project, layer).map((dsm) => [dsm, value]));
  return withSettingFor(withFiles(project, [[path, undefined]]), name, given);
}
