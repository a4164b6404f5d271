import { expect, test } from 'vitest';
import { parsePortList, portInUse, portListProblem, portRuleProblems } from './ports';

test('reads ports, ranges and protocols', () => {
  expect(parsePortList('8100,8200:8210/tcp')).toEqual([
    { low: 8100, high: 8100, protocols: ['tcp'] },
    { low: 8200, high: 8210, protocols: ['tcp'] },
  ]);
  expect(parsePortList('53')[0].protocols).toEqual(['tcp', 'udp']);
  expect(parsePortList('53/udp,54/tcp').map(({ protocols }) => protocols)).toEqual([
    ['udp'],
    ['tcp'],
  ]);
});

test.each([
  '',
  '/tcp',
  '0',
  '65536',
  '9:8',
  '80,',
  '80/',
  '80/sctp',
  '80/tcp/udp',
  '80/tcp,tcp',
  '1e3',
])('"%s" is no port list', (list) => {
  expect(portListProblem(list)).toMatchObject({ severity: 'error', suggestion: undefined });
});

test.each([
  ['8200-8210/TCP', '8200:8210/tcp'],
  [' 80, 443 / tcp', '80,443/tcp'],
  ['80 443', '80,443'],
])('"%s" is meant as %s', (list, suggestion) => {
  expect(portListProblem(list).suggestion).toBe(suggestion);
});

test('finds a port in use, also inside a range', () => {
  expect(portInUse(5000)).toEqual({ port: 5000, user: 'DSM' });
  expect(portInUse(9030, 9100)).toEqual({ port: 9030, user: 'Video Station' });
  expect(portInUse(6680, 6699)).toEqual({ port: 6690, user: 'Synology Drive' });
  expect(portInUse(8080)).toBeUndefined();
});

test('names the rule and key of each problem', () => {
  const sound = { name: 'a', title: 'A', desc: 'A', 'dst.ports': '8080/tcp' };
  const rules = [
    sound,
    { ...sound, port_forward: 'true' },
    { ...sound, name: 'a b', desc: '', 'src.ports': 'x' },
  ];
  expect(Array.from(portRuleProblems(rules), ({ index, key }) => `${index} ${key}`)).toEqual([
    '1 name',
    '1 port_forward',
    '2 name',
    '2 desc',
    '2 src.ports',
  ]);
});
