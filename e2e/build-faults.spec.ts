import { once } from 'node:events';
import { createServer } from 'node:http';
import { lacks } from '../src/testing/tools';
import { test as base, expect, startFromTemplate } from './support/app';
import { buildButton, expectSoundDownload } from './support/build';

const COMPRESS_WORKER = /compress\.worker/;
const DIE_ON_MESSAGE = 'onmessage = () => { throw new Error("out of memory"); }';

// Playwright cannot intercept a worker that another worker starts, so a host in between alters it.
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright wants a pattern here
  site: async ({}, use, { project }) => {
    const site = { requested: [], alter: undefined };
    const server = createServer(async ({ url }, response) => {
      site.requested.push(url);
      const original = await fetch(new URL(url, project.use.baseURL));
      const body = Buffer.from(await original.arrayBuffer());
      const headers = { 'content-type': original.headers.get('content-type') ?? '' };
      response.writeHead(original.status, { ...headers, 'cache-control': 'no-store' });
      response.end(site.alter?.url.test(url) ? site.alter.script(body) : body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/` }));
    server.close().closeAllConnections();
  },
  baseURL: ({ site }, use) => use(site.url),
});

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
