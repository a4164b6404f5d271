import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/tools';
import { joinArguments, splitArguments } from './command-line';

test('splits as a shell would, and expands nothing', () => {
  expect(splitArguments(String.raw` -a  --name="x \"y\" \n" 'it is' a\ b '' $HOME * `)).toEqual([
    '-a',
    String.raw`--name=x "y" \n`,
    'it is',
    'a b',
    '',
    '$HOME',
    '*',
  ]);
});

test.each([
  ['say "hello', 'A closing " is missing.'],
  ["it's", "A closing ' is missing."],
  ['C:\\', 'A backslash must be doubled.'],
])('names what is wrong with %s', (line, message) => {
  expect(() => splitArguments(line)).toThrow(message);
});

test('any words come back from their line', () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'a \n\'"\\$`é') }));
  fc.assert(
    fc.property(words, (list) => void expect(splitArguments(joinArguments(list))).toEqual(list)),
    SEEDED,
  );
});
