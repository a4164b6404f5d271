import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lacks, SEEDED, shared } from '../../testing/tools';
import { parseInfo, writeInfo } from './info';
import { findInfoKey } from './info-keys';

const keys = fc.stringMatching(/^[a-z_][a-z0-9_]{0,10}$/);
const infoOf = (unit) =>
  fc.array(fc.tuple(keys, fc.string({ unit }))).map((pairs) => new Map(pairs));

test('what is written reads back the same', () => {
  fc.assert(
    fc.property(infoOf(fc.constantFrom(...'a é日😀"\'\\$`#=<>')), (info) => {
      expect(parseInfo(writeInfo(info))).toEqual({ info, repeatedKeys: [], strayLines: [] });
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('no value can begin another line', () => {
  fc.assert(
    fc.property(infoOf(fc.constantFrom(...'a="\n\r\0\u2028')), (info) => {
      const lines = writeInfo(info).split(/[\n\r\u2028]/);
      expect(lines.pop()).toBe('');
      expect(lines.map((line) => /^(\w+)=".*"$/.exec(line)?.[1])).toEqual([...info.keys()]);
    }),
    SEEDED,
  );
});

test('INFO is read as people write it', () => {
  const { info, repeatedKeys, strayLines } = parseInfo(
    [
      '# note',
      '',
      ' a = "1" ',
      'b=2 # why',
      "c='3'",
      'd="say "hi" twice"',
      'e="5" # "five"',
      'a="6"',
      'f=',
      'oops',
    ].join('\n'),
  );
  expect(Object.fromEntries(info)).toEqual({
    a: '6',
    b: '2',
    c: '3',
    d: 'say "hi" twice',
    e: '5',
    f: '',
  });
  expect(repeatedKeys).toEqual(['a']);
  expect(strayLines).toEqual([{ line: 10, text: 'oops' }]);
});

test.skipIf(lacks(shared('format/info.md')))('every documented key is in the table', () => {
  const page = readFileSync(shared('format/info.md'), 'utf8');
  const tables = page.slice(page.indexOf('## 2.'), page.indexOf('## 5.'));
  const firstCells = tables.match(/^\| `[^|]+/gm).join();
  const named = [...firstCells.matchAll(/`([a-z][\w<>]+)`/g)].map(([, key]) =>
    key.replace('<lang>', 'ger'),
  );
  expect(named.length).toBeGreaterThan(60);
  expect(named.filter((key) => !findInfoKey(key))).toEqual([]);
});
