import { expect, test } from 'vitest';
import { draftFaults, draftOf, relationOf } from './relation-draft';

const entry = (typed) => relationOf({ ...draftOf(undefined, [6, 7]), name: 'Perl', ...typed });
const faulty = (typed, others = []) =>
  Array.from(draftFaults(entry(typed), others), ([field]) => field);

test('an entry comes back from its draft', () => {
  const relation = entry({
    name: ' Git ',
    lower: '2 ',
    upper: '3',
    majors: '7',
    newestDsm: '7.1-42661',
  });
  expect(relation).toMatchObject({
    name: 'Git',
    majors: [7],
    bounds: [{ version: '2' }, { version: '3' }],
  });
  expect(relationOf(draftOf(relation, [6, 7]))).toEqual(relation);
  expect([...draftFaults(relation, [])]).toEqual([]);
});

test.each([
  [{ name: '' }, 'name'],
  [{ name: 'Perl>=5' }, 'name'],
  [{ lower: 'v5' }, 'lower'],
  [{ lower: '5.10', upper: '5.9' }, 'upper'],
  [{ upperOperator: '<', upper: '6', oldestDsm: '6.2' }, 'upper'],
  [{ oldestDsm: '7.0 beta' }, 'oldestDsm'],
  [{ oldestDsm: '7.2', newestDsm: '7.1' }, 'newestDsm'],
  [{ majors: '6', oldestDsm: '7.0' }, 'oldestDsm'],
])('%j is refused at %s', (typed, field) => {
  expect(faulty(typed)).toEqual([field]);
});

test('only entries of the same major stand in the way', () => {
  const others = [entry({ majors: '6', lowerOperator: '>', lower: '5' })];
  expect(faulty({ oldestDsm: '6.2' }, others)).toEqual(['name', 'oldestDsm']);
  expect(faulty({ oldestDsm: '6.2', majors: '7' }, others)).toEqual([]);
});
