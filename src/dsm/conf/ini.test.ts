import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../testing/tools';
import { IniSyntaxError, parseIni, writeIni } from './ini';

const read = (text) => parseIni(text, 'a.sc').sections;

test.each([
  '[web]\ntitle="My app"\n',
  '[web]\r\ntitle="My app"\r\n',
  '\ufeff[web]\ntitle="My app"',
  '; a comment\n\n  [ web ] ; here\n# too\n\ttitle = "My app"  ; and here\n',
  "[web]\ntitle='My app'\n",
  '[web]\ntitle=My app ; bare\n',
  '[web]\ntitle="Old"\ntitle="My app"\n',
])('reads %j as people save it', (text) => {
  expect(read(text)).toEqual([{ name: 'web', title: 'My app' }]);
});

test('keeps what quotes hold', () => {
  expect(read('[a]\nx="1 ; 2"\ny="say "hi" now"\nz="C:\\"')).toEqual([
    { name: 'a', x: '1 ; 2', y: 'say "hi" now', z: 'C:\\' },
  ]);
});

test('separates two files that were joined without a line end', () => {
  expect(read('[a]\nx="1"[b]\nx="2"')).toEqual([
    { name: 'a', x: '1' },
    { name: 'b', x: '2' },
  ]);
});

test('knows the line of each heading and key', () => {
  const { lineOf } = parseIni('[a]\n\n[b]\n; c\nx=1', 'a.sc');
  expect([lineOf(0), lineOf(1), lineOf(1, 'x'), lineOf(1, 'y')]).toEqual([1, 3, 5, undefined]);
});

test.each([
  ['x=1', 'line 1: x stands before the first [heading]'],
  ['[a]\n[b', 'line 2: "[b" is not a heading'],
  ['[a]\n\nwords', 'line 3: "words" is neither'],
  ['[a]\nx="1', 'line 2: the value of x lacks a closing quote'],
  ['[a]\nx=“1”', 'line 2: the value of x needs straight quotes'],
  ['[a]\nname=b', 'line 2: the name belongs in the [heading]'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(`a.sc, ${message}`);
});

test('a line break in a value cannot start another key', () => {
  expect(writeIni([{ name: 'a', x: '1\ny=2' }], 'quoted')).toBe('[a]\nx="1 y=2"\n');
});

const tricky = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24 });

test.each(['quoted', 'bare'])('any value comes back from a %s file', (style) => {
  const property = fc.property(tricky('a "\';#=[]\\é'), (value) => {
    const sections = [{ name: 'a', value }];
    expect(read(writeIni(sections, style))).toEqual(sections);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('any text gives sections or an error with a line', () => {
  const property = fc.property(tricky('a "\';#=[]\\\n\r\0'), (text) => {
    try {
      expect(read(`[a]\n${text}`)[0].name).toBe('a');
    } catch (error) {
      expect(error).toBeInstanceOf(IniSyntaxError);
      expect(error.line).toBeGreaterThan(1);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
