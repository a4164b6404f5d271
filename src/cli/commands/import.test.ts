import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeElf } from '../../testing/elf';
import { meaningOf, ODD_PACKAGES, REFUSALS, writeOddPackages } from '../../testing/package-meaning';
import { cli, lacks, output, scratchFolder, verifySpk } from '../../testing/tools';
import { describeFolder, untar } from '../../testing/trees';

function rebuild(...args) {
  const [project, out] = [join(scratchFolder(), 'project'), scratchFolder()];
  const imported = cli(['import', ...args, project]);
  expect(imported).toMatchObject({ status: 0, stderr: '' });
  expect(cli(['build', project, '--out', out, '--force', '--no-cache']).status).toBe(0);
  const packages = readdirSync(out)
    .filter((name) => name.endsWith('.spk'))
    .map((name) => join(out, name));
  return { project, packages, report: imported.stdout };
}

describe.skipIf(lacks(ODD_PACKAGES, 'python3', 'tar'))('packages as people publish them', () => {
  let odd;
  beforeAll(() => (odd = writeOddPackages()));
  const form = (name) => odd.same.find((path) => basename(path) === name);

  test('all 26 forms rebuild to the meaning of the reference', () => {
    const expected = meaningOf(odd.reference);
    expect(odd.same).toHaveLength(26);
    const built = [odd.reference, ...odd.same].map((source) => {
      const { packages } = rebuild(source);
      expect(packages.map(meaningOf), basename(source)).toEqual([expected]);
      return packages[0];
    });
    verifySpk(...built);
  }, 600_000);

  test.each([
    ['crlf.spk', 'Windows line ends became LF: INFO'],
    ['info-windows-1252.spk', 'read as Windows-1252'],
    ['no-execute-bit.spk', 'The execute bit was set: scripts/'],
    ['apple-double.spk', 'dropped: ._INFO'],
  ])('the report on %s says what was tidied', (name, words) => {
    expect(cli(['import', form(name), join(scratchFolder(), 'p')]).stdout).toContain(words);
  });

  test('the 7 broken ones are refused with their cause, and nothing is written', () => {
    expect(odd.refused.map((path) => basename(path))).toEqual(Object.keys(REFUSALS));
    for (const source of odd.refused) {
      const parent = scratchFolder();
      const { status, stderr } = cli(['import', source, join(parent, 'a/b')]);
      expect([status, readdirSync(parent)]).toEqual([1, []]);
      expect(stderr).toMatch(REFUSALS[basename(source)]);
    }
  });

  test('an unpacked package opens from a folder, with its payload packed or not', () => {
    const folder = untar(readFileSync(odd.reference));
    const expected = meaningOf(odd.reference);
    expect(rebuild(folder).packages.map(meaningOf)).toEqual([expected]);
    output('sh', ['-c', 'mkdir package && tar -xpzf package.tgz -C package && rm package.tgz'], {
      cwd: folder,
    });
    expect(rebuild(folder).packages.map(meaningOf)).toEqual([expected]);
  });

  test('a project is replaced only on request, and never through a link', () => {
    const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
    symlinkSync(elsewhere, join(folder, 'payload'));
    writeFileSync(join(folder, 'README.md'), 'mine');
    expect(cli(['import', odd.reference, folder]).stderr).toContain('--overwrite');
    expect(cli(['import', odd.reference, folder, '--overwrite']).status).toBe(0);
    expect(cli(['import', odd.reference, folder]).stderr).toContain('already holds a project');
    expect([readdirSync(elsewhere), existsSync(join(folder, 'README.md'))]).toEqual([[], true]);
  });

  test('inspect tells the contents, models and checksum', () => {
    const inspection = JSON.parse(cli(['inspect', form('payload-xz.spk'), '--json']).stdout);
    expect(inspection).toMatchObject({
      info: { package: 'notes', made_up_key: 'kept' },
      dsm: { major: 7, minimum: '7.0-40000', maximum: null },
      checksum: { matches: true },
      signature: null,
      payloadCompression: 'xz',
    });
    expect(inspection.payload).toContainEqual({ path: 'bin/n', type: 'link', target: 'notes' });
    expect(inspection.platforms.flatMap(({ models }) => models)).toContain('DS920+');
    expect(cli(['inspect', odd.reference]).stdout).toMatch(/Checksum: +\w{32} matches INFO/);
  });

  test('diff tells what changed, and whether it is an upgrade', () => {
    const { project } = rebuild(odd.reference);
    writeFileSync(join(project, 'scripts/postinst'), '#!/bin/sh\necho new\nexit 0\n');
    writeFileSync(join(project, 'payload/all/.hidden'), 'KEPT\n');
    const out = scratchFolder();
    cli(['build', project, '--out', out, '--version', '1.10-1', '--force']);
    const newer = join(out, 'notes-1.10-1-noarch-dsm7.spk');

    const { stdout } = cli(['diff', odd.reference, newer]);
    expect(stdout).toMatch(/^An upgrade: 1.10-1 ranks above 1.2.3-0004/);
    expect(stdout).toMatch(/changed scripts\/postinst.*\n(.*\n){2} +\+echo new/);
    const back = JSON.parse(cli(['diff', newer, odd.reference, '--json']).stdout);
    expect(back.upgrade).toEqual({
      isUpgrade: false,
      reason: expect.stringContaining('downgrade'),
    });
    expect(back.payload).toEqual([
      { path: '.hidden', change: 'changed', detail: 'other bytes, 5 bytes, mode 0644' },
    ]);
  });
});

describe.skipIf(lacks('tar', 'xz', 'zip'))('release archives', () => {
  function release(name, cpu, pack) {
    const cwd = scratchFolder();
    const top = join(cwd, name.replace(/\.(tar.*|zip)$/, ''));
    mkdirSync(join(top, 'docs/empty'), { recursive: true });
    writeFileSync(join(top, 'tool'), makeElf({ cpu }), { mode: 0o750 });
    writeFileSync(join(top, 'docs/notes.txt'), 'caf\xe9\r\n', { encoding: 'latin1', mode: 0o600 });
    symlinkSync('/usr/share/zoneinfo', join(top, 'zones'));
    output('sh', ['-c', `${pack} "$0" "$1"`, name, basename(top)], { cwd });
    return { path: join(cwd, name), top };
  }
  const payloadOf = (packages, id) =>
    meaningOf(packages.find((path) => path.endsWith(`${id}.spk`))).payload;

  test('each CPU gets its own files, with modes and links kept', () => {
    const intel = release('tool-2.5.1-linux-amd64.tar.xz', 'x86_64', 'tar -cJf');
    const arm = release('tool-2.5.1-linux-arm64.zip', 'armv8', 'zip -qry');
    const { project, packages } = rebuild(intel.path, arm.path, '--strip-folder');
    expect(payloadOf(packages, 'tool-2.5.1-0001-x86_64-dsm7')).toEqual(describeFolder(intel.top));
    expect(payloadOf(packages, 'armv8-dsm6')).toEqual(describeFolder(arm.top));
    expect(readdirSync(join(project, 'payload/all'))).toEqual(['docs']);
    expect(meaningOf(packages[0]).members['conf/resource'][1]).toEqual({
      'usr-local-linker': { bin: ['tool'] },
    });
  });

  test('the wrapping folder stays unless asked, and the report says how', () => {
    const { packages, report } = rebuild(release('tool.tar.gz', 'x86_64', 'tar -czf').path);
    expect(Object.keys(payloadOf(packages, 'x86_64-dsm7'))).toContain('tool/tool');
    expect(report).toContain('--strip-folder');
  });
});
