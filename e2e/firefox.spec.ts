import { firefox } from '@playwright/test';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lacks, scratchFolder, VERIFY_SPK, verifySpk } from '../src/testing/tools';
import { findOnPath } from '../src/tooling/chromium.js';
import { dropFiles, expect, startArea, test } from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';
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
  const downloads = scratchFolder();
  const context = await firefox.launchPersistentContext(scratchFolder(), {
    channel: 'moz-firefox',
    executablePath: findOnPath('firefox-esr'),
    args: [],
    // Stock Firefox can emulate none of these.
    ...{ viewport: null, colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null },
    firefoxUserPrefs: {
      ...LOOPBACK_ONLY,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
    },
  });
  try {
    const page = await context.newPage();
    await page.goto(baseURL);
    await dropFiles(startArea(page), PROGRAMS);
    await buildButton(page).click();
    await downloadButton(page).click();

    // Firefox writes to a .part file, and renames it when it is whole.
    const zip = () =>
      join(downloads, readdirSync(downloads).find((name) => name.endsWith('.zip')) ?? 'none');
    await expect.poll(() => existsSync(zip()) && statSync(zip()).size).toBeTruthy();
    const folder = unzip(zip());
    const packages = readdirSync(folder).filter((name) => name.endsWith('.spk'));
    expect(verifySpk(...packages.map((name) => join(folder, name)))).toContain('6 of 6');
  } finally {
    await context.close();
  }
});
