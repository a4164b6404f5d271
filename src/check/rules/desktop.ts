import type { Json, JsonObject } from '../../base/json';
import { joinPath } from '../../base/paths';
import { splitWords } from '../../dsm/platforms/arch';
import { HELP_FOLDER } from '../../dsm/desktop/help';
import { asText, objectsIn } from '../../dsm/json-object';
import { ICON_SIZES } from '../../dsm/members';
import type { Location } from '../../dsm/shapes/shapes';
import { iconPathFor, LINKS_GROUP } from '../../dsm/desktop/ui-config';
import { BASE_LANGUAGE, isStringKey, stringsPath } from '../../dsm/desktop/ui-strings';
import { inJson, jsonSyntaxProblems, type JsonFile } from '../parsed-file';
import { ruleGroup, type Problem } from '../rule';
import { findInPayload, pathInPayload, type Subject } from '../subject';
import { uiFoldersOf, type ConfigEntry, type UiFolder } from '../ui-folders';
import { listed, quote } from '../wording';
import { infoProblem } from './info-problem';

const inEachFolder =
  (check: (folder: UiFolder, subject: Subject) => Iterable<Problem>) =>
  (folders: UiFolder[], subject: Subject) =>
    folders.flatMap((folder) => [...check(folder, subject)]);

function* entryProblems(
  { config, group, id, settings }: ConfigEntry,
  { dsm }: Subject,
): Iterable<Problem> {
  const report = (key: string, fault: string) =>
    inJson(config, [group, id, key], `The menu entry "${id}" ${fault}.`);
  const { type, port, protocol, allUsers } = settings;
  const isLink = group === LINKS_GROUP;
  const required = isLink
    ? ['type', 'title', 'icon', 'url']
    : type === 'app'
      ? ['title', 'icon']
      : [];
  for (const key of required) if (!asText(settings[key])) yield report(key, `has no "${key}"`);
  if (isLink && type && type !== 'url' && type !== 'legacy')
    yield report('type', `has the unknown type ${quote(type)}`);
  if (type === 'legacy' && dsm === 7)
    yield report('type', 'has the type "legacy", which DSM 7.2 no longer opens in a window');
  else if (type === 'legacy' && port)
    yield report('port', `opens port ${quote(port)} in a frame, which DSM's page forbids`);
  if (port && !/^\d+$/.test(asText(port) ?? ''))
    yield report('port', `has the port ${quote(port)}, which must be digits in double quotes`);
  if (protocol && protocol !== 'http' && protocol !== 'https')
    yield report('protocol', `has the unknown protocol ${quote(protocol)}`);
  if (allUsers !== undefined && typeof allUsers !== 'boolean')
    yield report('allUsers', `has allUsers ${quote(allUsers)}, which must be true or false`);
}

/** The front page of the help and all below it. */
function* helpNodes(
  node: JsonObject | undefined,
  at: Location = [],
): Generator<{ node: JsonObject; at: Location }> {
  if (!node) return;
  yield { node, at };
  const key = at.length === 0 ? 'toc' : 'nodes';
  for (const [index, child] of objectsIn(node[key]).entries())
    yield* helpNodes(child, [...at, key, index]);
}

function* missingFiles(
  { path, link, entries, helpTree }: UiFolder,
  subject: Subject,
): Iterable<Problem> {
  const lacks = (name: string) => !findInPayload(subject, joinPath(path, name));
  const absent = (name: string) => `"${joinPath(path, name)}" is not in the package.`;
  for (const { config, group, id, settings } of entries) {
    const { icon, url, port } = settings;
    if (group !== LINKS_GROUP && lacks(group))
      yield inJson(config, [group], `The script ${absent(group)}`);
    if (typeof icon === 'string' && icon !== '' && !/^(\/|https?:)/.test(icon)) {
      const sizes = ICON_SIZES.filter((size) => lacks(iconPathFor(icon, size)));
      const message =
        sizes.length === ICON_SIZES.length
          ? `The icon ${absent(icon)}`
          : `The icon "${icon}" lacks the sizes ${listed(sizes.map(String), 7)}.`;
      if (sizes.length > 0) yield inJson(config, [group, id, 'icon'], message);
    }
    const [, folder, page] =
      /^\/?(?:webman\/)?3rdparty\/([^/]+)\/([^?#]*)/.exec(asText(url) ?? '') ?? [];
    if (!port && folder === link && page && lacks(page))
      yield inJson(config, [group, id, 'url'], `The page ${absent(page)}`);
  }
  for (const { node, at } of helpNodes(helpTree?.value)) {
    const page = joinPath(
      asText(helpTree?.value?.helpset) ?? HELP_FOLDER,
      BASE_LANGUAGE,
      asText(node.content) ?? '',
    );
    if (!helpTree) continue;
    if (!node.title || !node.content)
      yield inJson(helpTree, at, 'A help page needs both a "title" and a "content".');
    else if (lacks(page))
      yield inJson(helpTree, [...at, 'content'], `The help page ${absent(page)}`);
  }
}

function* stringReferences({
  entries,
  helpTree,
  searchEntry,
}: UiFolder): Generator<[JsonFile, Location, Json | undefined]> {
  for (const { config, group, id, settings } of entries) {
    for (const key of ['title', 'desc']) yield [config, [group, id, key], settings[key]];
    const preloaded = Array.isArray(settings.preloadTexts) ? settings.preloadTexts : [];
    for (const text of preloaded) yield [config, [group, id, 'preloadTexts'], text];
  }
  for (const { node, at } of helpNodes(helpTree?.value))
    if (helpTree) yield [helpTree, [...at, 'title'], node.title];
  for (const key of ['title', 'desc'])
    if (searchEntry) yield [searchEntry, [key], searchEntry.value?.[key]];
}

function* undefinedStrings(folder: UiFolder): Iterable<Problem> {
  const base = folder.strings.get(BASE_LANGUAGE);
  for (const { fault } of folder.strings.values()) if (fault) yield fault;
  if (base?.fault) return;
  for (const [file, at, text] of stringReferences(folder)) {
    if (typeof text !== 'string' || !isStringKey(text) || base?.value?.has(text)) continue;
    yield inJson(file, at, `"${text}" is not defined in ${stringsPath(BASE_LANGUAGE)}.`);
  }
}

function* untranslatedStrings({ strings }: UiFolder): Iterable<Problem> {
  const base = strings.get(BASE_LANGUAGE);
  for (const [language, { path, value }] of strings) {
    if (!base) {
      yield {
        path,
        message: `There are texts for "${language}", but none for "${BASE_LANGUAGE}".`,
      };
      return;
    }
    const lacking = [...(base.value?.keys() ?? [])].filter((key) => value && !value.has(key));
    if (lacking.length > 0)
      yield { path, message: `The texts for "${language}" lack ${listed(lacking.map(quote))}.` };
  }
}

export const desktopRules = ruleGroup('Desktop', uiFoldersOf, [
  {
    name: 'menu-syntax',
    severity: 'error',
    summary: "The desktop folder's config, helptoc.conf or index.conf is not valid JSON.",
    explanation:
      'DSM says nothing, and the icon never appears in the main menu. A broken help or search file gives a warning.',
    check: inEachFolder(({ config, helpTree, searchEntry }) => [
      ...jsonSyntaxProblems(config),
      ...[helpTree, searchEntry]
        .flatMap(jsonSyntaxProblems)
        .map((problem): Problem => ({ ...problem, severity: 'warning' })),
    ]),
  },
  {
    name: 'menu-entry',
    severity: 'warning',
    summary: 'A main-menu entry lacks a setting, or has one that this DSM does not take.',
    explanation: 'The icon is missing from the menu, or opens an empty window.',
    check: inEachFolder(({ entries }, subject) =>
      entries.flatMap((entry) => [...entryProblems(entry, subject)]),
    ),
  },
  {
    name: 'menu-file',
    severity: 'warning',
    summary: 'An icon, page, script or help page that the desktop refers to is not in the package.',
    explanation:
      'DSM shows a blank icon or an error page. It asks for icons in seven sizes, from 16 to 256 pixels.',
    check: inEachFolder(missingFiles),
  },
  {
    name: 'menu-app-id',
    severity: 'warning',
    summary: "INFO names an app that the desktop folder's config does not define.",
    explanation: "Package Center's Open button then has nothing to launch.",
    *check(folders, { info }) {
      const ids = folders.flatMap(({ entries }) => entries.map(({ id }) => id));
      for (const key of ids.length > 0 ? ['dsmappname', 'dsmapplaunchname'] : []) {
        const unknown = splitWords(info.get(key)).find((id) => !ids.includes(id));
        if (unknown)
          yield infoProblem(
            key,
            `${key} names "${unknown}", but config defines ${listed(ids.map(quote))}.`,
          );
      }
    },
  },
  {
    name: 'string-undefined',
    severity: 'warning',
    summary: 'A section:key is not among the English strings, or a strings file does not parse.',
    explanation: 'DSM shows an empty title, or the key itself.',
    check: inEachFolder(undefinedStrings),
  },
  {
    name: 'string-translation',
    severity: 'warning',
    summary: 'A language lacks some of the English strings, or there are no English ones.',
    explanation: 'Which language DSM falls back on, if any, is not documented.',
    check: inEachFolder(untranslatedStrings),
  },
  {
    name: 'cgi-login',
    severity: 'warning',
    summary: 'A CGI script in the desktop folder does not check the DSM login.',
    explanation:
      "DSM lets anyone on the network call it, logged in or not. The script must run authenticate.cgi itself; allUsers only hides the menu's icon.",
    check: inEachFolder(({ cgiScripts }) =>
      cgiScripts
        .filter(({ text }) => !text.includes('authenticate.cgi'))
        .map(({ path }) => ({
          path,
          message: `${pathInPayload(path)} never runs authenticate.cgi.`,
        })),
    ),
  },
]);
