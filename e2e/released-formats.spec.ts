import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { meaningOf } from '../src/testing/package-meaning';
import { cli, lacks, ROOT, scratchFolder } from '../src/testing/tools';
import { downloadFrom, expect, startWithFiles, test } from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';

const FIXTURES = join(ROOT, 'e2e/fixtures');
const checksumsIn = (folder) => readFileSync(join(folder, 'SHA256SUMS'), 'utf8');

/** Runs in the page. In the dump, `{ $map }`, `{ $bytes }` and `{ $blob }` stand for what JSON lacks. */
async function restoreDatabase(dump) {
  const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { name, version, stores } = JSON.parse(dump, (_key, value) => {
    if (value?.$map) return new Map(value.$map);
    if (value?.$blob) return new Blob([bytesOf(value.$blob)]);
    return value?.$bytes ? bytesOf(value.$bytes) : value;
  });
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [storeName, { keyPath, rows }] of Object.entries(stores)) {
      const store = request.result.createObjectStore(storeName, { keyPath });
      for (const [key, value] of rows) store.put(value, keyPath ? undefined : key);
    }
  };
  await new Promise((settle) => (request.onsuccess = settle));
  request.result.close();
}

function buildOnCommandLine(project) {
  const out = scratchFolder();
  expect(cli(['build', project, '--out', out])).toMatchObject({ status: 0 });
  return out;
}

async function buildInBrowser(page) {
  await buildButton(page).click();
  return unzip(await downloadFrom(downloadButton(page)));
}

test.skip(() => lacks('tar', 'unzip'));

for (const format of readdirSync(FIXTURES)) {
  const fixture = (name) => join(FIXTURES, format, name);

  test(`${format}: the folder still says what it said`, () => {
    const out = buildOnCommandLine(fixture('folder'));
    const expected = JSON.parse(readFileSync(fixture('meaning.json'), 'utf8'));
    expect(readdirSync(out).filter((name) => name.endsWith('.spk'))).toEqual(Object.keys(expected));
    for (const [name, { info, members, payload }] of Object.entries(expected)) {
      // A later release may generate better scripts or more files, but must keep all that the author gave.
      expect(meaningOf(join(out, name))).toMatchObject({
        info: expect.arrayContaining(info),
        members,
        payload,
      });
    }
  });

  test(`${format}: the .spkproj and the browser's storage give the same packages`, async ({
    page,
  }) => {
    const expected = checksumsIn(buildOnCommandLine(fixture('folder')));
    expect(checksumsIn(buildOnCommandLine(fixture('project.spkproj')))).toBe(expected);

    await page.goto('./favicon.svg');
    await page.evaluate(restoreDatabase, readFileSync(fixture('storage.json'), 'utf8'));
    await page.goto('./');
    await page.getByRole('region', { name: 'Your projects' }).getByRole('link').click();
    expect(checksumsIn(await buildInBrowser(page))).toBe(expected);

    await startWithFiles(page, [fixture('project.spkproj')]);
    expect(checksumsIn(await buildInBrowser(page))).toBe(expected);
  });
}
