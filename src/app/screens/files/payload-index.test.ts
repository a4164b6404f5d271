import fc from 'fast-check';
import { expect, test } from 'vitest';
import { file, FOLDER, sortedEntries } from '../../../base/entry';
import { isInside } from '../../../base/paths';
import { SEEDED } from '../../../testing/tools';
import { payloadIndexer } from './payload-index';
import { searchFilter, visibleRows } from './tree-rows';

const treeOf = (...paths) => new Map(paths.map((path) => [`payload/${path}`, file('x')]));
const outline = (rows) => rows.map(({ item, level }) => `${level} ${item.name}`).join(', ');

test('shared files come first, then CPUs with their platforms, and folders before files', () => {
  const files = treeOf(
    'armv8/z',
    'geminilake/z',
    'x86_64/z',
    'dsm7/z',
    'all/B',
    'all/a',
    'all/z/z',
  );
  const rows = visibleRows(payloadIndexer()(files), (folder) => folder.name === 'all');
  expect(outline(rows)).toBe('1 all, 2 z, 2 a, 2 B, 1 dsm7, 1 x86_64, 1 geminilake, 1 armv8');
});

test('a search takes its words literally, and ignores the name of the tree', () => {
  const index = payloadIndexer()(treeOf('all/lib/C++.so', 'all/lib/c.so', 'all/install'));
  const found = (query) =>
    outline(visibleRows(index, () => true, searchFilter(index, query).isShown));
  expect(found('c++ LIB/')).toBe('1 all, 2 lib, 3 C++.so');
  expect(found('all')).toBe('1 all, 2 install');
});

test('a patched index lists what its tree holds, whatever came before', () => {
  const names = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 });
  const path = fc
    .tuple(fc.constantFrom('all', 'armv8'), names)
    .map((parts) => `payload/${parts.flat().join('/')}`);
  const node = fc.constantFrom(file('1'), file('22'), FOLDER, { type: 'folder', mode: 0o700 });
  const tree = fc.array(fc.tuple(path, node)).map((pairs) => {
    const isUnderFile = ([inner]) =>
      pairs.some(([outer, { type }]) => type === 'file' && isInside(inner, outer));
    return new Map([['payload/all', FOLDER], ...pairs.filter((pair) => !isUnderFile(pair))]);
  });
  const property = fc.property(fc.array(tree), (trees) => {
    const indexOf = payloadIndexer();
    for (const files of trees) {
      const entries = sortedEntries(files).slice(1);
      const sizeUnder = (top) =>
        entries
          .filter((entry) => isInside(`${entry.path}/`, top))
          .reduce((sum, { content = '' }) => sum + content.length, 0);
      const listed = visibleRows(indexOf(files), () => true).map(({ item }) => [
        item.path,
        item.node.mode,
        item.size,
      ]);
      expect(listed.sort()).toEqual(
        entries.map((entry) => [entry.path, entry.mode, sizeUnder(entry.path)]).sort(),
      );
    }
  });
  fc.assert(property, SEEDED);
});
