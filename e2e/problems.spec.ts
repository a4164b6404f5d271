import { projectWith } from '../src/testing/checked-projects';
import { wizardOf } from '../src/testing/checks';
import { makeElf, needingGlibc } from '../src/testing/elf';
import {
  button,
  expect,
  expectSaved,
  openSection,
  sections,
  startWithFiles,
  test,
} from './support/app';
import { buildButton } from './support/build';
import { expectNoSidewaysScrolling, panel, startWithProject } from './support/conf';

const rows = (page) => panel(page, 'Findings').getByRole('listitem');
const sectionLink = (page, name) => sections(page).getByRole('link', { name, exact: true });
const editor = (page) => page.getByRole('textbox', { name: 'Script postinst' });

const troubled = () =>
  projectWith(
    (document) => {
      document.targets.dsm6.enabled = false;
      document.info.version = 'v1.2';
      document.wizards = { install: { steps: wizardOf({ key: 'name' }) } };
      document.conf = { resource: { 'data-share': { shares: [{ name: '/volume1/data' }] } } };
    },
    {
      'scripts/postinst': '#!/bin/sh\ntrue\necho $name\n',
      'payload/x86_64/bin/demo': needingGlibc('2.34'),
      'payload/armv7/bin/demo': makeElf({ cpu: 'armv7', armTags: { 6: 10, 10: 3, 12: 1 } }),
    },
  );

async function openProblems(page, project) {
  await startWithProject(page, project);
  await openSection(page, 'Problems');
}

test('each section counts its problems, and a click goes to the field', async ({ page }) => {
  await openProblems(page, troubled());
  await expect(rows(page)).toHaveCount(5);
  await expect(sectionLink(page, 'Problems')).toHaveAccessibleDescription('5 problems');
  await expect(sectionLink(page, 'Files')).toHaveAccessibleDescription('2 problems');
  await button(page, '2 warnings').click();
  await expect(rows(page)).toHaveCount(2);

  for (const [words, name] of [
    ['"v1.2"', 'Version'],
    ['"/volume1/data"', 'Folder name'],
  ]) {
    await openSection(page, 'Icon');
    await openSection(page, 'Problems');
    await page.getByRole('button', { name: words }).click();
    await expect(page.locator(':focus')).toHaveAccessibleName(name);
    await expect(page.locator(':focus')).toHaveAccessibleDescription(new RegExp(words));
  }
});

test('the fixes clear the list by keyboard, and each can be undone', async ({ page }) => {
  await openProblems(page, troubled());
  const fixes = ['Use "1.2-0001"', 'Use "data"', 'Add quotes', 'Leave those models out'];
  for (const label of fixes) await button(page, label).press('Enter');
  await expect(rows(page)).toHaveText([/needs GLIBC_2.34/]);
  await button(page, 'Require DSM 7.2').press('Enter');
  await expect(page.getByText('No problems found')).toBeVisible();
  await expect(page.locator('[data-field=findings]')).toBeFocused();

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(rows(page)).toHaveText([/needs GLIBC_2.34/]);
});

test('the focus stays with its finding when the list changes', async ({ page }) => {
  await openProblems(page, troubled());
  await button(page, 'Use "1.2-0001"').click();
  await expect(rows(page)).toHaveCount(4);
  await button(page, 'Leave those models out').focus();
  await page.keyboard.press('Control+z');
  await expect(rows(page)).toHaveCount(5);
  await expect(button(page, 'Leave those models out')).toBeFocused();
});

test('a script is checked as it is typed, and the fault is underlined', async ({ page }) => {
  await openProblems(page, troubled());
  await page.getByRole('button', { name: 'The answer $name' }).click();
  await expect(editor(page).locator('.cm-lintRange-warning')).toHaveText('$name');
  await editor(page).fill('#!/bin/sh\nif true; then\n  echo "$name"\ndone\n');
  await expect(editor(page).locator('.cm-lintRange-error')).toHaveText('done');
  await editor(page).fill('#!/bin/sh\n');
  await expect(editor(page).locator('.cm-lintRange')).toHaveCount(0);
});

test('a waiver needs a reason, lets the build through, and is kept', async ({ page }) => {
  await openProblems(page, projectWith(undefined, { 'scripts/postinst': '#!/bin/sh\nfi\n' }));
  await buildButton(page).click();
  await expect(page.getByText('1 error stopped the build')).toBeVisible();

  await openSection(page, 'Problems');
  await button(page, 'Waive').click();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Say why this is fine here.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Reason' }).fill('<b>On purpose</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No problems found')).toBeVisible();
  await expectSaved(page);
  await page.reload();
  await expect(panel(page, 'Waived')).toContainText(/<b>On purpose<\/b>.*hides 1 finding/);
  await buildButton(page).click();
  await expect(page.getByText('Built 2 packages')).toBeVisible();

  await openSection(page, 'Problems');
  await page.getByRole('button', { name: 'Withdraw the waiver of script-syntax' }).click();
  await expect(rows(page)).toHaveCount(1);
});

test('a dropped program starts where it can run, and the table says why', async ({ page }) => {
  await startWithFiles(page, [{ name: 'demo-linux-amd64', content: needingGlibc('2.34') }]);
  await expect(page.getByText('The oldest DSM 7 is set to 7.2')).toBeVisible();
  await openSection(page, 'Problems');
  await expect(page.getByText('No problems found')).toBeVisible();

  const table = page.getByRole('table', { name: 'Where it runs' });
  const intel = table.getByRole('row', { name: 'x86-64' });
  await expect(intel.getByRole('img', { name: 'would not run' })).toHaveCount(4);
  await expect(intel.getByRole('img', { name: 'Runs', exact: true })).toHaveCount(2);
  await expect(table).toContainText('DSM 7.0 to 7.1: bin/demo needs GLIBC_2.34');
  await expect(table.getByRole('row', { name: 'AArch64' })).toContainText('No build');
  await button(page, 'AArch64').click();
  await expect(panel(page, 'Reach more models')).toContainText('aarch64-unknown-linux-musl');
});

test('the checks carry on after their worker has died', async ({ page }) => {
  await openProblems(page, troubled());
  await expect(rows(page)).toHaveCount(5);
  const worker = page.workers().find((one) => one.url().includes('check.worker'));
  page.removeAllListeners('pageerror');
  const closed = new Promise((resolve) => worker.once('close', resolve));
  await worker.evaluate(() => void setTimeout(() => reportError(new Error('A test ends it.'))));
  await closed;
  await button(page, 'Use "data"').click();
  await expect(rows(page)).toHaveCount(4);
});

test('the screen fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openProblems(page, troubled());
  await expect(rows(page)).toHaveCount(5);
  await expectNoSidewaysScrolling(page);
});
