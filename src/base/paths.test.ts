import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/tools';
import { comparePaths, pathProblem, resolvePath } from './paths';

test('paths sort as their UTF-8 bytes do', () => {
  const paths = fc.string({ unit: fc.constantFrom(...'a/-Zé日\uffee😀😁'), maxLength: 4 });
  fc.assert(
    fc.property(paths, paths, (a, b) => {
      expect(Math.sign(comparePaths(a, b))).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test.each([
  ['../x', 'outside'],
  ['a/../../x', 'outside'],
  ['/etc/x', 'outside'],
  ['a//b', 'empty'],
  ['a\0b', 'NUL'],
])('%j is refused', (path, cause) => {
  expect(pathProblem(path)).toContain(cause);
});

test('dots inside a name are fine', () => {
  expect(pathProblem('..a/b../.c')).toBeUndefined();
});

test.each([
  ['a/./b//c', 'a/b/c'],
  ['/a/b/../c', 'a/c'],
  ['a/..', ''],
  ['a/../../b', undefined],
])('%s resolves to %s', (path, resolved) => expect(resolvePath(path)).toBe(resolved));
