import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { PROGRAMS, programFor } from './support/programs';
import { noise, prose } from '../src/testing/sample-bytes';
import { cli, lacks, output, scratchFolder, VERIFY_SPK, verifySpk } from '../src/testing/tools';
import { describeFolder, untar } from '../src/testing/trees';
import { downloadFrom, expect, sections, startWithFiles, test } from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';

const payloadOf = (spk) =>
  untar(fs.readFileSync(join(untar(fs.readFileSync(spk)), 'package.tgz')), '-z');
const checksumsIn = (folder) => fs.readFileSync(join(folder, 'SHA256SUMS'), 'utf8');

async function checksumsFromCommandLine(page) {
  const project = await downloadFrom(page.getByRole('button', { name: 'Save as .spkproj' }));
  const out = scratchFolder();
  expect(cli(['build', project, '--out', out])).toMatchObject({ status: 0 });
  return checksumsIn(out);
}

test('drop three programs, Build, Download: six packages', async ({ page }) => {
  test.skip(lacks('tar', 'unzip', 'sha256sum'));
  await startWithFiles(page, PROGRAMS);
  await buildButton(page).click();
  const folder = unzip(await downloadFrom(downloadButton(page)));

  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.spk'));
  expect(output('sha256sum', ['-c', 'SHA256SUMS'], { cwd: folder }).match(/OK/g)).toHaveLength(6);
  for (const cpu of ['x86_64', 'armv8', 'armv7']) {
    for (const dsm of [6, 7]) {
      const name = names.find((other) => other.endsWith(`-${cpu}-dsm${dsm}.spk`));
      expect(describeFolder(payloadOf(join(folder, name)))).toEqual({
        bin: 'folder 755',
        'bin/demo': `file 755 ${programFor(cpu).toString('base64')}`,
      });
    }
  }
  expect(await checksumsFromCommandLine(page)).toBe(checksumsIn(folder));

  test.skip(lacks(VERIFY_SPK));
  verifySpk(...names.map((name) => join(folder, name)));
});

test('GNU tar gives back every file, mode and link, and the command line the same bytes', async ({
  page,
}) => {
  test.skip(lacks('tar', 'unzip'));
  const project = join(scratchFolder(), 'demo');
  cli(['init', project, '--template', 'cli', '--name', 'demo']);
  const payload = join(project, 'payload/all');
  const files = {
    [`share/${'long-folder-'.repeat(12)}/${'long-name-'.repeat(15)}`]: prose(700),
    [`share/${'fits-prefix-'.repeat(9)}/name`]: prose(512),
    'share/résumé 日本語 😀.txt': 'é',
    'share/empty': '',
    'share/large.txt': prose(2_500_000),
    'share/video': noise(1_200_000),
    'etc/secret': 'password',
  };
  for (const [path, bytes] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(payload, path)), { recursive: true, mode: 0o755 });
    fs.writeFileSync(join(payload, path), bytes, { mode: path === 'etc/secret' ? 0o600 : 0o644 });
  }
  // A browser sees no modes, links or empty folders, so the manifest states them.
  const target = `../${Object.keys(files)[0]}`;
  const manifest = JSON.parse(fs.readFileSync(join(project, 'spk.json'), 'utf8'));
  manifest.modes['payload/all/etc/secret'] = '0600';
  manifest.links = { 'payload/all/etc/link': target };
  manifest.folders = { 'payload/all/private': '0700' };
  fs.writeFileSync(join(project, 'spk.json'), JSON.stringify(manifest));

  await page.goto('./');
  await page.locator('input[webkitdirectory]').setInputFiles(project);
  await expect(sections(page)).toBeVisible();
  await buildButton(page).click();
  const folder = unzip(await downloadFrom(downloadButton(page)));
  const single = await downloadFrom(page.getByRole('button', { name: /^Download .*dsm7\.spk/ }));

  expect(describeFolder(payloadOf(single))).toEqual({
    ...describeFolder(payload),
    'etc/link': `link ${target}`,
    private: 'folder 700',
  });
  const out = scratchFolder();
  expect(cli(['build', project, '--out', out])).toMatchObject({ status: 0 });
  expect(checksumsIn(out)).toBe(checksumsIn(folder));
  expect(await checksumsFromCommandLine(page)).toBe(checksumsIn(folder));
});
