import type { JsonObject } from '../../base/json';
import { joinPath } from '../../base/paths';
import { HELP_FOLDER, HELP_TREE_FILE, SEARCH_ENTRY_FILE } from '../../dsm/desktop/help';
import { BASE_LANGUAGE, isStringKey } from '../../dsm/desktop/ui-strings';
import type { ProjectDocument } from '../schema/document';
import type { Desktop, HelpPage, MenuEntry } from '../schema/desktop';

/** As an entry's port, this follows the service. */
export const SERVICE_PORT = '$PORT';

/** As an entry's type: a DSM window where frames work, and a browser tab on DSM 7, where they do not. */
export const WINDOW_IF_POSSIBLE = 'window';
/** The strings of this section are always preloaded, as a notification needs them while the app is closed. */
export const NOTIFICATION_SECTION = 'notification';

export function uiFolder({ folder }: Desktop = {}): string {
  return folder || 'ui';
}

/** DSM's ids are dotted JavaScript names, and must differ from those of every other package. */
export function appIdOf({ info }: ProjectDocument, entry: MenuEntry = {}, index = 0): string {
  const name = (info.package ?? '').replace(/\W/g, '_').replace(/^\d/, '_$&');
  return entry.id || `SYNO.SDS._ThirdParty.App.${name}${index > 0 ? `.Entry${index + 1}` : ''}`;
}

/** The id that Open, help and notifications belong to. */
export function mainAppId(document: ProjectDocument): string {
  return appIdOf(document, document.desktop?.entries?.[0]);
}

/** The workers that put the app and its help into DSM's search. */
export function desktopWorkers({ desktop }: ProjectDocument): JsonObject {
  const index = (conf: string, database: string) => ({
    'conf-relpath': joinPath(uiFolder(desktop), conf),
    'db-relpath': `indexdb/${database}`,
  });
  if (!desktop?.help && !desktop?.keywords?.length) return {};
  return {
    indexdb: {
      'app-index': index(SEARCH_ENTRY_FILE, 'appindexdb'),
      ...(desktop.help && { 'help-index': index(HELP_TREE_FILE, 'helpindexdb') }),
    },
  };
}

/** A title as a user of this language reads it. */
export function shownText(
  desktop: Desktop | undefined,
  text: string,
  language = BASE_LANGUAGE,
): string {
  const translations = isStringKey(text) ? desktop?.strings?.[text] : undefined;
  return translations ? translations[language] || (translations[BASE_LANGUAGE] ?? '') : text;
}

export function stringLanguages({ strings = {} }: Desktop = {}): string[] {
  return [...new Set([BASE_LANGUAGE, ...Object.values(strings).flatMap(Object.keys)])];
}

/** The front page and all below it, in reading order. `at` holds the index at each level. */
export function helpPagesOf(
  page: HelpPage | undefined,
  at: number[] = [],
): { page: HelpPage; at: number[] }[] {
  if (!page) return [];
  const below = (page.pages ?? []).flatMap((child, index) => helpPagesOf(child, [...at, index]));
  return [{ page, at }, ...below];
}

/** Where a help page lies in the payload. */
export function helpPagePath(
  desktop: Desktop | undefined,
  file: string,
  language = BASE_LANGUAGE,
): string {
  return joinPath(uiFolder(desktop), HELP_FOLDER, language, file);
}
