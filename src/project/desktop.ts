import type { JsonObject } from '../base/json';
import { joinPath } from '../base/paths';
import type { ProjectDocument } from './document';
import type { Desktop, MenuEntry } from './schema/desktop';

/** As an entry's port, this follows the service. */
export const SERVICE_PORT = '$PORT';

export function uiFolder({ folder }: Desktop = {}): string {
  return folder || 'ui';
}

/** DSM's ids are dotted JavaScript names, and must differ from those of every other package. */
export function appIdOf({ info }: ProjectDocument, entry: MenuEntry = {}, index = 0): string {
  const name = (info.package ?? '').replace(/\W/g, '_').replace(/^\d/, '_$&');
  return entry.id || `SYNO.SDS.ThirdParty.${name}${index > 0 ? `.Entry${index + 1}` : ''}`;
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
      'app-index': index('index.conf', 'appindexdb'),
      ...(desktop.help && { 'help-index': index('helptoc.conf', 'helpindexdb') }),
    },
  };
}
