import { expect, test } from 'vitest';
import { ownershipRows } from './ownership';

test('says who owns and runs what under each file, and under none', () => {
  const privilege = {
    defaults: { 'run-as': 'system' },
    username: 'sc',
    'ctrl-script': [{ action: 'stop', 'run-as': 'package' }],
    executable: [{ relpath: 'a.cgi', 'run-as': 'root' }],
    tool: [{ relpath: 'bin/t', user: 'root', group: 'package', permission: '4750' }],
  };
  const rows = ownershipRows([privilege, undefined], 'demo');
  expect(rows.map(({ subject, accounts }) => [subject, ...accounts])).toEqual([
    ['Owns your files', 'sc:system', 'root:root'],
    ['Owns bin/t', 'root:demo 4750', 'root:root'],
    ['Runs stop', 'sc', 'root'],
    ['Runs other scripts', 'sc, may become root', 'root'],
    ['Runs a.cgi', 'root', 'root'],
  ]);
});
