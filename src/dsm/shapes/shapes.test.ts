import { describe, expect, test } from 'vitest';
import { answersIn, dsmNeededBy, packagesNeededBy, RESOURCE, withAnswers } from '../conf/resource';
import { withEdit } from './shape-edits';
import { shapeProblems } from './shape-problems';
import { pathsIn } from './shapes';
import { findWorker } from '../workers';

test('finds the payload paths that a resource file names', () => {
  const resource = {
    'usr-local-linker': { bin: ['./bin/a', '{{chosen}}'], etc: ['etc/'] },
    indexdb: { 'app-index': { 'conf-relpath': 'ui/index.conf', 'db-relpath': 'made/later' } },
    webservice: {
      pkg_dir_prepare: [{ source: '/var/packages/demo/target/web' }, { source: '/opt/x' }],
    },
  };
  const paths = Array.from(pathsIn(RESOURCE, resource, 'demo'), ({ path }) => path);
  expect(paths).toEqual(['bin/a', 'etc', 'ui/index.conf', 'web']);
});

test('finds and fills in answers, in unknown workers too', () => {
  const resource = { odd: [{ name: '{{a}}-{{b}}' }], count: 1 };
  expect([...answersIn(resource)]).toEqual([
    { key: 'a', at: ['odd', 0, 'name'] },
    { key: 'b', at: ['odd', 0, 'name'] },
  ]);
  expect(withAnswers(resource, (key) => ({ a: '$&' })[key])).toEqual({
    odd: [{ name: '$&-{{b}}' }],
    count: 1,
  });
});

test('what a worker needs depends on its settings', () => {
  const syslog = findWorker('syslog-config');
  expect(dsmNeededBy(syslog, {})).toBe('6.0-5911');
  expect(dsmNeededBy(syslog, { patterninc: [] })).toBe('6.1-7610');
  const services = [{ type: 'apache_php', backend: 2, php: { backend: 11 } }];
  expect(packagesNeededBy(findWorker('webservice'), { services })).toEqual([
    'WebStation',
    'Apache2.4',
    'PHP8.2',
  ]);
});

test.each([
  [{ 'data-share': [] }, ['type data-share']],
  [
    { 'data-share': { shares: [{ once: '{{once}}', permission: { rwx: [] } }] } },
    ['missing data-share.shares.0.name', 'unknown data-share.shares.0.permission.rwx'],
  ],
  [
    { php: { 'php-ini': [{ relpath: 'a.conf' }, { relpath: '../a.ini' }] } },
    ['value php.php-ini.0.relpath', 'value php.php-ini.1.relpath'],
  ],
  [
    {
      webservice: {
        services: [],
        portals: [{ service: 'a', name: 'a', type: 'server', http_port: [1, 70000], app: null }],
      },
    },
    ['value webservice.portals.0.http_port', 'value webservice.portals.0.http_port.1'],
  ],
])('judges %j', (resource, expected) => {
  const found = Array.from(
    shapeProblems(RESOURCE, resource),
    ({ kind, at }) => `${kind} ${at.join('.')}`,
  );
  expect(found).toEqual(expected);
});

describe("a form's edit", () => {
  const edit = (id, ...rest) => withEdit(findWorker(id).shape, ...rest);

  test('leaves no empty list or object behind, but for a required one or a step', () => {
    const before = { shares: [{ name: 'a', permission: { rw: ['u'] }, odd: 1 }] };
    expect(edit('data-share', before, ['shares', 0, 'permission', 'rw'], [])).toEqual({
      shares: [{ name: 'a', odd: 1 }],
    });
    expect(edit('data-share', before, ['shares', 0], undefined)).toEqual({ shares: [] });
    const step = { 'create-db': { 'char-set': 'x' } };
    expect(edit('mysql-db', step, ['create-db', 'char-set'], undefined)).toEqual({
      'create-db': {},
    });
  });

  test('swaps the keys that depend on a kind', () => {
    const before = { services: [{ type: 'reverse_proxy', proxy_target: 'x', read_timeout: 5 }] };
    expect(edit('webservice', before, ['services', 0, 'type'], 'apache_php').services).toEqual([
      { type: 'apache_php', read_timeout: 5, backend: 2, php: { backend: 11, group: 'http' } },
    ]);
  });
});
