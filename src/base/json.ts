import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from './errors';
import { positionAt } from './text';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

const MAX_JSON_DEPTH = 100;

export class JsonSyntaxError extends InputError {
  constructor(
    fileName: string,
    readonly reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`${fileName}, line ${line}, column ${column}: ${reason}`);
  }
}

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value; text needs straight double quotes',
  InvalidNumberFormat: 'this is not a valid number',
  PropertyNameExpected: 'a name in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'there is more text after the end of the JSON',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be doubled',
  InvalidCharacter: 'a tab or control character must be escaped',
};

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where nesting first passes the limit. Checked before parsing, which would overflow the stack. */
function offsetOfExcessDepth(text: string): number | undefined {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString && character === '\\') index++;
    else if (character === '"' || character === '\n') inString = character === '"' && !inString;
    else if (inString) continue;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if ((character === '[' || character === '{') && ++depth > MAX_JSON_DEPTH) return index;
  }
  return undefined;
}

/** Reads JSON as people write it: comments and trailing commas are fine, and a repeated key's last value wins. */
export function parseJson(text: string, fileName: string): Json {
  const errorAt = (offset: number, reason: string) => {
    const { line, column } = positionAt(text, offset);
    return new JsonSyntaxError(fileName, reason, line, column);
  };
  const tooDeep = offsetOfExcessDepth(text);
  if (tooDeep !== undefined) throw errorAt(tooDeep, `nested more than ${MAX_JSON_DEPTH} deep`);

  try {
    return JSON.parse(text) as Json;
  } catch {
    const errors: ParseError[] = [];
    const value = parse(text, errors, { allowTrailingComma: true }) as Json;
    const [first] = errors;
    if (!first) return value;
    throw errorAt(first.offset, REASONS[printParseErrorCode(first.error)] ?? 'this is not JSON');
  }
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
