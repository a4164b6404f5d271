import { lacks } from '../src/testing/tools';
import { expect, startFromTemplate } from './support/app';
import { buildButton, expectSoundDownload } from './support/build';
import { test } from './support/static-host';

const COMPRESS_WORKER = /compress\.worker/;
const DIE_ON_MESSAGE = 'onmessage = () => { throw new Error("out of memory"); }';

test.use({ serviceWorkers: 'block' });
test.skip(() => lacks('tar', 'unzip', 'md5sum'));

for (const [fault, url, script, message] of [
  ['a compression worker dies', COMPRESS_WORKER, DIE_ON_MESSAGE, /worker stopped.*out of memory/],
  ['a compression worker cannot start', COMPRESS_WORKER, 'syntax error', /worker stopped/],
  ['the build worker dies', /build\.worker/, DIE_ON_MESSAGE, /stopped.*out of memory/],
]) {
  test(`${fault}: the error is clear, and the next build works`, async ({ context, site }) => {
    // A page of its own, since the shared one fails a test on any uncaught error.
    const page = await context.newPage();
    site.alter = { url, script: () => script };
    await startFromTemplate(page);
    await buildButton(page).click();
    await expect(page.getByRole('alert').filter({ hasText: 'failed' })).toContainText(message);
    site.alter = undefined;
    await buildButton(page).click();
    await expectSoundDownload(page);
  });
}

test('a build that never ends is cancelled, and the next works', async ({ page, site }) => {
  site.alter = { url: COMPRESS_WORKER, script: () => 'onmessage = () => {}' };
  await startFromTemplate(page);
  await buildButton(page).click();
  await expect.poll(() => site.requested.join()).toMatch(COMPRESS_WORKER);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Nothing is built yet')).toBeVisible();
  site.alter = undefined;
  await buildButton(page).click();
  await expectSoundDownload(page);
});

test('without WebAssembly, packages are still sound', async ({ page, site }) => {
  site.alter = { url: /\.worker/, script: (body) => `delete self.WebAssembly;${body}` };
  await startFromTemplate(page);
  await buildButton(page).click();
  await expectSoundDownload(page);
  expect(site.requested.join()).not.toMatch(/libdeflate|hashes-wasm/);
});
