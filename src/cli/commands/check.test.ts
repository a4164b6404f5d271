import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needingGlibc } from '../../testing/elf';
import { cli, scratchFolder } from '../../testing/tools';

function newProject(program) {
  const cwd = scratchFolder();
  if (program) writeFileSync(join(cwd, 'tool'), program);
  const run = (...args) => cli(args, { cwd });
  const init = run('init', 'demo', ...(program ? ['tool'] : []));
  function edit(change) {
    const path = join(cwd, 'demo/spk.json');
    const document = JSON.parse(readFileSync(path, 'utf8'));
    change(document);
    writeFileSync(path, JSON.stringify(document));
  }
  return { cwd, run, edit, init };
}

test('an error fails the check and the build, shows in the forced package, and can be waived', () => {
  const { run, edit } = newProject();
  edit(({ info }) => (info.version = '1.0-dev'));
  const error = {
    rule: 'package-version',
    severity: 'error',
    message: expect.stringContaining('"1.0-dev"'),
    path: 'INFO',
    targets: ['noarch-dsm7'],
  };
  const outcomeOf = (path) => {
    const { status, stdout } = run('check', path, '--json');
    return [status, JSON.parse(stdout).findings[0]];
  };
  expect(outcomeOf('demo')).toEqual([1, error]);
  expect(run('build', 'demo', '--out', 'dist').status).toBe(1);

  run('build', 'demo', '--out', 'dist', '--force');
  expect(outcomeOf('dist/demo-1.0-dev-noarch-dsm7.spk')).toEqual([1, { ...error, line: 2 }]);

  edit((document) => (document.waivers = [{ rule: 'package-version', reason: 'A test.' }]));
  expect(run('check', 'demo')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No problems found; 2 waived.'),
  });
  expect(run('build', 'demo', '--out', 'dist').status).toBe(0);
});

test('a new project says where its program runs, and its package has no finding', () => {
  const { run, init } = newProject(needingGlibc('2.34'));
  expect(init.stderr).toMatch(/DSM 6 is switched off[^]*7\.2/);
  const { status, stdout } = run('check', 'demo');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^x86-64 +(\(no\) +){4}yes +yes$/m);
  expect(stdout).toContain('GOARCH=arm64');

  run('build', 'demo', '--out', 'dist');
  expect(JSON.parse(run('check', 'dist/tool-1.0.0-0001-x86_64-dsm7.spk', '--json').stdout)).toEqual(
    { findings: [] },
  );
});

test('text from a package cannot steer the terminal', () => {
  const { run, edit } = newProject();
  edit(({ info }) => (info.helpurl = '\u009b2J'));
  expect(run('check', 'demo').stdout).toContain('"?2J"');
});

test('a file that is no package gives a finding, and a missing one a clear error', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'page.spk'), '<!doctype html><title>Sign in</title>');
  const { status, stdout } = cli(['check', 'page.spk', '--json'], { cwd });
  expect([status, JSON.parse(stdout).findings]).toMatchObject([
    1,
    [{ rule: 'archive-unreadable', message: expect.stringContaining('web page') }],
  ]);
  expect(cli(['check', 'gone.spk'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('gone.spk'),
  });
});
