import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { ROOT } from '../../testing/tools';
import { workerReference } from '../../testing/worker-reference';
import { shapeProblems } from '../shapes/shape-problems';
import { findWorker, WORKERS } from '.';
import { shareNameProblem } from './data-share';
import { describeReach } from './describe';

test('the manual lists the workers as they are', async () => {
  const filepath = join(ROOT, 'docs/workers.md');
  const [written] = /^.*<!-- Generated .*?-->/s.exec(readFileSync(filepath, 'utf8'));
  const options = { ...(await resolveConfig(filepath)), filepath };
  const page = await format(`${written}\n\n${workerReference()}`, options);
  await expect(page).toMatchFileSnapshot(filepath);
}, 60_000);

test.each(WORKERS.filter(({ starter }) => starter))('$id starts with sound settings', (worker) => {
  const settings = worker.starter({ id: 'my-app', title: 'My App', user: 'sc-app' });
  const problems = [...shapeProblems(worker.shape, settings)];
  expect(problems.filter(({ kind }) => kind !== 'missing')).toEqual([]);
});

test.each([
  ['data-share', 'DSM 6 and 7'],
  ['mysql-db', 'DSM 6'],
  ['webservice', 'DSM 7'],
  ['web-config', 'DSM 7.2 and newer'],
  ['docker-project', 'DSM 7.2.1 and newer'],
])('%s reaches %s', (id, reach) => {
  expect(describeReach(findWorker(id))).toBe(reach);
});

test.each(['media', 'My Files', 'hidden$', 'Fotos-für-alle', 'x'.repeat(32)])(
  '"%s" may name a shared folder',
  (name) => {
    expect(shareNameProblem(name)).toBeUndefined();
  },
);

test.each(['', 'a/b', 'a$b', '-a', ' a', 'a ', 'a&b', 'a\\b', 'x'.repeat(33)])(
  '"%s" may not',
  (name) => {
    expect(shareNameProblem(name).message).toContain(`"${name}"`);
  },
);

test('a path on a volume suggests its last part', () => {
  expect(shareNameProblem('/volume1/data').suggestion).toBe('data');
});
