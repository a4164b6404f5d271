import { lacks, output } from '../src/testing/tools';
import { downloadFrom, expect, openSection, startFromTemplate, test } from './support/app';
import { buildButton } from './support/build';

const editor = (page, name) => page.getByRole('textbox', { name: `Script ${name}` });

test.beforeEach(async ({ page }) => {
  await startFromTemplate(page);
  await openSection(page, 'Scripts');
  await page.getByRole('button', { name: 'After install' }).click();
});

test('a script is written with completion, and packed with a file beside it', async ({ page }) => {
  test.skip(lacks('tar'));
  await editor(page, 'postinst').fill('#!/bin/sh\necho "');
  await page.keyboard.type('$SYNOPKG_PKGV');
  await expect(page.getByRole('option', { name: 'SYNOPKG_PKGVAR' })).toContainText('DSM 7 only');
  await page.getByRole('option', { name: 'SYNOPKG_PKGVER' }).click();
  await page.keyboard.type('"\n');

  await page.getByRole('button', { name: 'Add a file' }).click();
  await page.getByRole('textbox', { name: 'File name' }).fill('preinst');
  await page.keyboard.press('Enter');
  await expect(page.getByText('There is already a preinst.')).toBeVisible();
  await page.getByRole('textbox', { name: 'File name' }).fill('common');
  await page.keyboard.press('Enter');
  await editor(page, 'common').fill('#!/bin/sh\ntrue\n');

  await buildButton(page).click();
  const spk = await downloadFrom(page.getByRole('button', { name: /^Download .*dsm7\.spk/ }));
  expect(output('tar', ['-xOf', spk, 'scripts/postinst'])).toBe(
    '#!/bin/sh\necho "$SYNOPKG_PKGVER"\n',
  );
  expect(output('tar', ['-xOf', spk, 'scripts/common'])).toBe('#!/bin/sh\ntrue\n');
});

test('going back to the default can be undone', async ({ page }) => {
  await editor(page, 'postinst').fill('#!/bin/sh\n# mine\n');
  await page.getByRole('button', { name: 'Back to the default' }).click();
  await expect(editor(page, 'postinst')).toContainText('exit 0');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(editor(page, 'postinst')).toContainText('# mine');
});
