import { file, subtree, type TreeNode } from '../base/entry';
import type { JsonObject } from '../base/json';
import { joinPath, pathProblem } from '../base/paths';
import {
  HELP_TREE_FILE,
  SEARCH_ENTRY_FILE,
  writeHelpTree,
  writeSearchEntry,
  type HelpNode,
} from '../dsm/desktop/help';
import { ICON_SIZES } from '../dsm/members';
import type { DsmMajor } from '../dsm/target';
import {
  iconPathFor,
  LINKS_GROUP,
  UI_CONFIG_FILE,
  writeUiConfig,
  type UiApp,
} from '../dsm/desktop/ui-config';
import {
  BASE_LANGUAGE,
  isStringKey,
  STRINGS_FOLDER,
  stringsPath,
  writeUiStrings,
} from '../dsm/desktop/ui-strings';
import {
  appIdOf,
  helpPagePath,
  mainAppId,
  NOTIFICATION_SECTION,
  SERVICE_PORT,
  stringLanguages,
  uiFolder,
  WINDOW_IF_POSSIBLE,
} from '../project/desktop/desktop';
import type { ProjectDocument } from '../project/schema/document';
import { displayNameOf } from '../project/project';
import type { Desktop, HelpPage, MenuEntry } from '../project/schema/desktop';
import { servicePort, webProtocolOf } from '../project/service/service';
import type { PlanContext, Planner } from './part';

const OWN_ICON = 'images/icon_{0}.png';

function addressOf(document: ProjectDocument, { port, protocol, url }: MenuEntry) {
  if (port !== SERVICE_PORT) {
    return { url: url || (port ? '/' : `/webman/3rdparty/${document.info.package}/index.html`) };
  }
  return {
    protocol: protocol || (webProtocolOf(document.service) ?? 'http'),
    port: servicePort(document)?.toString(),
    url: url || (document.service?.path ?? '').replace(/^\/*/, '/'),
  };
}

function typeOf({ type, script }: MenuEntry, dsm: DsmMajor): string {
  if (type === WINDOW_IF_POSSIBLE) return dsm === 6 ? 'legacy' : 'url';
  return type || (script ? 'app' : 'url');
}

/** The document's entries as `config` will hold them. */
export function menuApps(document: ProjectDocument, dsm: DsmMajor): UiApp[] {
  const { entries = [], strings = {} } = document.desktop ?? {};
  const notifications = Object.keys(strings).filter((key) =>
    key.startsWith(`${NOTIFICATION_SECTION}:`),
  );
  return entries.map((entry, index) => {
    const { id: _id, script, extra, type: _type, title, icon, preloadTexts, ...given } = entry;
    const preloaded = [
      ...new Set([...(preloadTexts ?? []), ...(index === 0 ? notifications : [])]),
    ];
    const usesStrings = [title, given.desc, ...preloaded].some(
      (text) => text && Object.hasOwn(strings, text),
    );
    const settings = {
      type: typeOf(entry, dsm),
      title: title || displayNameOf(document),
      icon: icon || OWN_ICON,
      ...given,
      ...(!script && addressOf(document, entry)),
      ...(usesStrings && { texts: STRINGS_FOLDER }),
      ...((preloadTexts ?? preloaded.length > 0) && { preloadTexts: preloaded }),
      ...extra,
    };
    return {
      group: script || LINKS_GROUP,
      id: appIdOf(document, entry, index),
      settings: settings as JsonObject,
    };
  });
}

/** The package's icon in every size, for each icon path that the author has no image for. */
function menuIcons(apps: UiApp[], folder: string, { payload, icon }: PlanContext) {
  const templates = apps
    .map(({ settings }) => settings.icon)
    .filter((path) => typeof path === 'string');
  return templates.flatMap((template) => {
    const images = ICON_SIZES.map((size) => [iconPathFor(template, size), icon(size)] as const);
    // Without {0}, all sizes have one path, which the largest takes.
    return images.some(([path]) => payload.has(joinPath(folder, path))) ? [] : images;
  });
}

/** The strings, the help's tree and the search entry. The last two take no plain text, so it becomes strings too. */
function textFiles(document: ProjectDocument, desktop: Desktop): Map<string, string> {
  const strings = new Map(Object.entries(desktop.strings ?? {}));
  function keyFor(text: string): string {
    if (isStringKey(text)) return text;
    const key = `generated:text${strings.size + 1}`;
    strings.set(key, { [BASE_LANGUAGE]: text });
    return key;
  }
  const nodeOf = ({ title, file: content, pages }: HelpPage): HelpNode => ({
    title: keyFor(title),
    content,
    ...(pages?.length && { nodes: pages.map(nodeOf) }),
  });

  const files = new Map<string, string>();
  const { help, keywords = [], entries: [first] = [] } = desktop;
  const app = mainAppId(document);
  if (help) files.set(HELP_TREE_FILE, writeHelpTree({ app, front: nodeOf(help) }));
  if (help || keywords.length > 0) {
    const title = keyFor(first?.title || displayNameOf(document));
    const desc = keyFor(first?.desc || (document.info.description ?? ''));
    files.set(SEARCH_ENTRY_FILE, writeSearchEntry({ app, title, desc, keywords }));
  }
  for (const language of strings.size > 0 ? stringLanguages(desktop) : []) {
    const texts = [...strings].map(
      ([key, text]) => [key, text[language] || (text[BASE_LANGUAGE] ?? '')] as const,
    );
    files.set(stringsPath(language), writeUiStrings(new Map(texts)));
  }
  return files;
}

/** English help stands in wherever a language lacks a page of its own. */
function helpInEveryLanguage(desktop: Desktop, { payload }: PlanContext): [string, TreeNode][] {
  if (!desktop.help) return [];
  const english = [...subtree(payload, helpPagePath(desktop, ''))];
  return stringLanguages(desktop).flatMap((language) =>
    english.map(([name, node]): [string, TreeNode] => [
      helpPagePath(desktop, name, language),
      node,
    ]),
  );
}

export const planDesktop: Planner = (context) => {
  const { document } = context.project;
  const { desktop } = document;
  if (!desktop) return {};
  const folder = uiFolder(desktop);
  const apps = menuApps(document, context.target.dsm);
  const texts = textFiles(document, desktop);
  if (apps.length > 0 || desktop.extraConfig) {
    texts.set(UI_CONFIG_FILE, writeUiConfig({ apps, rest: desktop.extraConfig ?? {} }));
  }
  if (texts.size === 0) return {};

  const payload = new Map(helpInEveryLanguage(desktop, context));
  for (const [name, content] of [...menuIcons(apps, folder, context), ...texts]) {
    const path = joinPath(folder, name);
    if (!pathProblem(path)) payload.set(path, file(content));
  }
  const dsmappname = apps.map(({ id }) => id).join(' ');
  return { info: { dsmuidir: folder, ...(dsmappname && { dsmappname }) }, payload };
};
