import { isJsonObject, type JsonObject } from '../base/json';
import { isInside, joinPath, resolvePath } from '../base/paths';
import { splitWords } from '../dsm/platforms/arch';
import { HELP_TREE_FILE, SEARCH_ENTRY_FILE } from '../dsm/desktop/help';
import { asObject } from '../dsm/json-object';
import { LANGUAGES } from '../dsm/languages';
import { UI_CONFIG_FILE } from '../dsm/desktop/ui-config';
import { readUiStrings, stringsPath, type UiStrings } from '../dsm/desktop/ui-strings';
import { asJsonFile, parsed, type JsonFile, type Parsed } from './parsed-file';
import { oncePer, payloadMember, type Subject } from './subject';
import { readText, readTexts, type TextFile } from './texts';

/** One entry of `config`, however incomplete. */
export interface ConfigEntry {
  config: JsonFile;
  group: string;
  id: string;
  settings: JsonObject;
}

/** A payload folder that `dsmuidir` has DSM serve. */
export interface UiFolder {
  path: string;
  /** Its name under /webman/3rdparty. */
  link: string;
  config?: JsonFile;
  entries: ConfigEntry[];
  /** By language. */
  strings: Map<string, Parsed<UiStrings>>;
  helpTree?: JsonFile;
  searchEntry?: JsonFile;
  cgiScripts: TextFile[];
}

function entriesOf(config: JsonFile): ConfigEntry[] {
  return Object.entries(config.value ?? {}).flatMap(([group, members]) =>
    Object.entries(asObject(members)).flatMap(([id, settings]) =>
      isJsonObject(settings) ? { config, group, id, settings } : [],
    ),
  );
}

async function readUiFolder(subject: Subject, path: string, link: string): Promise<UiFolder> {
  const member = (name: string) => payloadMember(joinPath(path, name));
  const readJson = async (name: string) =>
    (await readTexts(subject, [member(name)])).map(asJsonFile)[0];
  const strings: UiFolder['strings'] = new Map();
  for (const { code } of LANGUAGES) {
    const file = await readText(subject, member(stringsPath(code)));
    if (file) strings.set(code, parsed(file, readUiStrings));
  }
  const cgis = subject.plan.payload.filter(
    (entry) => entry.path.endsWith('.cgi') && (!path || isInside(entry.path, path)),
  );
  const config = await readJson(UI_CONFIG_FILE);
  return {
    path,
    link,
    config,
    entries: config ? entriesOf(config) : [],
    strings,
    helpTree: await readJson(HELP_TREE_FILE),
    searchEntry: await readJson(SEARCH_ENTRY_FILE),
    cgiScripts: await readTexts(
      subject,
      cgis.map((entry) => payloadMember(entry.path)),
    ),
  };
}

/** `dsmuidir` is one folder, or pairs such as `One:ui/a Two:ui/b`. */
export const uiFoldersOf = oncePer((subject: Subject): Promise<UiFolder[]> => {
  const value = subject.info.get('dsmuidir')?.trim() ?? '';
  const named = value.includes(':') ? splitWords(value) : [value].filter(Boolean);
  return Promise.all(
    named.map((pair) => {
      const [, link = subject.info.get('package') ?? '', folder = ''] =
        /^(?:([^:]*):)?(.*)$/s.exec(pair) ?? [];
      return readUiFolder(subject, resolvePath(folder) ?? folder, link);
    }),
  );
});
