/** The INFO file: one key="value" a line. */
export type Info = ReadonlyMap<string, string>;

/** Inline icons make INFO large, but never this large. */
export const MAX_INFO_BYTES = 8 * 1024 * 1024;

/** DSM's own keys have no dot or hyphen, but published packages have made up keys that do. */
export const INFO_KEY_PATTERN = /^[\w.-]+$/;

// eslint-disable-next-line no-control-regex -- these are what INFO cannot hold
const CONTROL_CHARACTERS = /[\x00-\x08\x0a-\x1f\x7f\u0085\u2028\u2029]+/g;

export function hasControlCharacters(value: string): boolean {
  return value.search(CONTROL_CHARACTERS) >= 0;
}

/** A line break would start another key, so even a forced build writes it as a space. */
export function writeInfo(info: Info): string {
  const spell = (value: string) => value.replace(CONTROL_CHARACTERS, ' ').replaceAll('"', '\\"');
  return Array.from(info, ([key, value]) => `${key}="${spell(value)}"\n`).join('');
}

export interface ParsedInfo {
  info: Map<string, string>;
  /** Keys that stood more than once; the last value won. */
  repeatedKeys: string[];
  /** Lines that are neither an assignment, a comment nor blank. */
  strayLines: { line: number; text: string }[];
}

function unquote(spelled: string): string {
  const quote = spelled[0];
  if (quote !== '"' && quote !== "'") return spelled.replace(/\s#.*$/, '').trimEnd();
  // Published files have bare quotes inside values, so the last quote closes, unless a comment follows the first.
  const commented = /^"((?:[^"\\]|\\.)*)"\s+#/.exec(spelled)?.[1];
  const end = spelled.lastIndexOf(quote);
  const inner = commented ?? spelled.slice(1, end > 0 ? end : undefined);
  return quote === '"' ? inner.replaceAll('\\"', '"') : inner;
}

/** Accepts unquoted values, spaces around `=`, comments and unknown keys. Evaluates nothing. */
export function parseInfo(text: string): ParsedInfo {
  const parsed: ParsedInfo = { info: new Map(), repeatedKeys: [], strayLines: [] };
  for (const [index, rawLine] of text.split('\n').entries()) {
    const line = rawLine.trim();
    if (line === '' || line.startsWith('#')) continue;
    const [, key, spelled] = /^([\w.-]+)\s*=\s*(.*)$/s.exec(line) ?? [];
    if (key === undefined || spelled === undefined) {
      parsed.strayLines.push({ line: index + 1, text: line });
      continue;
    }
    if (parsed.info.has(key)) parsed.repeatedKeys.push(key);
    parsed.info.set(key, unquote(spelled));
  }
  return parsed;
}

/** Whether Package Center offers Run and Stop. `ctl_stop` took the place of `startable`. */
export function isStoppable(info: Info): boolean {
  return (info.get('ctl_stop') ?? info.get('startable')) !== 'no';
}
