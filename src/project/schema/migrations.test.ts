import { expect, test } from 'vitest';
import { FORMAT_VERSION } from './document';
import { migrate, MIGRATIONS } from './migrations';

test('there is a step from every earlier format', () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});

test('a document takes the steps after its own format, in order', () => {
  const steps = ['a', 'b'].map((name) => (json) => ({ ...json, taken: json.taken + name }));
  const from = (formatVersion) => migrate({ formatVersion, taken: '' }, steps);
  expect([1, 2, 3].map(from)).toEqual(
    ['ab', 'b', ''].map((taken) => ({ formatVersion: 3, taken })),
  );
  expect(() => from(4)).toThrow('newer SPK Designer');
});
