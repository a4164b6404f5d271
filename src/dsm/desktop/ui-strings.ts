import { InputError } from '../../base/errors';

export const STRINGS_FOLDER = 'texts';
/** Which language DSM falls back on is not documented, so this one is always shipped. */
export const BASE_LANGUAGE = 'enu';

/** One language's texts, by `section:key`. */
export type UiStrings = ReadonlyMap<string, string>;

export function stringsPath(language: string): string {
  return `${STRINGS_FOLDER}/${language}/strings`;
}

export function isStringKey(text: string): boolean {
  return /^[\w.-]+:[\w.-]+$/.test(text);
}

/** A value cannot span lines, so a line break is written as a space. */
export function writeUiStrings(strings: UiStrings): string {
  const sections = new Map<string, string>();
  for (const [name, text] of strings) {
    if (!isStringKey(name)) continue;
    const [section = '', key] = name.split(':');
    const value = text.replace(/[\r\n\u2028\u2029]+/g, ' ').replaceAll('"', '\\"');
    sections.set(section, `${sections.get(section) ?? `[${section}]\n`}${key}="${value}"\n`);
  }
  return [...sections.values()].join('\n');
}

/** Bare quotes occur inside values, so the last quote closes, unless a comment follows the first. */
function unquoted(value: string): string {
  const [, inner] = /^"((?:[^"\\]|\\.)*)"\s+[#;]/.exec(value) ?? /^"(.*)"$/.exec(value) ?? [];
  return inner?.replaceAll('\\"', '"') ?? value;
}

export function readUiStrings(text: string, fileName: string): Map<string, string> {
  const strings = new Map<string, string>();
  let section = '';
  for (const [index, untrimmed] of text.split('\n').entries()) {
    const line = untrimmed.trim();
    if (/^([#;]|$)/.test(line)) continue;
    const heading = /^\[(.*)\]$/.exec(line)?.[1];
    if (heading !== undefined) {
      section = heading.trim();
      continue;
    }
    const [, key = '', value = ''] = /^([^=]*)=(.*)$/.exec(line) ?? [];
    const name = `${section}:${key.trim()}`;
    if (!isStringKey(name)) {
      throw new InputError(
        `${fileName}, line ${index + 1}: key="text" under a [section] is expected`,
      );
    }
    strings.set(name, unquoted(value.trim()));
  }
  return strings;
}
