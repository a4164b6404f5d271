import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeElf } from '../../testing/elf';
import { cli, output, scratchFolder } from '../../testing/tools';

function inFolderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(cwd, name, '..'), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return { cwd, init: (...args) => cli(['init', ...args], { cwd }) };
}

test('programs are named, made executable and sorted by CPU', () => {
  const { cwd, init } = inFolderWith({
    'demo-2.1-linux-amd64': makeElf({ cpu: 'x86_64' }),
    demo_arm64: makeElf({ cpu: 'armv8' }),
  });
  expect(init('out', 'demo-2.1-linux-amd64', 'demo_arm64').status).toBe(0);
  for (const cpu of ['x86_64', 'armv8']) {
    expect(statSync(join(cwd, 'out/payload', cpu, 'bin/demo')).mode & 0o100).toBe(0o100);
  }
  const { info } = JSON.parse(readFileSync(join(cwd, 'out/spk.json'), 'utf8'));
  expect(info).toMatchObject({ package: 'demo', version: '2.1-0001', displayname: 'Demo' });
});

test("a file's name cannot send control codes to the terminal", () => {
  const { init } = inFolderWith({ 'in/demo': makeElf(), 'in/\x1b[2J.exe': 'MZ\0\0' });
  expect(init('out', 'in').stderr).toMatch(/^note: \?\[2J\.exe was left out/);
});

test('with no file, the sample program runs, whatever the name holds', () => {
  const { cwd, init } = inFolderWith({});
  expect(init('out', '--template', 'cli', '--name', "Zoë's $(tool)").status).toBe(0);
  expect(output(join(cwd, 'out/payload/all/bin/Zoe-s-tool'))).toMatch(/^Hello from Zoe-s-tool on /);
});

test("a project can be made beside other files, but never over a project's", () => {
  const { cwd, init } = inFolderWith({ 'README.md': 'mine', 'other/scripts/deploy': 'mine' });
  expect(init('.', '--name', 'first').status).toBe(0);
  expect(init('.', '--name', 'second')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already holds a project'),
  });
  expect(readFileSync(join(cwd, 'spk.json'), 'utf8')).toContain('"first"');
  expect(init('other').stderr).toContain('would become part of the project');
  expect(readdirSync(join(cwd, 'other'))).toEqual(['scripts']);
});

test.each([
  [['missing'], 'spk-designer: missing does not exist.\n'],
  [['demo.exe'], 'made for Windows'],
  [['--template', 'nope'], 'Allowed choices are cli'],
  [['--name', ' '], '--name is empty'],
])('%j is refused with its cause, and nothing is written', (args, message) => {
  const { cwd, init } = inFolderWith({ 'demo.exe': 'MZ\0\0' });
  const { status, stderr } = init('out', ...args);
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([1, false]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
