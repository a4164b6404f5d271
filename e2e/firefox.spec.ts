import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
// Playwright drives only its own build of Firefox.
import puppeteer from 'puppeteer-core';
import { cli, lacks, scratchFolder, VERIFY_SPK, verifySpk } from '../src/testing/tools';
import { findOnPath } from '../src/tooling/chromium.js';
import { expect, test } from './support/app';
import { unzip } from './support/build';
import { PROGRAMS } from './support/programs';

// Firefox never sends loopback through a proxy; everything else ends at a closed local port.
const LOOPBACK_ONLY = {
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': 9,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': 9,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.forceResolve': '127.0.0.1',
};

test("the three actions work in Debian's Firefox", async ({ baseURL }) => {
  test.skip(lacks('firefox-esr', 'unzip', VERIFY_SPK));
  const [programs, downloads, out] = [scratchFolder(), scratchFolder(), scratchFolder()];
  for (const { name, content } of PROGRAMS) writeFileSync(join(programs, name), content);
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr'),
    extraPrefsFirefox: {
      ...LOOPBACK_ONLY,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
    },
  });
  try {
    const page = await browser.newPage();
    const press = (name) =>
      page
        .locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`)
        .click();
    async function download(button, extension) {
      await press(button);
      // Firefox writes to a .part file, and renames it when it is whole.
      const isWhole = (name) =>
        name.endsWith(extension) && statSync(join(downloads, name)).size > 0;
      await expect.poll(() => readdirSync(downloads).find(isWhole)).toBeTruthy();
      return join(downloads, readdirSync(downloads).find(isWhole));
    }

    await page.goto(baseURL);
    const picker = await page.waitForSelector('input[type=file]');
    await picker.uploadFile(...PROGRAMS.map(({ name }) => join(programs, name)));
    await press('Build');
    const folder = unzip(await download('Download', '.zip'));
    const packages = readdirSync(folder).filter((name) => name.endsWith('.spk'));
    expect(verifySpk(...packages.map((name) => join(folder, name)))).toContain('6 of 6');

    await page.reload();
    cli(['build', await download('Save as .spkproj', '.spkproj'), '--out', out]);
    const [here, there] = [folder, out].map((built) =>
      readFileSync(join(built, 'SHA256SUMS'), 'utf8'),
    );
    expect(here).toBe(there);
  } finally {
    await browser.close();
  }
});
