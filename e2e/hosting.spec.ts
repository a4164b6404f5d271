import { lacks } from '../src/testing/tools';
import { dropFiles, expect, startArea, startFromTemplate } from './support/app';
import { buildButton, expectSoundDownload } from './support/build';
import { PROGRAMS } from './support/programs';
import { test } from './support/static-host';
import { developerBox } from './support/storage';

async function expectSixPackages(page) {
  await dropFiles(startArea(page), PROGRAMS);
  await buildButton(page).click();
  expect((await expectSoundDownload(page)).match(/\.spk$/gm)).toHaveLength(6);
}

test.skip(() => lacks('tar', 'unzip', 'md5sum'));

test('the three actions work over plain HTTP, under a sub-path', async ({ page, site }) => {
  await page.goto(site.url.replace('127.0.0.1', 'nas.test'));
  expect(await page.evaluate(() => window.isSecureContext)).toBe(false);
  await expect(page.getByRole('button', { name: 'in place' })).toBeHidden();
  await expectSixPackages(page);
  expect(site.requested.filter((url) => !url.startsWith(new URL(site.url).pathname))).toEqual([]);
});

test('the policy stops inline code and other hosts', async ({ context, site }) => {
  // A page of its own, since the shared one fails a test on any breach.
  const page = await context.newPage();
  await page.goto(site.url);
  const stopped = await page.evaluate(
    async (otherOrigin) => {
      const directives = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        directives.push(event.effectiveDirective),
      );
      document.head.append(
        Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
      );
      await fetch(otherOrigin).catch(() => {});
      await new Promise((settle) =>
        Object.assign(new Image(), { src: otherOrigin, onerror: () => setTimeout(settle, 100) }),
      );
      return { directives, ran: 'ran' in window };
    },
    site.url.replace('127.0.0.1', 'localhost'),
  );
  expect(stopped).toEqual({
    directives: ['script-src-elem', 'connect-src', 'img-src'],
    ran: false,
  });
});

test.describe('as an installed app', () => {
  test.use({ serviceWorkers: 'allow' });
  const installed = (page) =>
    page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 90_000 });

  test('it has a sound manifest, and builds offline after one visit', async ({
    page,
    context,
    site,
  }) => {
    await page.goto('./');
    await installed(page);
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect(errors).toEqual([]);
    expect(JSON.parse(data)).toMatchObject({
      display: 'standalone',
      start_url: './',
      icons: [{ sizes: '192x192' }, { sizes: '512x512' }],
    });

    site.stop();
    await page.reload();
    await expectSixPackages(page);
  });

  test('an update waits to be asked, and loses no work', async ({ page, site }) => {
    await startFromTemplate(page);
    await installed(page);
    site.alter = { url: /sw\.js$/, script: (body) => `${body}\n// the next release` };
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const update = page.getByRole('button', { name: 'Save and update' });
    await expect(update).toBeVisible();

    await developerBox(page).fill('Typed just before');
    await Promise.all([page.waitForEvent('load'), update.click()]);
    await expect(developerBox(page)).toHaveValue('Typed just before');
  });
});
