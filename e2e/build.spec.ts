import * as fs from 'node:fs';
import { join } from 'node:path';
import { noise, prose } from '../src/testing/sample-bytes';
import { cli, lacks, scratchFolder } from '../src/testing/tools';
import {
  expect,
  expectSaved,
  openSection,
  sections,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { buildButton, downloadButton, expectSoundDownload } from './support/build';
import { PROGRAMS } from './support/programs';

const packageRows = (page) => page.getByRole('region', { name: 'Packages' }).getByRole('listitem');
const checkbox = (page, name) => page.getByRole('checkbox', { name, exact: true });

async function openProjectFolder(page, change) {
  const project = join(scratchFolder(), 'demo');
  cli(['init', project, '--template', 'cli', '--name', 'demo']);
  change(project);
  await page.goto('./');
  await page.locator('input[webkitdirectory]').setInputFiles(project);
  await expect(sections(page)).toBeVisible();
  return project;
}

test('targets switch off singly and by DSM, and an edit makes the result stale', async ({
  page,
}) => {
  await startWithFiles(page, PROGRAMS);
  await openSection(page, 'Build');
  await page.getByRole('button', { name: /models for ARMv7, DSM 7/ }).click();
  await expect(page.getByRole('group', { name: 'Models for ARMv7, DSM 7' })).toContainText(
    'DS218j',
  );

  await checkbox(page, 'DSM 6').uncheck();
  await checkbox(page, 'ARMv7, DSM 7').uncheck();
  await checkbox(page, 'AArch64, DSM 6').check();
  await page.getByRole('button', { name: 'Build 3 packages' }).press('Enter');
  await expect(downloadButton(page)).toBeFocused();
  await expect(packageRows(page)).toContainText(['x86_64-dsm7', 'armv8-dsm6', 'armv8-dsm7']);

  await checkbox(page, 'DSM 7').check();
  await expect(page.getByText('out of date')).toBeVisible();
  await expect(downloadButton(page)).toBeHidden();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(downloadButton(page)).toBeVisible();
});

test('with every target off there is nothing to build', async ({ page }) => {
  await startFromTemplate(page);
  await openSection(page, 'Build');
  await checkbox(page, 'DSM 6').uncheck();
  await checkbox(page, 'DSM 7').uncheck();
  await buildButton(page).click();
  await expect(page.getByText('Every target is switched off')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Build 0 packages' })).toBeDisabled();
});

test('a package shows its contents', async ({ page }) => {
  await startWithFiles(page, PROGRAMS);
  await buildButton(page).click();
  await packageRows(page)
    .getByRole('button', { name: /^AArch64, DSM 7/ })
    .click();
  await expect(page.getByRole('group', { name: 'In the .spk' })).toContainText('0644INFO');
  await expect(page.getByRole('group', { name: 'In package.tgz' })).toContainText('0755bin/demo');
});

test('errors stop a build until the author overrides them', async ({ page }) => {
  await openProjectFolder(page, (project) => {
    const manifest = JSON.parse(fs.readFileSync(join(project, 'spk.json'), 'utf8'));
    manifest.info.version = 'v1-dev';
    fs.writeFileSync(join(project, 'spk.json'), JSON.stringify(manifest));
  });
  await buildButton(page).click();
  await expect(page.getByRole('alert').filter({ hasText: 'stopped the build' })).toContainText(
    /version/i,
  );
  await expect(packageRows(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Build anyway' }).click();
  await expect(page.getByText(/Built 2 packages.*despite/)).toBeVisible();
});

test('a rebuild from cached pieces equals a cold build', async ({ page }) => {
  test.skip(lacks('tar', 'unzip', 'md5sum'));
  await openProjectFolder(page, (folder) => {
    fs.writeFileSync(join(folder, 'payload/all/text'), prose(3_000_000));
    fs.writeFileSync(join(folder, 'payload/all/video'), noise(3_000_000));
  });
  await buildButton(page).click();
  await expect(downloadButton(page)).toBeVisible();
  await openSection(page, 'Package');
  await page.locator('[data-field="info.version"] input').fill('2.0.0-1');
  await buildButton(page).click();
  const rebuilt = await expectSoundDownload(page);

  await expectSaved(page);
  await page.reload();
  await buildButton(page).click();
  expect(await expectSoundDownload(page)).toBe(rebuilt);
});

test('a result that spills to disk equals that of the command line', async ({ page }) => {
  test.skip(lacks('tar', 'unzip', 'md5sum'));
  const project = await openProjectFolder(page, (folder) =>
    fs.writeFileSync(join(folder, 'payload/all/video'), noise(70_000_000)),
  );
  await openSection(page, 'Build');
  await checkbox(page, 'DSM 6').uncheck();
  await buildButton(page).click();
  const checksums = await expectSoundDownload(page);
  const databases = await page.evaluate(() => indexedDB.databases());
  expect(databases.map(({ name }) => name)).toContain('spk-designer-scratch');

  const out = scratchFolder();
  cli(['build', project, '--out', out, '--dsm', '7']);
  expect(checksums).toBe(fs.readFileSync(join(out, 'SHA256SUMS'), 'utf8'));
});
