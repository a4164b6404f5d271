import { INFO_KEYS } from '../src/dsm/info/info-keys';
import { lacks, output } from '../src/testing/tools';
import { box, downloadFrom, expect, expectSaved, startFromTemplate, test } from './support/app';
import { buildButton } from './support/build';

const info = (page) => page.getByRole('region', { name: 'Generated INFO' });
const listing = (page) => page.getByRole('figure', { name: 'Package Center preview' });
const unfold = (page, name) => page.getByRole('button', { name }).click();

test.beforeEach(({ page }) => startFromTemplate(page));

test('a bad value is named as it is typed, and one click mends it', async ({ page }) => {
  await box(page, 'Version').fill('v2.1');
  await expect(box(page, 'Version')).toHaveAccessibleDescription(
    /DSM 7 refuses the version "v2.1"/,
  );
  await page.getByRole('button', { name: 'Use 2.1-0001' }).click();
  await page.getByRole('button', { name: 'Next build' }).click();
  await expect(info(page)).toContainText('version="2.1-0002"');
  await expect(box(page, 'Version')).toHaveAttribute('aria-invalid', 'false');
});

test('typing undoes as one step, redoes, and outlives a reload', async ({ page }) => {
  await box(page, 'Developer').selectText();
  await page.keyboard.type('Two words ');
  await expect(box(page, 'Developer')).toHaveValue('Two words ');
  await expect(info(page)).toContainText('maintainer="Two words"');
  await page.keyboard.press('Control+z');
  await expect(box(page, 'Developer')).toHaveValue('Demo developers');
  await page.keyboard.press('Control+Shift+z');
  await expectSaved(page);
  await page.reload();
  await expect(box(page, 'Developer')).toHaveValue('Two words');
});

test('every key has a control', async ({ page }) => {
  await page.getByRole('searchbox').fill('e');
  const shown = page
    .getByRole('region', { name: 'Matching settings' })
    .locator('[data-field]:has(input, select, textarea) code');
  await expect
    .poll(async () => [...new Set(await shown.allTextContents())])
    .toEqual(INFO_KEYS.map(({ key }) => key));
});

test('what is entered is previewed for each DSM and language, and is packed', async ({ page }) => {
  test.skip(lacks('tar'));
  const markup = '<img src=x onerror=alert(1)>';
  await box(page, 'Description').fill(`${markup}\nsecond line`);
  await expect(listing(page)).toContainText(`${markup} second line`);

  await unfold(page, 'Other languages');
  await page.getByRole('button', { name: 'Japanese' }).click();
  await box(page, 'Name in Japanese').fill('デモ');
  await expect(listing(page)).toContainText('デモ');
  await unfold(page, /^Licence/);
  await box(page, 'Licence text').fill('Use it well.\n');
  await unfold(page, 'Installing and upgrading');
  await page.getByRole('switch', { name: 'Can live on cold storage' }).check();
  await unfold(page, 'Other packages and services');
  await page.getByRole('combobox', { name: 'Services needed to start, DSM 6' }).fill('ssh');
  await unfold(page, 'Custom keys');
  await page.getByRole('button', { name: 'Add a key' }).click();
  await box(page, 'Key').fill('made_up');
  await box(page, 'Value').fill('kept');
  await page.keyboard.press('Enter');

  await expect(info(page)).toContainText('install_on_cold_storage="yes"');
  await page.getByRole('button', { name: 'DSM 6', exact: true }).click();
  await expect(info(page)).toContainText('start_dep_services="ssh"');
  await expect(info(page)).not.toContainText('cold_storage');
  const previewed = await info(page).textContent();

  await buildButton(page).click();
  const spk = await downloadFrom(page.getByRole('button', { name: /^Download .*dsm6\.spk/ }));
  const packed = output('tar', ['-xOf', spk, 'INFO']);
  expect(packed.replace(/checksum=.*/, '')).toBe(previewed.replace(/checksum=.*/, ''));
  expect(packed).toContain('displayname_jpn="デモ"');
  expect(packed).toContain('made_up="kept"');
  expect(output('tar', ['-xOf', spk, 'LICENSE'])).toBe('Use it well.\n');
});

test('Ctrl+K finds a folded field by its DSM key, and runs an action', async ({ page }) => {
  const search = page.getByRole('combobox', { name: 'Search' });
  await page.keyboard.press('Control+k');
  await search.fill('support_url');
  await expect(page.getByRole('listbox', { name: 'Results' })).toContainText('Support page');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Support page')).toBeFocused();

  await page.keyboard.press('Control+k');
  await search.fill('start page');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Your projects' })).toContainText('Demo');
});
