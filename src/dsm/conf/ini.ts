import { InputError } from '../../base/errors';
import { withUnixLineEnds } from '../../base/text';

/** One `[name]` with its keys. Port files, PKG_DEPS and PKG_CONX are lists of these. */
export interface IniSection {
  name: string;
  [key: string]: string;
}

export class IniSyntaxError extends InputError {
  constructor(
    fileName: string,
    readonly reason: string,
    readonly line: number,
  ) {
    super(`${fileName}, line ${line}: ${reason}`);
  }
}

export interface ParsedIni {
  sections: IniSection[];
  /** The line of a section's heading, or of one of its keys. */
  lineOf: (index: number, key?: string) => number | undefined;
}

const COMMENT = /^[;#]/;
const HEADING = /^\[([^\]]*)\]\s*([;#].*)?$/;
// A heading follows a value on its line where two files were joined without a line end.
const QUOTED = /^(["'])(.*?)(?<!\\)\1\s*(?:[;#].*|(\[[^\]"]*\]))?$/s;
const QUOTED_TO_THE_END = /^(["'])(.*)\1$/s;

/** Accepts comments, stray spaces and either kind of quotes. A repeated key's last value wins. */
export function parseIni(text: string, fileName: string): ParsedIni {
  const found: { values: Map<string, string>; lines: Map<string, number> }[] = [];

  function read(content: string, line: number): void {
    const fail = (reason: string) => new IniSyntaxError(fileName, reason, line);
    if (content.startsWith('[')) {
      const name = HEADING.exec(content)?.[1]?.trim();
      if (name === undefined) throw fail(`"${content}" is not a heading such as [name]`);
      found.push({ values: new Map([['name', name]]), lines: new Map([['name', line]]) });
      return;
    }
    const equals = content.indexOf('=');
    if (equals < 1) throw fail(`"${content}" is neither a [heading] nor key=value`);
    const [key, spelled] = [content.slice(0, equals).trim(), content.slice(equals + 1).trim()];
    const section = found.at(-1);
    if (!section) throw fail(`${key} stands before the first [heading]`);
    if (key === 'name') throw fail('the name belongs in the [heading], not in a key');
    if (/^[“„‘]/.test(spelled)) throw fail(`the value of ${key} needs straight quotes`);
    const [, quote, quoted, nextHeading] =
      QUOTED.exec(spelled) ?? QUOTED_TO_THE_END.exec(spelled) ?? [];
    if (!quote && spelled.startsWith('"')) throw fail(`the value of ${key} lacks a closing quote`);
    const bare = () => spelled.replace(/(^|\s)[;#].*$/s, '').trimEnd();
    section.values.set(key, quoted?.replaceAll('\\"', '"') ?? bare());
    section.lines.set(key, line);
    if (nextHeading) read(nextHeading, line);
  }

  for (const [index, rawLine] of withUnixLineEnds(text).split('\n').entries()) {
    const content = rawLine.trim();
    if (content !== '' && !COMMENT.test(content)) read(content, index + 1);
  }
  return {
    sections: found.map(({ values }) => Object.fromEntries(values) as IniSection),
    lineOf: (index, key = 'name') => found[index]?.lines.get(key),
  };
}

/** A line break would start another key, so it is written as a space. */
export function writeIni(sections: readonly IniSection[], style: 'quoted' | 'bare'): string {
  const oneLine = (text: string) => text.replace(/[\p{Control}\u2028\u2029]+/gu, ' ');
  const spell = (value: string) =>
    style === 'bare' && /^[\w.-]*$/.test(value) ? value : `"${value.replaceAll('"', '\\"')}"`;
  const blocks = sections.map(({ name, ...values }) => {
    const lines = Object.entries(values).map(([key, value]) => `${key}=${spell(value)}`);
    return [`[${name}]`, ...lines].map((line) => `${oneLine(line)}\n`).join('');
  });
  return blocks.join('\n');
}
