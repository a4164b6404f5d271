import { expect, test } from 'vitest';
import { parseJson } from './json';

test('comments and trailing commas are accepted, and the last of a repeated key wins', () => {
  expect(parseJson('// note\n{"a": 1, "a": 2, /* b */ "b": [1,],}', 'x')).toEqual({ a: 2, b: [1] });
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'spk.json, line 3, column 3: a comma is expected'],
  ['{"a": “b”}', 'line 1, column 7: this is not a JSON value; text needs straight double quotes'],
  ['{"a": "C:\\dir"}', 'a backslash must be doubled'],
  ['['.repeat(100_000), 'nested more than 100 deep'],
])('a fault is named with its place: %#', (text, message) => {
  expect(() => parseJson(text, 'spk.json')).toThrow(message);
});

test('brackets inside text do not count as nesting', () => {
  const text = `\\"${'['.repeat(500)}`;
  expect(parseJson(`["${text}"]`, 'x')).toEqual([text.slice(1)]);
});
