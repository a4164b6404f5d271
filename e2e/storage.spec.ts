import { readFileSync } from 'node:fs';
import { noise } from '../src/testing/sample-bytes';
import { lacks, output } from '../src/testing/tools';
import {
  alert,
  dropFiles,
  expect,
  expectSaved,
  openSection,
  sections,
  startArea,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { buildButton, expectSoundDownload } from './support/build';
import { PROGRAMS } from './support/programs';
import { developerBox, inStore, kill, saveAsFile } from './support/storage';

const projects = (page) => page.getByRole('region', { name: 'Your projects' }).getByRole('link');

async function newTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  return tab;
}

test('several projects are kept, saved as a file, opened again and deleted', async ({ page }) => {
  await startFromTemplate(page, 'Command-line tool', 'other');
  await startWithFiles(page, PROGRAMS);
  await expect(page.getByTestId('save-status')).toHaveText('Saved only in this browser');
  const saved = await saveAsFile(page);
  await expect(page.getByTestId('save-status')).toHaveText('Saved here and as a file');

  await page.getByRole('link', { name: 'start page' }).click();
  await expect(projects(page)).toHaveText([/^Demo/, /^Other/]);
  await page.getByRole('button', { name: 'Delete Demo' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(projects(page)).toHaveText([/^Other/]);
  expect(await inStore(page, 'blobs', 'count')).toBe(0);

  await startWithFiles(page, [saved]);
  await page.reload();
  expect(readFileSync(await saveAsFile(page))).toEqual(readFileSync(saved));
});

test('a bad project file is refused, and changes nothing', async ({ page }) => {
  await startFromTemplate(page);
  const whole = readFileSync(await saveAsFile(page));
  await page.goto('./');
  await dropFiles(startArea(page), [{ name: 'cut.spkproj', content: whole.subarray(0, 300) }]);
  await expect(alert(page, 'cut.spkproj')).toContainText(/cut off/);
  await expect(projects(page)).toHaveCount(1);
});

test('two tabs never overwrite each other', async ({ page, context }) => {
  await startFromTemplate(page);
  const other = await newTab(context, page.url());
  await expect(developerBox(other)).toBeVisible();
  await developerBox(page).fill('First tab');
  await expectSaved(page);

  await developerBox(other).fill('Second tab');
  await expect(alert(other, 'Another tab has changed')).toBeVisible();
  await other.getByRole('button', { name: 'Keep mine as a copy' }).click();
  await expectSaved(other);
  for (const [tab, value] of [
    [page, 'First tab'],
    [other, 'Second tab'],
  ]) {
    await tab.reload();
    await expect(developerBox(tab)).toHaveValue(value);
  }
});

test('with storage full, files are refused whole, and work resumes when there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const devtools = await context.newCDPSession(page);
  const limit = (quotaSize) =>
    devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize });
  await limit(1_000_000);
  const large = [PROGRAMS[0], { name: 'large.dat', content: noise(2_000_000) }];
  await page.goto('./');
  await dropFiles(startArea(page), large);
  await expect(alert(page, 'storage is full')).toBeVisible();
  expect(await inStore(page, 'projects', 'count')).toBe(0);

  await startFromTemplate(page);
  await page.getByRole('button', { name: /^Licence/ }).click();
  await limit(1);
  await page.locator('main input[type=file]').setInputFiles({
    name: 'l',
    mimeType: 'text/plain',
    buffer: Buffer.from(Buffer.from(noise(700_000)).toString('base64')),
  });
  await page.getByRole('button', { name: /^Licence/ }).click();
  await expect(alert(page, 'only in this tab')).toContainText('storage is full');
  await limit(undefined);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectSaved(page);
});

test('with storage refused, a project is still built and saved as a file', async ({ page }) => {
  test.skip(lacks('tar', 'unzip'));
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await startWithFiles(page, PROGRAMS);
  await expect(alert(page, 'only in this tab')).toContainText('does not let the page store');
  expect(output('unzip', ['-Z1', await saveAsFile(page)])).toContain('payload/armv8/bin/demo');
  await buildButton(page).click();
  await expectSoundDownload(page);
});

test('a project from a newer version is refused and left as it is', async ({ page }) => {
  await startFromTemplate(page);
  const [record] = await inStore(page, 'projects', 'getAll');
  const newer = { ...record, icon: undefined, document: { ...record.document, formatVersion: 99 } };
  await inStore(page, 'projects', 'put', newer);
  await page.reload();
  await expect(alert(page, 'newer SPK Designer')).toBeVisible();
  expect(await inStore(page, 'projects', 'getAll')).toEqual([newer]);
});

test('a missing stored file is named, and the rest of the project opens and saves', async ({
  page,
}) => {
  test.skip(lacks('unzip'));
  await startWithFiles(page, PROGRAMS.slice(0, 1));
  await inStore(page, 'blobs', 'clear');
  await page.reload();
  await expect(alert(page, 'payload/x86_64/bin/demo')).toContainText('lost');
  await page.getByRole('button', { name: 'Remove them from the project' }).click();
  expect(output('unzip', ['-Z1', await saveAsFile(page)])).toBe('spk.json\n');
});

test('unused files are swept, but not from under undo', async ({ page, context }) => {
  test.skip(lacks('tar', 'unzip'));
  await startWithFiles(page, PROGRAMS.slice(0, 1));
  await openSection(page, 'Files');
  await page.getByRole('treeitem', { name: /^demo/ }).click();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('treeitem', { name: /^demo/ })).toBeHidden();
  await expectSaved(page);

  const sweeper = await newTab(context, page.url());
  await expect.poll(() => inStore(sweeper, 'blobs', 'count')).toBe(0);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expectSaved(page);
  await page.reload();
  await buildButton(page).click();
  expect(await expectSoundDownload(page)).toContain('x86_64');
});

test('when a screen throws, the project can still be saved and other screens work', async ({
  page,
}) => {
  await startFromTemplate(page);
  await page.route('**/ScriptsScreen-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export default () => { throw new Error("boom") }',
    }),
  );
  await sections(page).getByRole('link', { name: 'Scripts' }).click();
  await expect(alert(page, 'ran into a fault')).toContainText('boom');
  expect(await saveAsFile(alert(page, 'ran into a fault'))).toMatch(/demo\.spkproj$/);
  await openSection(page, 'Package');
});

test.describe('after the tab is killed, the last saved state opens whole', () => {
  // Keeps a transaction open for ever once it has written to the given store.
  const stallWrites = (store) => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      const spin = () => (this.count().onsuccess = spin);
      if (this.name === store)
        request.addEventListener('success', () => ((window.stalled = true), spin()));
      return request;
    };
  };
  const interruptions = {
    async 'a save'(page) {
      await page.evaluate(stallWrites, 'projects');
      await developerBox(page).fill('Half saved');
      await page.waitForFunction(() => window.stalled);
    },
    async 'an import'(page) {
      await page.getByRole('link', { name: 'start page' }).click();
      await expect(projects(page)).toHaveCount(1);
      await page.evaluate(stallWrites, 'blobs');
      await dropFiles(startArea(page), PROGRAMS.slice(0, 1));
      await page.waitForFunction(() => window.stalled);
    },
    async 'a build'(page) {
      await page.evaluate(() => {
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (message, ...rest) {
          window.isBuilding ||= message.path?.[0] === 'build';
          postMessage.call(this, message, ...rest);
        };
      });
      await buildButton(page).click();
      await page.waitForFunction(() => window.isBuilding);
    },
  };

  for (const [name, begin] of Object.entries(interruptions)) {
    test(`during ${name}`, async ({ page, context }) => {
      test.skip(lacks('tar', 'unzip'));
      await startWithFiles(page, PROGRAMS);
      const [url, before] = [page.url(), readFileSync(await saveAsFile(page))];
      await begin(page);
      await kill(page);

      const next = await newTab(context, url);
      expect(readFileSync(await saveAsFile(next))).toEqual(before);
      expect(await inStore(next, 'projects', 'count')).toBe(1);
      expect(await inStore(next, 'blobs', 'count')).toBe(1);
      await buildButton(next).click();
      await expectSoundDownload(next);
    });
  }
});
