import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { readBytes } from '../../base/content';
import { file } from '../../base/entry';
import { lacks, ROOT, run, scratchFolder } from '../../testing/tools';
import { Machine } from './machine';
import { runProgram } from './run-program';

const SCRIPTS = join(ROOT, 'src/testing/lifecycle-scripts');
const NAMES = fs.readdirSync(SCRIPTS);
const FOLDERS = ['target', 'target/bin', 'target/etc', 'target/lib', 'var', 'upgrade'];
const FILES = {
  'target/etc/app.conf': ['# Settings\nname=app\nport=@PORT@\n\nurl=/?a=b\n', 0o644],
  'target/etc/other.conf': ['other=1\n', 0o640],
  'target/bin/report': [
    '#!/bin/sh\necho "$# [$1] ${hidden-unset} ${shown-unset} ${once-unset}"\nexit 2\n',
    0o755,
  ],
  'target/lib/common.sh': [
    '[ -z "$LOADS" ] || return 4\nLOADS=1\nlog() { echo "log: $*"; }\n',
    0o644,
  ],
};
const USER = { name: 'demo', id: 1000, groups: ['demo'], home: '/' };

const variablesFor = (home) => ({
  SYNOPKG_PKGNAME: 'demo',
  SYNOPKG_PKGVER: '1.2.3-0004',
  SYNOPKG_PKGDEST: `${home}/target`,
  SYNOPKG_PKGVAR: `${home}/var`,
  SYNOPKG_TEMP_UPGRADE_FOLDER: `${home}/upgrade`,
  SYNOPKG_TEMP_LOGFILE: `${home}/message`,
  SYNOPKG_DSM_LANGUAGE: 'ger',
  SYNOPKG_DSM_VERSION_MAJOR: '7',
  SYNOPKG_DSM_VERSION_BUILD: '72806',
  wizard_port: '8123',
  wizard_title: 'Café ☕',
  wizard_password: 'a b$c\'d"e`f\\g',
});

// Shells word their errors differently, so only the presence of one is compared.
const comparable = (exitCode, stdout, stderr) => ({ exitCode, stdout, complained: stderr !== '' });
const described = (mode, bytes) =>
  `${(mode & 0o7777).toString(8)} ${Buffer.from(bytes).toString('latin1')}`;

function underBash(home, files, calls) {
  for (const folder of FOLDERS) fs.mkdirSync(join(home, folder));
  for (const folder of FOLDERS) fs.chmodSync(join(home, folder), 0o755);
  for (const [path, [text, mode]] of Object.entries(files)) {
    fs.writeFileSync(join(home, path), text);
    fs.chmodSync(join(home, path), mode);
  }
  // On DSM, /bin/sh is bash under that name.
  const [shell, ...options] = /^#!\/bin\/(.*)/.exec(files.script[0])[1].split(' ');
  const start = ['-c', `umask 022; exec -a ${shell} bash "$@"`, 'bash', ...options];
  const env = { PATH: '/usr/bin:/bin', LC_ALL: 'C', ...variablesFor(home) };
  const results = calls.map((args) => {
    const { status, stdout, stderr } = run('bash', [...start, join(home, 'script'), ...args], {
      env,
      cwd: '/',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    return comparable(status, stdout, stderr);
  });
  const left = {};
  const visit = (path) => {
    const stat = fs.lstatSync(path);
    if (stat.isSymbolicLink()) left[path] = `-> ${fs.readlinkSync(path)}`;
    else left[path] = described(stat.mode, stat.isFile() ? fs.readFileSync(path) : '');
    if (stat.isDirectory()) for (const name of fs.readdirSync(path)) visit(join(path, name));
  };
  visit(home);
  return { results, left };
}

async function inSandbox(home, files, calls) {
  const machine = new Machine(new BlobStore());
  const ownership = { owner: USER.name, group: USER.name };
  machine.disk.addFolder(dirname(home));
  machine.disk.addFolder(home, 0o700, ownership);
  for (const folder of FOLDERS) machine.disk.addFolder(join(home, folder), 0o755, ownership);
  for (const [path, [text, mode]] of Object.entries(files)) {
    machine.disk.add(join(home, path), file(text, mode), ownership);
  }
  const results = [];
  for (const args of calls) {
    const ran = await runProgram(
      machine,
      USER,
      [join(home, 'script'), ...args],
      variablesFor(home),
    );
    results.push(comparable(ran.exitCode, ran.stdout, ran.stderr));
  }
  const left = {};
  for (const [path, node] of machine.disk.walk(home)) {
    if (node.type === 'link') left[path] = `-> ${node.target}`;
    else left[path] = described(node.mode, await readBytes(node.content ?? '', machine.reader));
  }
  return { results, left };
}

describe.skipIf(lacks('bash', 'flock'))('the sandbox agrees with bash', () => {
  test('on enough scripts', () => expect(NAMES.length).toBeGreaterThanOrEqual(30));

  test.each(NAMES)('%s', async (name) => {
    const text = fs.readFileSync(join(SCRIPTS, name), 'utf8');
    const calls = /^# calls: (.*)/m
      .exec(text)?.[1]
      .split(' ')
      .map((arg) => [arg]) ?? [[]];
    const files = { ...FILES, script: [text, 0o755] };
    const home = fs.realpathSync(scratchFolder());
    expect(await inSandbox(home, files, calls)).toEqual(underBash(home, files, calls));
  });
});
