import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeElf } from '../src/testing/elf';
import { scratchFolder } from '../src/testing/tools';
import {
  button,
  downloadFrom,
  dropFiles,
  expect,
  expectSaved,
  openSection,
  startWithFiles,
  test,
} from './support/app';

const program = (name, cpu) => ({ name, content: makeElf({ cpu }) });

const tree = (page) => page.getByRole('tree');
const row = (page, path) => page.locator(`[role=treeitem][data-path="payload/${path}"]`);
const dialog = (page) => page.getByRole('dialog');
const selection = (page) => page.getByRole('region', { name: 'Selection' });
const dropArea = (page) => page.getByRole('group', { name: 'Add files' });

/** The rows that are not folders. */
const expectFiles = (page) =>
  expect.poll(() =>
    page
      .locator('[role=treeitem]:not([aria-expanded])')
      .evaluateAll((rows) => rows.map(({ dataset }) => dataset.path.replace('payload/', ''))),
  );

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function submit(page, fields) {
  for (const [name, value] of Object.entries(fields)) {
    await dialog(page).getByRole('textbox', { name }).fill(value);
  }
  await press(page, 'Enter');
}

async function contentOf(page, path) {
  await row(page, path).click();
  return readFileSync(await downloadFrom(button(selection(page), 'Download')), 'latin1');
}

async function pick(page, control, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(files);
}

function folderWith(paths) {
  const root = join(scratchFolder(), 'site');
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), path);
  }
  return root;
}

test.beforeEach(async ({ page }) => {
  await startWithFiles(page, [
    program('demo-linux-amd64', 'x86_64'),
    program('demo_arm64', 'armv8'),
    { name: 'app.ini', content: Buffer.from('a=1\r\nb=caf\xe9\r\n', 'latin1') },
  ]);
  await openSection(page, 'Files');
});

test('programs go under their own CPU, wherever they are dropped', async ({ page }) => {
  await expect(row(page, 'armv8/bin/demo')).toContainText(/AArch64.*0755/);
  await dropFiles(dropArea(page), [program('demo-armv7', 'armv7')]);
  await expect(row(page, 'armv7/bin/demo')).toContainText('ARMv7');
  await dropFiles(row(page, 'x86_64/bin'), [
    program('tool-arm64', 'armv8'),
    { name: 'note', content: '' },
  ]);
  await expectFiles(page).toEqual([
    'all/app.ini',
    'x86_64/bin/demo',
    'x86_64/bin/note',
    'armv8/bin/demo',
    'armv8/bin/tool',
    'armv7/bin/demo',
  ]);
});

test('a folder dragged in from the disk keeps its layout and empty folders', async ({ page }) => {
  const folder = folderWith(['index.html', 'css/ü.css', '.DS_Store']);
  mkdirSync(join(folder, 'cache'));
  const { x, y } = await row(page, 'armv8').boundingBox();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await browser.send('Input.dispatchDragEvent', { type, x: x + 90, y: y + 9, data });
  }
  await expectFiles(page).toEqual([
    'all/app.ini',
    'x86_64/bin/demo',
    'armv8/bin/demo',
    'armv8/site/css/ü.css',
    'armv8/site/index.html',
  ]);
  await expect(row(page, 'armv8/site/cache')).toContainText('empty');
});

test('nothing is overwritten without asking', async ({ page }) => {
  const dropAgain = () => dropFiles(dropArea(page), [{ name: 'app.ini', content: 'new' }]);
  await dropAgain();
  await expect(dialog(page)).toContainText('"app.ini" in Shared');
  await button(dialog(page), 'Skip').click();
  expect(await contentOf(page, 'all/app.ini')).toContain('a=1');
  await dropAgain();
  await button(dialog(page), 'Replace').click();
  await expect(page.getByText('Added 1 file to Shared, replacing 1.')).toBeVisible();
  await expect(row(page, 'all/app.ini')).toContainText('3 bytes');

  await row(page, 'armv8/bin/demo').click();
  await pick(page, button(selection(page), 'Replace'), {
    name: 'next',
    mimeType: 'text/plain',
    buffer: Buffer.from('#!/bin/sh'),
  });
  await expect(row(page, 'armv8/bin/demo')).toContainText('07559 bytes');
});

test('the keyboard alone walks, renames, moves and deletes', async ({ page }) => {
  await tree(page).focus();
  await press(page, 'End', 'F2');
  await page.keyboard.type('a/b');
  await expect(dialog(page).getByRole('textbox')).toHaveValue('a/b');
  await press(page, 'Enter');
  await expect(dialog(page).getByRole('alert')).toContainText('cannot hold "/"');
  await submit(page, { Name: 'served' });
  await expectFiles(page).toEqual(['all/app.ini', 'x86_64/bin/served', 'armv8/bin/served']);
  await expect(tree(page)).toBeFocused();

  await press(page, 'Home', 'ArrowRight', 'Control+x', 'b', 'Control+v');
  await expectFiles(page).toEqual(['x86_64/bin/app.ini', 'x86_64/bin/served', 'armv8/bin/served']);
  await expect(tree(page)).toHaveAttribute(
    'aria-activedescendant',
    await row(page, 'x86_64/bin/app.ini').getAttribute('id'),
  );

  await press(page, 'Shift+ArrowDown', 'Delete');
  await expectFiles(page).toEqual(['armv8/bin/served']);
  await press(page, 'Control+z', 'End', 'ArrowLeft', 'ArrowLeft');
  await expect(row(page, 'armv8/bin')).toHaveAttribute('aria-expanded', 'false');
  await expectFiles(page).toEqual(['x86_64/bin/app.ini', 'x86_64/bin/served']);
});

test('a program dragged into the wrong tree is flagged, and one click puts it back', async ({
  page,
}) => {
  await row(page, 'armv8/bin/demo').dragTo(row(page, 'x86_64'));
  await expect(
    page.getByText('1 program would be packed for models that cannot run it'),
  ).toBeVisible();
  await expect(selection(page)).toContainText(
    'is for AArch64, but it goes into the build for x86-64',
  );
  await button(selection(page), 'Move to AArch64').click();
  await expectFiles(page).toEqual(['all/app.ini', 'x86_64/bin/demo', 'armv8/demo']);
  await expect(page.getByText('would be packed')).toBeHidden();
});

test('an untouched text keeps its bytes, and an edited one its encoding and line ends', async ({
  page,
}) => {
  await row(page, 'all/app.ini').dblclick();
  await dialog(page).getByRole('textbox').click();
  await button(dialog(page), 'Done').click();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  await row(page, 'all/app.ini').dblclick();
  await expect(dialog(page).getByRole('textbox')).toBeFocused();
  await press(page, 'Control+End');
  await page.keyboard.type('c=é\n');
  await button(dialog(page), 'Done').click();
  expect(await contentOf(page, 'all/app.ini')).toBe('a=1\r\nb=caf\xe9\r\nc=\xe9\r\n');
});

test('new scripts, links, folders and modes are there after a reload', async ({ page }) => {
  await button(page, 'New text file').click();
  await submit(page, { Name: 'libexec/run' });
  await page.getByRole('textbox', { name: 'Text of run' }).fill('#!/bin/sh\n');
  await button(dialog(page), 'Done').click();
  await expect(row(page, 'all/libexec/run')).toContainText('0755');
  await button(page, 'New link').click();
  await submit(page, { Name: 'start', 'Points to': 'run' });
  await row(page, 'all/libexec').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'New folder' }).click();
  await submit(page, { Name: 'plugins' });

  await row(page, 'all/libexec').click();
  await button(selection(page), 'Permissions').click();
  await dialog(page).getByRole('checkbox', { name: 'Others: Read' }).uncheck();
  await dialog(page).getByLabel('Also everything inside').check();
  await submit(page, { Files: '9' });
  await expect(dialog(page).getByRole('alert')).toContainText('not a mode');
  await submit(page, { Files: '700' });

  await expectSaved(page);
  await page.reload();
  await expect(row(page, 'all/libexec/plugins')).toContainText(/empty.*0751/);
  await expect(row(page, 'all/libexec/run')).toContainText('0700');
  await expect(row(page, 'all/libexec/start')).toContainText('→ run');
  expect(await contentOf(page, 'all/libexec/run')).toBe('#!/bin/sh\n');
});

test('a large tree renders only what is in view, and a search acts only on what it finds', async ({
  page,
}) => {
  const paths = Array.from(
    { length: 600 },
    (_, index) => `pages/${index}.${index % 100 ? 'html' : 'map'}`,
  );
  await pick(page, button(page, 'Add a folder'), folderWith(paths));
  await expect(row(page, 'all/site')).toContainText('600 files');
  await page.getByRole('searchbox', { name: 'Search files' }).fill('PAGES .h');
  await expect(page.getByText('594 items found')).toBeVisible();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
  await tree(page).press('End');
  await expect(row(page, 'all/site/pages/99.html')).toBeInViewport();

  await press(page, 'Control+a', 'Delete');
  await expect(page.getByText('No file has that in its path.')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Search files' }).clear();
  await expect(page.getByRole('treeitem', { name: '.map' })).toHaveCount(6);
});

test('each build shows its models, which a new CPU or an arch list changes', async ({ page }) => {
  const search = page.getByRole('searchbox', { name: 'Find a model' });
  const firstMatch = page.getByRole('list', { name: 'Models found' }).getByRole('listitem').first();
  await search.fill('ds 218j');
  await expect(firstMatch).toContainText('it needs a program for ARMv7');
  await button(page, 'Add a CPU').click();
  await button(dialog(page), 'Add').click();
  await expect(firstMatch).toContainText('ARMv7 · DSM 6, ARMv7 · DSM 7');

  await search.clear();
  const build = page.getByRole('group', { name: 'ARMv7 · DSM 7' });
  await build.getByRole('button').click();
  await expect(build.locator('p > code')).toHaveText(
    'alpine alpine4k armada370 armada375 armada38x armadaxp comcerto2k monaco'.split(' '),
  );
  await build.getByRole('button', { name: 'armada38x' }).press('Delete');
  await build.getByRole('combobox').fill('Geminilake');
  await press(page, 'Enter');
  await expect(build).toContainText('"Geminilake" is not a known platform');
  await search.fill('DS218j');
  await expect(firstMatch).toHaveText(/ARMv7 · DSM 6$/);
});

test('files can be copied to a tree for one platform and one DSM', async ({ page }) => {
  await button(page, 'Add a CPU').click();
  await dialog(page).getByLabel('CPU', { exact: true }).selectOption('x86_64');
  await dialog(page).getByLabel('Platforms').selectOption('geminilake');
  await dialog(page).getByLabel('DSM versions').selectOption('dsm7');
  await button(dialog(page), 'Add').click();
  await row(page, 'all/app.ini').click();
  await row(page, 'x86_64/bin/demo').click({ modifiers: ['Control'] });
  await button(selection(page), 'Copy').click();
  await dialog(page).getByLabel('To the tree').selectOption('geminilake-dsm7');
  await dialog(page).getByRole('combobox', { name: 'Into the folder' }).fill('opt/x');
  await press(page, 'Enter');
  await expectFiles(page).toEqual([
    'all/app.ini',
    'x86_64/bin/demo',
    'geminilake-dsm7/opt/x/app.ini',
    'geminilake-dsm7/opt/x/demo',
    'armv8/bin/demo',
  ]);
});
