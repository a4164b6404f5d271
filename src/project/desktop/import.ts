import { readBytes, sizeOf, type ContentReader } from '../../base/content';
import { isFile, type FileNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JsonObject } from '../../base/json';
import { joinPath } from '../../base/paths';
import { decodeText } from '../../base/text';
import { HELP_TREE_FILE, readHelpTree, type HelpNode } from '../../dsm/desktop/help';
import { LANGUAGES } from '../../dsm/languages';
import { LINKS_GROUP, readUiConfig, UI_CONFIG_FILE, type UiApp } from '../../dsm/desktop/ui-config';
import { readUiStrings, stringsPath } from '../../dsm/desktop/ui-strings';
import { mainAppId, SERVICE_PORT, uiFolder, WINDOW_IF_POSSIBLE } from './desktop';
import type { ProjectDocument } from '../schema/document';
import { layersOf, payloadPath } from '../layers';
import { withDocument, withFiles, type Project } from '../project';
import { menuEntrySchema, type Desktop, type HelpPage, type MenuEntry } from '../schema/desktop';

const MAX_TEXT_BYTES = 4_000_000;

const { id: _id, script: _script, extra: _extra, ...DSM_KEYS } = menuEntrySchema.shape;
const SCHEMA_BY_KEY = new Map(Object.entries(DSM_KEYS));

function entryOf({ group, id, settings }: UiApp): MenuEntry {
  const isKnown = ([key, value]: [string, unknown]) =>
    SCHEMA_BY_KEY.get(key)?.safeParse(value).success &&
    !(key === 'port' && value === SERVICE_PORT) &&
    !(key === 'type' && value === WINDOW_IF_POSSIBLE);
  const pairs = Object.entries(settings);
  const extra: JsonObject = Object.fromEntries(pairs.filter((pair) => !isKnown(pair)));
  return {
    id,
    ...(group !== LINKS_GROUP && { script: group }),
    ...Object.fromEntries(pairs.filter(isKnown)),
    ...(Object.keys(extra).length > 0 && { extra }),
  };
}

/** A `config` file as the document holds it. */
function menuOf(text: string, fileName: string): Pick<Desktop, 'entries' | 'extraConfig'> {
  const { apps, rest } = readUiConfig(text, fileName);
  const needsRest = apps.length === 0 || Object.keys(rest).length > 0;
  return { entries: apps.map(entryOf), ...(needsRest && { extraConfig: rest }) };
}

/** The UI folder in force: the author's own `dsmuidir` wins, and of several the first counts. */
export function linkedUiFolder({ info, targets, desktop }: ProjectDocument): string {
  const dsmuidir = info.dsmuidir ?? targets.dsm7.info.dsmuidir ?? targets.dsm6.info.dsmuidir;
  const first = dsmuidir
    ?.trim()
    .split(' ')[0]
    ?.replace(/^.*:|^\.?\/|\/+$/g, '');
  return first || uiFolder(desktop);
}

/** Every layer's copy of a file in the UI folder, by its path in the project. */
export function uiFileCopies({ document, files }: Project, name: string): Map<string, FileNode> {
  const path = joinPath(linkedUiFolder(document), name);
  return new Map(
    [...layersOf(files)].flatMap(([layer, tree]) => {
      const node = tree.get(path);
      return isFile(node) ? [[payloadPath(layer, path), node] as const] : [];
    }),
  );
}

async function decoded({ content }: FileNode, name: string, reader: ContentReader) {
  if (sizeOf(content) > MAX_TEXT_BYTES) throw new InputError(`${name} is too large to show.`);
  return decodeText(await readBytes(content, reader));
}

export async function readUiText(
  node: FileNode,
  name: string,
  reader: ContentReader,
): Promise<string> {
  return (await decoded(node, name, reader)).text;
}

const pageOf = ({ title, content, nodes }: HelpNode): HelpPage => ({
  title,
  file: content,
  ...(nodes?.length && { pages: nodes.map(pageOf) }),
});

/**
 * Moves the payload's `config`, strings and help tree into the document. A `config` that cannot be
 * read is an error; any other such file stays in the payload, with a note.
 */
export async function takeUiIntoForms(
  before: Project,
  reader: ContentReader,
): Promise<{ project: Project; notes: string[] }> {
  const notes: string[] = [];
  const taken: string[] = [];
  const folder = linkedUiFolder(before.document);
  const desktop: Desktop = { ...before.document.desktop, ...(folder !== uiFolder() && { folder }) };

  async function take(name: string, use: (text: string, path: string) => void): Promise<void> {
    const path = joinPath(folder, name);
    const copies = uiFileCopies(before, name);
    const [first, ...others] = await Promise.all(
      [...copies.values()].map((node) => decoded(node, path, reader)),
    );
    if (!first) return;
    if (others.some(({ text }) => text !== first.text)) {
      throw new InputError(`${path} differs from build to build, and the forms hold only one`);
    }
    use(first.text, path);
    if (first.encoding === 'windows-1252') {
      notes.push(
        `${path} is not UTF-8, and was read as Western European. If its letters look wrong, undo, and save it as UTF-8.`,
      );
    }
    taken.push(...copies.keys());
  }
  const leave = (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    notes.push(`${error.message}. It stays among your files.`);
  };

  await take(UI_CONFIG_FILE, (text, path) => {
    delete desktop.extraConfig;
    Object.assign(desktop, menuOf(text, path));
  });
  for (const { code } of LANGUAGES) {
    await take(stringsPath(code), (text, path) => {
      const strings = { ...desktop.strings };
      for (const [key, value] of readUiStrings(text, path))
        strings[key] = { ...strings[key], [code]: value };
      desktop.strings = strings;
    }).catch(leave);
  }
  await take(HELP_TREE_FILE, (text, path) => {
    const { app, front } = readHelpTree(text, path);
    if (app !== mainAppId({ ...before.document, desktop })) {
      throw new InputError(`${path} belongs to ${app}, which is not the first menu entry`);
    }
    desktop.help = pageOf(front);
  }).catch(leave);

  const project = withDocument(
    withFiles(
      before,
      taken.map((path) => [path, undefined]),
    ),
    (document) => {
      document.desktop = desktop;
      // What the planner would write anyway is dropped, so that it follows later edits.
      const ids = desktop.entries?.map(({ id }) => id).join(' ');
      if (document.info.dsmuidir === folder) delete document.info.dsmuidir;
      if (ids && document.info.dsmappname === ids) delete document.info.dsmappname;
    },
  );
  return { project, notes };
}
