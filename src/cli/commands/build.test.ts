import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generateKey } from '../../build/signing/keys';
import { gnupg } from '../../testing/gnupg';
import { noise, prose } from '../../testing/sample-bytes';
import { startTimestampService } from '../../testing/timestamp-service';
import { cli, CLI, lacks, output, scratchFolder, VERIFY_SPK, verifySpk } from '../../testing/tools';
import { describeFolder } from '../../testing/trees';

function newProject(files = {}) {
  const project = join(scratchFolder(), 'demo');
  expect(cli(['init', project, '--template', 'cli', '--name', 'demo']).status).toBe(0);
  for (const [name, bytes] of Object.entries(files)) {
    fs.writeFileSync(join(project, 'payload/all', name), bytes);
  }
  return project;
}

function build(project, flags = [], env = {}, out = join(scratchFolder(), 'out')) {
  const result = cli(['build', project, '--out', out, ...flags], { env });
  const names = fs.existsSync(out) ? fs.readdirSync(out).sort() : [];
  const packages = names.filter((name) => name.endsWith('.spk')).map((name) => join(out, name));
  return { ...result, out, names, packages };
}

const checksumsOf = ({ out }) => fs.readFileSync(join(out, 'SHA256SUMS'), 'utf8');

test.skipIf(lacks(VERIFY_SPK, 'sha256sum'))('it writes sound packages and checksums', () => {
  const { status, stdout, names, out, packages } = build(newProject(), ['--version', '2.1.0-7']);
  expect(status).toBe(0);
  expect(names).toEqual([
    'SHA256SUMS',
    'demo-2.1.0-7-noarch-dsm6.spk',
    'demo-2.1.0-7-noarch-dsm7.spk',
  ]);
  expect(stdout).toContain(packages[1]);
  verifySpk(...packages);
  expect(output('sha256sum', ['-c', 'SHA256SUMS'], { cwd: out }).match(/OK/g)).toHaveLength(2);
});

test('--dsm picks one major', () => {
  const { packages } = build(newProject(), ['--dsm', '7']);
  expect(packages).toEqual([expect.stringMatching(/dsm7\.spk$/)]);
});

test.skipIf(lacks('tar'))('SOURCE_DATE_EPOCH is the time of every member', () => {
  const [spk] = build(newProject(), [], { SOURCE_DATE_EPOCH: '1000000000' }).packages;
  const list = 'tar --utc -tvf "$0"; tar -xOf "$0" package.tgz | tar --utc -tzvf -';
  const lines = output('sh', ['-c', list, spk]).trim().split('\n');
  expect(lines.length).toBeGreaterThan(10);
  expect(lines.filter((line) => !line.includes('2001-09-09 01:46'))).toEqual([]);
});

test('an error in the content stops the build, unless forced', () => {
  const project = newProject();
  const stopped = build(project, ['--version', 'v1-dev']);
  expect([stopped.status, stopped.names]).toEqual([1, []]);
  expect(stopped.stderr).toMatch(/error.*version[^]*--force/i);
  expect(build(project, ['--version', 'v1-dev', '--force']).packages).toHaveLength(2);
});

test.each([
  [['--dsm', '5'], {}, 'Allowed choices are 6, 7'],
  [['--version', ' '], {}, '--version is empty'],
  [['--timestamp', 'http://127.0.0.1/'], {}, '--timestamp needs --key'],
  [[], { SOURCE_DATE_EPOCH: 'today' }, 'SOURCE_DATE_EPOCH must be whole seconds'],
])('%j with %j is refused', (flags, env, message) => {
  const { status, stderr, names } = build(newProject(), flags, env);
  expect([status, names]).toEqual([1, []]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('the cache', () => {
  const piecesIn = (home) => join(home, 'spk-designer/pieces');

  test('changes no byte, whether cold, warm, damaged or off', () => {
    const project = newProject({ text: prose(2_500_000), video: noise(300_000) });
    const env = { XDG_CACHE_HOME: scratchFolder() };
    const expected = checksumsOf(build(project, ['--no-cache'], env));
    expect(fs.readdirSync(env.XDG_CACHE_HOME)).toEqual([]);

    expect(checksumsOf(build(project, [], env))).toBe(expected);
    expect(checksumsOf(build(project, [], env))).toBe(expected);
    const entries = fs.readdirSync(piecesIn(env.XDG_CACHE_HOME));
    expect(entries).toHaveLength(3);
    for (const name of entries) fs.truncateSync(join(piecesIn(env.XDG_CACHE_HOME), name), 500);
    expect(checksumsOf(build(project, [], env))).toBe(expected);
  });

  test('sees a change that keeps the size and the time', () => {
    const project = newProject({ text: prose(100_000, 1) });
    const [env, path] = [{ XDG_CACHE_HOME: scratchFolder() }, join(project, 'payload/all/text')];
    fs.utimesSync(path, 1, 1);
    build(project, [], env);
    fs.writeFileSync(path, prose(100_000, 2));
    fs.utimesSync(path, 1, 1);
    expect(checksumsOf(build(project, [], env))).toBe(checksumsOf(build(project, ['--no-cache'])));
  });
});

test.skipIf(lacks('taskset'))('one core gives the same bytes as all', () => {
  const [project, out] = [newProject({ text: prose(5_000_000) }), scratchFolder()];
  const [core] = /\d+(?=[-,\d]*$)/.exec(output('taskset', ['-cp', String(process.pid)]).trim());
  output('taskset', [
    '-c',
    core,
    process.execPath,
    CLI,
    'build',
    project,
    '--out',
    out,
    '--no-cache',
  ]);
  expect(checksumsOf({ out })).toBe(checksumsOf(build(project)));
});

describe('with a key', () => {
  async function keyFiles() {
    const { armoured, info } = await generateKey({ name: 'Test', bits: 2048 });
    const [secret, publicPath] = ['secret.asc', 'public.asc'].map((n) => join(scratchFolder(), n));
    fs.writeFileSync(secret, armoured);
    fs.writeFileSync(publicPath, info.publicKey);
    return { secret, publicPath };
  }

  /** Unlike `cli`, this leaves the test free to answer as the timestamp service. */
  function startBuild(...args) {
    const child = spawn(process.execPath, [CLI, 'build', '--no-cache', ...args]);
    return { child, ended: once(child, 'close') };
  }

  test.skipIf(lacks(VERIFY_SPK, 'gpg'))('packages and checksums are signed', async () => {
    const [{ secret, publicPath }, service] = await Promise.all([
      keyFiles(),
      startTimestampService(),
    ]);
    const [project, out] = [newProject(), scratchFolder()];
    const { ended } = startBuild(
      project,
      '--out',
      out,
      '--key',
      secret,
      '--timestamp',
      service.url,
    );
    expect((await ended.finally(service.close))[0]).toBe(0);

    expect(service.requests).toHaveLength(1);
    const dsm6 = fs.readdirSync(out).find((name) => name.endsWith('dsm6.spk'));
    verifySpk('--key', publicPath, join(out, dsm6));
    const signature = fs.readFileSync(join(out, 'SHA256SUMS.asc'));
    expect(gnupg().accepts(fs.readFileSync(publicPath), signature, checksumsOf({ out }))).toBe(
      true,
    );
    expect(build(project, [], {}, out).names).not.toContain('SHA256SUMS.asc');
  });

  test.each(['SIGINT', 'SIGTERM'])('%s midway leaves the earlier build as it was', async (name) => {
    const [{ secret }, service] = await Promise.all([keyFiles(), startTimestampService()]);
    const project = newProject();
    for (const cpu of ['armv8', 'x86_64']) {
      fs.mkdirSync(join(project, 'payload', cpu));
      fs.writeFileSync(join(project, 'payload', cpu, 'cpu.txt'), cpu);
    }
    const { out } = build(project);
    const before = describeFolder(out);

    const flags = ['--out', out, '--key', secret, '--timestamp', service.url];
    const { child, ended } = startBuild(project, ...flags);
    // The second request comes when two packages are written and two are not.
    let midway;
    service.answer = async (response) => {
      if (service.requests.length === 1)
        return response.end(await service.stamp(service.requests[0]));
      midway = fs.readdirSync(out);
      child.kill(name);
    };
    expect((await ended.finally(service.close))[0]).toBe(130);
    expect(midway.filter((file) => file.endsWith('.partial'))).toHaveLength(2);
    expect(describeFolder(out)).toEqual(before);
  });
});

test('what a killed build left long ago is swept', () => {
  const out = scratchFolder();
  const litter = join(out, '.spk-designer-0a1b.partial');
  fs.writeFileSync(litter, 'half');
  fs.utimesSync(litter, 1, 1);
  expect(build(newProject(), [], {}, out).names).toHaveLength(3);
});
