import { expect, test } from 'vitest';
import { parsePackageList } from '../../dsm/conf/dependencies';
import { projectWith } from '../../testing/projects';
import { infoValue } from '../info-edits';
import { NEEDS, relationsOf, withNeededPackage, withRelations } from './relations';
import { settingsFor, withConf } from './settings';

const BOTH = [6, 7];
const listing = (list) => projectWith({}, ({ info }) => void (info[NEEDS.key] = list));
const lists = ({ document }) => BOTH.map((dsm) => infoValue(document, NEEDS.key, dsm));
const files = ({ document }) => BOTH.map((dsm) => settingsFor(document, dsm).PKG_DEPS);

test('a repeated name is one range, and a malformed entry is kept', () => {
  expect(parsePackageList('erlang>=26.0: erlang < 26.3::Web=>3')).toEqual([
    {
      name: 'erlang',
      bounds: [
        { operator: '>=', version: '26.0' },
        { operator: '<', version: '26.3' },
      ],
    },
    { name: 'Web=>3', bounds: [] },
  ]);
});

test('a need of one major leaves the other alone, and is shared again once both have it', () => {
  const one = withNeededPackage(listing('Perl>5'), 'WebStation', [7]);
  expect(lists(one)).toEqual(['Perl>5', 'Perl>5:WebStation']);
  expect(relationsOf(one.document, NEEDS).map(({ majors }) => majors)).toEqual([BOTH, [7]]);
  expect(withNeededPackage(one, 'WebStation').document).toEqual(
    listing('Perl>5:WebStation').document,
  );
  expect(withNeededPackage(one, 'Perl')).toBe(one);
});

test('a DSM range moves the list to the file, and its removal moves it back', () => {
  const perl = { name: 'Perl', bounds: [{ operator: '=', version: '5' }], majors: BOTH };
  const ranged = withRelations(projectWith(), NEEDS, [
    perl,
    { name: 'Git', bounds: [], majors: BOTH, oldestDsm: '7.1-42661' },
  ]);
  expect(lists(ranged)).toEqual(['Perl=5', 'Perl=5']);
  expect(files(ranged)).toEqual([
    undefined,
    [
      { name: 'Perl', pkg_min_ver: '5', pkg_max_ver: '5' },
      { name: 'Git', dsm_min_ver: '7.1-42661', os_min_ver: '7.1-42661' },
    ],
  ]);
  expect(withRelations(ranged, NEEDS, [perl]).document).toEqual(listing('Perl=5').document);
});

test('an edit keeps unknown keys, and what INFO lists beside the file', () => {
  const before = withConf(listing('python'), { PKG_DEPS: [{ name: 'MariaDB', odd: '1' }] });
  expect(relationsOf(before.document, NEEDS).map(({ ignored }) => ignored)).toEqual([
    undefined,
    true,
  ]);
  const after = withNeededPackage(before, 'Perl');
  expect(after.document.conf).toEqual({
    PKG_DEPS: [{ name: 'MariaDB', odd: '1' }, { name: 'Perl' }],
  });
  expect(after.document.info[NEEDS.key]).toBe('MariaDB:python:Perl');
});
