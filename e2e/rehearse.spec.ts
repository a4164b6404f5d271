import { join } from 'node:path';
import { mkdirSync, writeFileSync } from 'node:fs';
import { cli, scratchFolder } from '../src/testing/tools';
import { expect, openSection, startFromTemplate, test } from './support/app';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const card = (page, name) => page.getByRole('group', { name, exact: true });
const step = (page, action, name) =>
  card(page, action).getByRole('listitem', { name, exact: true });
const mark = (row) => row.getByRole('img').first();
const state = (page) => page.getByRole('status', { name: 'State of the package' });
const press = (page, name) =>
  region(page, 'Package Center').getByRole('button', { name, exact: true }).click();
const playEverything = (page) => page.getByRole('button', { name: 'Play everything' }).click();

async function writeScript(page, title, name, body) {
  await openSection(page, 'Scripts');
  await page.getByRole('button', { name: title }).click();
  await page.getByRole('textbox', { name: `Script ${name}` }).fill(`#!/bin/sh\n${body}\n`);
  await openSection(page, 'Rehearse');
}

test('a service is taken through its life, with its wizard and the files on the NAS', async ({
  page,
}) => {
  await startFromTemplate(page, 'Background service');
  await openSection(page, 'Rehearse');
  await press(page, 'Install');
  await expect(state(page)).toHaveText('Stopped');
  await press(page, 'Start');
  await expect(state(page)).toHaveText('Running');

  const start = step(page, 'Start', 'start-stop-status start');
  await expect(mark(start)).toHaveAccessibleName('Not known');
  await start.getByRole('button', { name: /as demo · exit 0/ }).click();
  await start.getByText('Environment').click();
  await expect(start).toContainText('SYNOPKG_PKG_STATUS=START');
  await start.getByRole('button', { name: /service\.log/ }).click();
  const files = region(page, 'Files on the NAS');
  await expect(files).toContainText('starting');
  await files.getByRole('button', { name: 'demo', exact: true }).click();
  await expect(files.getByRole('button', { name: /^service\.pid .*demo:demo/ })).toBeVisible();

  await press(page, 'Reboot');
  await expect(card(page, 'Reboot')).toContainText('running');
  const wizard = page.getByRole('region', { name: 'Wizard preview' });
  await press(page, 'Uninstall');
  await wizard.getByRole('button', { name: 'Cancel' }).click();
  await expect(state(page)).toHaveText('Running');
  await press(page, 'Uninstall');
  await wizard.getByRole('checkbox').check();
  await wizard.getByRole('button', { name: 'Next' }).click();
  await wizard.getByRole('button', { name: 'Done' }).click();
  await expect(state(page)).toHaveText('Not installed');
  await expect(card(page, 'Uninstall')).toContainText('The scripts leave nothing behind.');
  await expect(files).toContainText('This folder is empty.');
  await expect(region(page, 'Report')).toContainText('0 failed');
});

test('a fault leads to its script, and mending it plays the rehearsal again', async ({ page }) => {
  await startFromTemplate(page);
  const message = 'echo "<b>No</b> room<img src=x>" >"$SYNOPKG_TEMP_LOGFILE"';
  await writeScript(page, 'Before install', 'preinst', `${message}\necho 1 >/var/run/demo.pid`);
  await playEverything(page);
  const preinst = step(page, 'Install', 'preinst');
  await expect(mark(preinst)).toHaveAccessibleName('Failed');
  await expect(preinst).toContainText('DSM shows: No room[image]');
  const report = region(page, 'Report');
  await expect(report).toContainText('demo may not create /var/run/demo.pid');

  await report.getByRole('button', { name: 'scripts/preinst, line 3' }).click();
  await page.getByRole('textbox', { name: 'Script preinst' }).fill('#!/bin/sh\nexit 0\n');
  await openSection(page, 'Rehearse');
  await expect(report).toContainText('Every step passed');
  await expect(card(page, 'Uninstall')).toBeVisible();
});

test('the NAS and the answers of programs are the author’s choice', async ({ page }) => {
  await startFromTemplate(page);
  const facts = '$SYNOPKG_DSM_VERSION_BUILD $SYNOPKG_DSM_ARCH $SYNOPKG_DSM_LANGUAGE';
  await writeScript(
    page,
    'After install',
    'postinst',
    `said=$(synoshare --get x) || exit 7\necho "${facts} $said" >"$SYNOPKG_TEMP_LOGFILE"`,
  );
  await page.getByRole('button', { name: 'DSM 6' }).click();
  await page.getByRole('combobox', { name: 'DSM', exact: true }).selectOption('6.2');
  await page.getByRole('combobox', { name: 'Model' }).selectOption('DS218');
  await page.getByRole('combobox', { name: 'Language' }).selectOption('German');
  await press(page, 'Silent install');
  const postinst = step(page, 'Silent install', 'postinst');
  await expect(postinst).toContainText('Not run: synoshare');

  const standIn = page.getByRole('group', { name: 'synoshare' });
  await standIn.getByRole('textbox', { name: 'Output' }).fill('found');
  await page.getByRole('button', { name: 'Play again with these' }).click();
  await expect(postinst).toContainText('23739 rtd1296 ger found');
  await standIn.getByRole('textbox', { name: 'Exit code' }).fill('300');
  await page.keyboard.press('Enter');
  await expect(standIn).toContainText('0 to 255');
  await standIn.getByRole('textbox', { name: 'Exit code' }).fill('1');
  await page.keyboard.press('Enter');
  await expect(state(page)).toHaveText('Broken');
  await expect(mark(postinst)).toHaveAccessibleName('Not known');
});

test('an upgrade from an older package shows the data that its script deletes', async ({
  page,
}) => {
  const folder = join(scratchFolder(), 'demo');
  cli(['init', folder]);
  mkdirSync(join(folder, 'scripts'), { recursive: true });
  writeFileSync(join(folder, 'scripts/postuninst'), '#!/bin/sh\nrm -rf "$SYNOPKG_PKGVAR"/*\n');
  cli(['build', folder, '--out', folder, '--dsm', '7', '--version', '0.9-1', '--force']);

  await startFromTemplate(page);
  await openSection(page, 'Rehearse');
  const picker = region(page, 'Virtual NAS').locator('input[type=file]');
  await picker.setInputFiles({
    name: 'junk.spk',
    mimeType: 'text/plain',
    buffer: Buffer.from('x'),
  });
  await expect(page.getByRole('alert')).toContainText('junk.spk');
  await picker.setInputFiles(join(folder, 'demo-0.9-1-noarch-dsm7.spk'));
  await expect(region(page, 'Virtual NAS')).toContainText('demo-0.9-1');
  await playEverything(page);
  await expect(step(page, 'Upgrade', 'postuninst')).toContainText('from 0.9-1');
  await expect(region(page, 'Report')).toContainText(
    'The upgrade loses data: postuninst removed it',
  );
});

test('an endless loop can be cancelled, and is stopped with a message', async ({ page }) => {
  await startFromTemplate(page);
  await writeScript(page, 'Before install', 'preinst', 'while :; do sleep 1; done');
  await press(page, 'Install');
  await press(page, 'Cancel');
  await expect(region(page, 'Nothing played yet')).toBeVisible();
  await press(page, 'Install');
  await expect(region(page, 'Report')).toContainText('may never end', { timeout: 60_000 });
});
