import { join } from 'node:path';
import { lacks, output } from '../src/testing/tools';
import {
  box,
  downloadFrom,
  expect,
  openSection,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';

const script = (page, name = 'start-stop-status') =>
  page.getByRole('region', { name: `Generated scripts/${name}` });

test('a dropped program becomes a service with a port, a password and an icon', async ({
  page,
}) => {
  test.skip(lacks('tar', 'unzip'));
  await startWithFiles(page, [{ name: 'notes', content: '#!/bin/sh\nexec sleep 600\n' }]);
  await openSection(page, 'Service');
  await expect(page.getByRole('button', { name: /^Command/ })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.getByRole('button', { name: 'Background service' }).click();
  await expect(page.getByRole('combobox', { name: 'Program' })).toHaveValue('bin/notes');

  await box(page, 'Arguments').pressSequentially('"a b" --port=');
  await page.getByRole('button', { name: 'Add $PORT' }).click();
  await expect(page.getByText('$PORT is empty')).toBeVisible();
  await box(page, 'Port').fill('8123');
  await page.getByRole('switch', { name: 'Ask for the port' }).click();
  await box(page, 'Default port').fill('8124');
  await page.getByRole('button', { name: 'Add a variable' }).click();
  await box(page, 'Name').fill('PASSWORD');
  await page.getByRole('button', { name: 'Ask in the wizard' }).click();
  await page.getByRole('switch', { name: 'Offer to delete the data' }).click();
  await expect(script(page)).toContainText(`set -- "$program" 'a b' "--port=$PORT"`);
  await page.getByRole('button', { name: 'Add an icon' }).click();
  await expect(page.getByRole('region', { name: 'Main menu preview' })).toContainText(
    'http://nas:8124/',
  );

  await buildButton(page).click();
  const spk = join(
    unzip(await downloadFrom(downloadButton(page))),
    'notes-1.0.0-0001-noarch-dsm7.spk',
  );
  const member = (path) => output('tar', ['-xOf', spk, path]);
  const fields = JSON.parse(member('WIZARD_UIFILES/install_uifile'))[0].items;
  expect(fields).toMatchObject([
    { subitems: [{ key: 'wizard_port', defaultValue: '8124' }] },
    { type: 'password', subitems: [{ key: 'wizard_password' }] },
  ]);
  expect(member('scripts/start-stop-status')).toContain(
    'export PASSWORD="$answer_wizard_password"',
  );
  expect(member('scripts/postuninst')).toContain('wizard_delete_data');
  expect(member('INFO')).not.toContain('ctl_stop');
});

test('text that is no value stays in its box and changes nothing', async ({ page }) => {
  await startFromTemplate(page, 'Background service');
  await openSection(page, 'Service');
  await box(page, 'Port').fill('8123');
  await box(page, 'Port').fill('81230');
  await expect(page.getByText('Enter a whole number from 1 to 65535.')).toBeVisible();
  await box(page, 'Arguments').fill('--name "open');
  await expect(page.getByText('A closing " is missing.')).toBeVisible();
  await expect(script(page)).toContainText('export PORT=8123 ');
  await expect(script(page)).not.toContainText('--name');

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(box(page, 'Port')).toHaveValue('');
});

test('a script that the author took over wins until it is given back', async ({ page }) => {
  await startFromTemplate(page, 'Background service');
  await openSection(page, 'Service');
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByRole('textbox', { name: 'Script start-stop-status' }).press('Control+End');
  await page.keyboard.type('# mine');
  await openSection(page, 'Service');
  await box(page, 'Arguments').fill('--verbose');
  await expect(script(page)).toContainText('# mine');
  await expect(script(page)).not.toContainText('--verbose');

  await page.getByRole('button', { name: 'Replace them with generated ones' }).click();
  await expect(script(page)).toContainText('--verbose');
});
