import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { file } from '../../base/entry';
import { buildPackages } from '../../testing/packages';
import { projectWith } from '../../testing/projects';
import { wizardWith } from '../../testing/rehearsals';
import { cli, scratchFolder } from '../../testing/tools';

const script = (body) => file(`#!/bin/sh\n${body}\n`, 0o755);

async function build(version, files) {
  const project = projectWith(files, ({ info }) => void (info.version = version));
  const [path] = await buildPackages(project, '--dsm', '7', '--force');
  return path;
}

let older, newer;
beforeAll(async () => {
  older = await build('1.0-1', { 'scripts/postuninst': script('rm -rf "$SYNOPKG_PKGVAR"/*') });
  newer = await build('2.0-1', {
    'wizards/install_uifile': JSON.stringify(wizardWith('textfield', { name: 'you' })),
    'scripts/preinst': script('synofeature || exit 4'),
    'scripts/postinst': script('printf "Hello %s\\033[2J" "$name" >"$SYNOPKG_TEMP_LOGFILE"'),
  });
});

test.each(['6', '7'])('plays a project on DSM %s', (dsm) => {
  const folder = join(scratchFolder(), 'demo');
  cli(['init', folder]);
  const { status, stdout } = cli(['rehearse', folder, '--dsm', dsm, '--json']);
  const { nas, timeline, outcome } = JSON.parse(stdout);
  expect([status, outcome, nas.dsmVersion[0]]).toEqual([0, 'passed', dsm]);
  expect(timeline.map(({ action }) => action)).toEqual([
    'install',
    'start',
    'upgrade',
    'stop',
    'uninstall',
  ]);
});

test('prints messages as plain text, and what was not run', () => {
  const { status, stdout, stderr } = cli([
    'rehearse',
    newer,
    '--answer',
    'name=a=b c',
    '--answer',
    'nmae=x',
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('message: Hello a=b c?[2J');
  expect(stdout).toContain('not run: synofeature (taken to exit with 0)');
  expect(stderr).toContain('"nmae"');
});

test('takes an assumed exit code, and fails nothing on its strength', () => {
  const { status, stdout } = cli(['rehearse', newer, '--assume', 'synofeature=1']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/not known +preinst .* exit 4/)]);
});

test('exits with 1 when the old version loses the data', () => {
  const { status, stdout } = cli(['rehearse', newer, '--from', older]);
  expect(stdout).toMatch(/postuninst \(1\.0-1, as demo\)[^]*loses data: postuninst removed it/);
  expect(status).toBe(1);
});

test('names the cause of bad input', () => {
  const junk = join(scratchFolder(), 'junk.spk');
  writeFileSync(junk, 'not a package');
  const complaint = (...args) => {
    const { status, stdout, stderr } = cli(['rehearse', ...args]);
    return status === 1 && stdout === '' && stderr;
  };
  expect(complaint(junk)).toMatch(/^spk-designer: .*junk\.spk/);
  expect(complaint(newer, '--answer', 'name')).toMatch(/KEY=VALUE/);
  expect(complaint(newer, '--assume', 'x=300')).toMatch(/up to 255/);
});

test("a wizard's code that cannot be interrupted is ended, and the rehearsal goes on", async () => {
  const fn = '{ var text = "a".repeat(4e6); for (;;) text.indexOf("ab"); }';
  const steps = [
    { items: [{ type: 'textfield', subitems: [{ key: 'name', validator: { fn } }] }] },
  ];
  const path = await build('1.0-1', { 'wizards/install_uifile': JSON.stringify(steps) });
  const { status, stdout } = cli(['rehearse', path]);
  expect(stdout).toMatch(/ran for too long[^]*Uninstall/);
  expect(status).toBe(0);
});
