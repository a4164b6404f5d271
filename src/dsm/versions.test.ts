import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/tools';
import {
  compareDsmVersions,
  comparePackageVersions,
  nextBuild,
  PACKAGE_VERSION_PATTERN,
  validVersionFor,
} from './versions';

test.each([
  ['2.7.0', '2.7.0.2.4'],
  ['0.1.38-3482771', '0.1.38.3480473'],
  ['1.9-9', '1.10-1'],
  ['1.0-0009', '1.0-10'],
])('package %s is older than %s', (older, newer) => {
  expect([comparePackageVersions(older, newer), comparePackageVersions(newer, older)]).toEqual([
    -1, 1,
  ]);
});

test('a patch number does not upset the order of DSM builds', () => {
  expect(compareDsmVersions('7.2.1-69057', '7.2-72806')).toBe(-1);
  expect(compareDsmVersions('7.2.1-69057', '7.2-69057')).toBe(0);
  expect(compareDsmVersions('7.0-40000', '6.2-25556')).toBe(1);
});

test.each([
  ['v1.2', '1.2-0001'],
  ['2.7.0-2.3', '2.7.0-23'],
  ['1.0-dev', '1.0-0001'],
  ['1.8.0_121', '1.8.0.121-0001'],
])('%s is respelled %s', (version, valid) => {
  expect(validVersionFor(version)).toBe(valid);
});

test('any text has a spelling that DSM 7 accepts', () => {
  fc.assert(
    fc.property(fc.string(), (text) => PACKAGE_VERSION_PATTERN.test(validVersionFor(text))),
    SEEDED,
  );
});

test('the next build keeps its width', () => {
  expect(['1.0-0009', '1.0-9', '1.0'].map(nextBuild)).toEqual(['1.0-0010', '1.0-10', '1.0-0001']);
});
