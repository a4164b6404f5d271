import { InputError } from '../../base/errors';
import { formatJson, isJsonObject, parseJson, type Json, type JsonObject } from '../../base/json';

export const UI_CONFIG_FILE = 'config';
/** The group of links. Every other group is named after a JavaScript file. */
export const LINKS_GROUP = '.url';

/** An icon in DSM's main menu. */
export interface UiApp {
  readonly group: string;
  readonly id: string;
  readonly settings: JsonObject;
}

interface UiConfig {
  readonly apps: readonly UiApp[];
  /** All else, in its place: libraries, and whatever lacks a key that an icon needs. */
  readonly rest: JsonObject;
}

function isApp(group: string, settings: Json): settings is JsonObject {
  if (!isJsonObject(settings)) return false;
  const isLink = group === LINKS_GROUP;
  const required = ['type', 'title', 'icon', ...(isLink ? ['url'] : [])];
  const isGiven = (key: string) => typeof settings[key] === 'string' && settings[key] !== '';
  return required.every(isGiven) && (isLink || settings.type === 'app');
}

export function readUiConfig(text: string, fileName: string): UiConfig {
  const config = parseJson(text, fileName);
  if (!isJsonObject(config)) throw new InputError(`${fileName} must hold one object in { }.`);
  const apps: UiApp[] = [];
  const rest = Object.entries(config).flatMap(([group, members]): [string, Json][] => {
    if (!isJsonObject(members) || Object.keys(members).length === 0) return [[group, members]];
    const others: [string, Json][] = [];
    for (const [id, settings] of Object.entries(members)) {
      if (group && id && isApp(group, settings)) apps.push({ group, id, settings });
      else others.push([id, settings]);
    }
    return others.length > 0 ? [[group, Object.fromEntries(others)]] : [];
  });
  return { apps, rest: Object.fromEntries(rest) };
}

export function writeUiConfig({ apps, rest }: UiConfig): string {
  const groups = new Map(Object.entries(rest));
  for (const { group, id, settings } of apps) {
    const others = groups.get(group);
    groups.set(group, { ...(isJsonObject(others) && others), [id]: settings });
  }
  return formatJson(Object.fromEntries(groups));
}

/** `{0}` in an icon's path stands for its size. */
export function iconPathFor(template: string, size: number): string {
  return template.replaceAll('{0}', String(size));
}
