import { expect, expectSaved, openSection, startWithFiles, test } from './support/app';
import { PROGRAMS } from './support/programs';
import { developerBox } from './support/storage';

// No test can answer the system's folder dialog, so the picker gives a folder of the browser's own file system.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('work', { create: true });
    window.fileAt = async (path, create) => {
      const names = path.split('/');
      let folder = await window.showDirectoryPicker();
      while (names.length > 1) folder = await folder.getDirectoryHandle(names.shift(), { create });
      return folder.getFileHandle(names[0], { create });
    };
  }),
);

const read = (page, path) =>
  page.evaluate(
    (path) =>
      window
        .fileAt(path)
        .then(async (handle) => (await handle.getFile()).text())
        .catch(() => undefined),
    path,
  );
const write = (page, path, text) =>
  page.evaluate(
    async ([path, text]) =>
      new Blob([text]).stream().pipeTo(await (await window.fileAt(path, true)).createWritable()),
    [path, text],
  );
const comeBack = (page) => page.evaluate(() => dispatchEvent(new Event('focus')));

async function keepInFolder(page) {
  await startWithFiles(page, PROGRAMS.slice(0, 2));
  await write(page, 'README.md', 'mine');
  await page.getByTestId('save-status').click();
  await page.getByRole('menuitem', { name: 'Keep in a folder' }).click();
  await expect.poll(() => read(page, 'spk.json')).toContain('"demo"');
}

test('edits reach the folder, and changes in the folder reach the app', async ({ page }) => {
  await keepInFolder(page);
  await developerBox(page).fill('From the app');
  await expect.poll(() => read(page, 'spk.json')).toContain('From the app');

  const commented = `// my comment\n${(await read(page, 'spk.json')).replace('From the app', 'From an editor')}`;
  await write(page, 'spk.json', commented);
  await write(page, 'payload/all/added.txt', 'new');
  await comeBack(page);
  await expect(developerBox(page)).toHaveValue('From an editor');
  await expectSaved(page);

  await page.goto('./');
  await page.getByRole('button', { name: 'Edit a project folder in place' }).click();
  await expect(page.getByTestId('save-status')).toHaveText('Saved in the folder "work"');
  await openSection(page, 'Files');
  await page.getByRole('treeitem', { name: /^added\.txt/ }).click();
  expect(await read(page, 'spk.json')).toBe(commented);
  await page.keyboard.press('Delete');
  await expect.poll(() => read(page, 'payload/all/added.txt')).toBeUndefined();
  expect(await read(page, 'README.md')).toBe('mine');
  expect(await read(page, 'payload/armv8/bin/demo')).toContain('ELF');
});

test('when both sides have changed, the user decides', async ({ page }) => {
  await keepInFolder(page);
  await write(page, 'scripts/postinst', '#!/bin/sh\n');
  await developerBox(page).fill('From the app');
  await expect(page.getByRole('alert')).toContainText('scripts/postinst has changed there');
  expect(await read(page, 'spk.json')).not.toContain('From the app');

  await page.getByRole('button', { name: "Load the folder's version" }).click();
  await expect(developerBox(page)).toHaveValue('Demo developers');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(() => read(page, 'spk.json')).toContain('From the app');
});
