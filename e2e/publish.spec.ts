import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '../src/testing/server';
import { cli, lacks, scratchFolder } from '../src/testing/tools';
import { describeFolder } from '../src/testing/trees';
import { button, downloadFrom, expect, openSection, startWithFiles, test } from './support/app';
import { unzip } from './support/build';
import { PROGRAMS } from './support/programs';
import { makeKey } from './support/signing';

const BASE = 'https://example.com/nas/';

test.skip(lacks('unzip'), 'needs unzip');

test('the package source is the one that feed writes, and its page finds a model', async ({
  page,
}) => {
  await startWithFiles(page, PROGRAMS);
  const publicKey = await makeKey(page);
  await openSection(page, 'Publish');
  const address = page.getByRole('textbox', { name: 'Address of the folder' });
  await address.fill('example.com');
  await address.press('Enter');
  await expect(page.getByText('must start with https://')).toBeVisible();
  await address.fill(BASE);
  const folder = unzip(await downloadFrom(button(page, 'Build and download the source')));
  await expect(page.getByText(`${BASE}armv7-dsm6.json`)).toBeVisible();

  const { packages, keyrings } = JSON.parse(readFileSync(join(folder, 'catalog.json'), 'utf8'));
  expect([packages.length, keyrings]).toEqual([6, [readFileSync(publicKey, 'utf8')]]);
  const again = scratchFolder();
  const files = packages.map(({ path }) => join(folder, path));
  cli(['feed', ...files, '--base-url', BASE, '--out', again, '--key', publicKey]);
  expect(describeFolder(folder)).toEqual(describeFolder(again));

  const server = await startServer('serve', '--feed', folder);
  try {
    await page.goto(`${server.url}index.html`);
    await page.getByRole('searchbox', { name: 'Your model' }).fill('ds 223j');
    await expect(page.getByRole('link', { name: /\.spk$/ })).toHaveText([/armv8-dsm7/]);
    await page.getByRole('searchbox').fill('DS218j');
    await expect(page.getByRole('link', { name: /\.spk$/ })).toHaveText([
      /armv7-dsm7/,
      /armv7-dsm6/,
    ]);
    await page.getByRole('searchbox').fill('DS213+');
    await expect(page.getByText('No package is listed for that model')).toBeVisible();
  } finally {
    server.stop();
  }
});

test('the toolkit project and the workflow are those of the command line', async ({ page }) => {
  await startWithFiles(page, PROGRAMS);
  await openSection(page, 'Publish');
  const saving = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  const exported = scratchFolder();
  cli(['export-toolkit', await (await saving).path(), exported, '--dsm', '6']);
  const folder = join(unzip(await downloadFrom(button(page, 'Toolkit project for DSM 6'))), 'demo');
  expect(statSync(join(folder, 'INFO.sh')).mode & 0o777).toBe(0o755);
  expect(describeFolder(folder)).toEqual(describeFolder(exported));

  await page.getByRole('textbox', { name: 'Project folder' }).fill('synology');
  const workflow = await downloadFrom(button(page, 'Download the workflow'));
  expect(readFileSync(workflow, 'utf8')).toBe(cli(['export-workflow', 'synology']).stdout);
});

test('the checklist follows the checks, and remembers what was ticked', async ({ page }) => {
  await startWithFiles(page, PROGRAMS.slice(0, 1));
  await openSection(page, 'Publish');
  await page.getByRole('checkbox', { name: 'A download link' }).check();
  await button(page, 'Add: A website').click();
  await expect(page.locator('[data-field="info.maintainer_url"] input')).toBeFocused();
  await page.keyboard.type('https://example.com');
  await page.locator('[data-field="info.maintainer"] input').fill('');

  await openSection(page, 'Publish');
  const list = readFileSync(await downloadFrom(button(page, 'Download the checklist')), 'utf8');
  expect(list).toMatch(/- \[ ] INFO has every required key\n {2}- .+/);
  for (const line of ['[x] A website', '[ ] A change log', '[x] A download link', '[ ] A short'])
    expect(list).toContain(line);
});
