import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacks, output, scratchFolder } from '../src/testing/tools';
import { untar } from '../src/testing/trees';
import {
  box,
  downloadFrom,
  expect,
  expectSaved,
  openSection,
  startFromTemplate,
  test,
} from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';

const menu = (page) => page.getByRole('region', { name: 'Main menu preview' });
const generated = (page, path) => page.getByRole('region', { name: `Generated ${path}` });

test('an entry, its translation and help reach the package', async ({ page }) => {
  test.skip(lacks('tar', 'unzip'));
  await startFromTemplate(page);
  await openSection(page, 'Desktop');
  await page.getByRole('button', { name: 'Add an entry' }).click();
  await box(page, 'Title').fill('<b>"Notes"');
  await page
    .getByRole('combobox', { name: 'Opens', exact: true })
    .selectOption('A port on the NAS');
  await box(page, 'Port').clear();
  await box(page, 'Port').pressSequentially('8123');
  await expect(menu(page).getByRole('listitem')).toHaveText(['<b>"Notes"']);

  await page.getByRole('button', { name: 'Translate the title' }).click();
  await page.getByRole('button', { name: 'Add a language' }).click();
  await page.getByRole('menuitem', { name: 'German' }).click();
  await box(page, 'app:title, in German').fill('Notizen');
  await expect(menu(page).getByRole('listitem')).toHaveText(['Notizen']);

  await page.getByRole('button', { name: 'Add help' }).click();
  await page.getByRole('button', { name: 'Add a page inside' }).click();
  await box(page, 'Page title').fill('Backups');
  await box(page, 'Help page page.html').fill(
    '<h1>Back up</h1><img src="https://example.com/a.png"><script>document.title=1</script>',
  );
  await expectSaved(page);
  await page.reload();
  await page.getByRole('button', { name: 'Backups' }).click();
  await expect(page.getByRole('region', { name: 'Help preview' })).toHaveText('Back up[image]');

  await buildButton(page).click();
  const spk = join(
    unzip(await downloadFrom(downloadButton(page))),
    'demo-1.0.0-0001-noarch-dsm7.spk',
  );
  const payload = untar(output('tar', ['-xOf', spk, 'package.tgz'], { encoding: 'buffer' }), '-z');
  const text = (path) => readFileSync(join(payload, 'ui', path), 'utf8');
  expect(Object.values(JSON.parse(text('config'))['.url'])).toMatchObject([
    { title: 'app:title', port: '8123' },
  ]);
  expect(text('texts/ger/strings')).toContain('title="Notizen"');
  expect(JSON.parse(text('helptoc.conf')).toc).toEqual([
    { title: 'help:page', content: 'page.html' },
  ]);
  expect(text('help/enu/page.html')).toContain('<h1>Back up</h1>');
  for (const size of [16, 24, 32, 48, 64, 72, 256]) {
    expect(readFileSync(join(payload, `ui/images/icon_${size}.png`)).readUInt32BE(16)).toBe(size);
  }
});

async function startWithConfig(page, config) {
  const folder = join(scratchFolder(), 'ui');
  mkdirSync(join(folder, 'texts/enu'), { recursive: true });
  writeFileSync(join(folder, 'config'), config);
  writeFileSync(join(folder, 'texts/enu/strings'), '[app]\r\nname="Old Notes"\r\n');
  await page.goto('./');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose a folder' }).click(),
  ]);
  await chooser.setFiles(folder);
  await openSection(page, 'Desktop');
}

test("a config among the author's files is shown, and taken into the forms in one step", async ({
  page,
}) => {
  const entry = {
    type: 'url',
    title: 'app:name',
    icon: 'i_{0}.png',
    url: '/x',
    port: '81',
    width: 800,
  };
  await startWithConfig(page, `\ufeff${JSON.stringify({ '.url': { 'com.example.Old': entry } })}`);
  await expect(menu(page).getByRole('listitem')).toHaveText(['Old Notes']);

  await page.getByRole('button', { name: 'Edit it in the forms' }).click();
  await expect(box(page, 'Title')).toHaveValue('Old Notes');
  expect(
    JSON.parse(await generated(page, 'ui/config').innerText())['.url']['com.example.Old'],
  ).toMatchObject(entry);

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByRole('button', { name: 'Edit it in the forms' })).toBeEnabled();
});

test('a config that does not parse is shown with its fault', async ({ page }) => {
  await startWithConfig(page, '{\n".url": {"a": {"desc": "a "b""}}}');
  await expect(page.getByRole('region', { name: 'Main menu', exact: true })).toContainText(
    'ui/config, line 2',
  );
  await expect(page.getByRole('button', { name: 'Edit it in the forms' })).toBeDisabled();
  await expect(generated(page, 'ui/config')).toContainText('"a "b""');
});
