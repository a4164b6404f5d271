import { chromium } from '@playwright/test';
import { statSync } from 'node:fs';
import { preview } from 'vite';
import { CHROMIUM_FLAGS, findChromium } from '../../src/tooling/chromium.js';
import { remove, scratchFolder, timed } from './measure.js';

const PATIENCE_MS = 600_000;
// Long enough for the checks and the autosave that follow a load or an edit.
const SETTLE_MS = 1500;

/** Notes every main-thread task over 50 ms. */
function watchLongTasks() {
  window.longTasks = [];
  const observer = new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
}

/** Runs in the page, so that the time holds nothing of the test driver's. */
async function clickBuildAndWait() {
  const button = (name) =>
    [...document.querySelectorAll('button')].find((b) => b.textContent === name);
  const failure = () => document.querySelector('main .MuiAlert-colorError')?.textContent;
  const start = performance.now();
  button('Build').click();
  await new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      if (!button('Download') && !failure()) return;
      observer.disconnect();
      if (failure()) reject(new Error(failure()));
      resolve();
    });
    observer.observe(document.body, { childList: true, subtree: true, characterData: true });
  });
  return performance.now() - start;
}

/** The built site in Chromium, with a profile on disk as a person has. */
async function startApp() {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const [url] = server.resolvedUrls.local;
  const profile = scratchFolder();
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    args: CHROMIUM_FLAGS,
    viewport: { width: 1440, height: 900 },
    downloadsPath: profile,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(watchLongTasks);
  const page = context.pages()[0];
  const sections = page.getByRole('navigation', { name: 'Sections' });

  const app = {
    url,
    page,
    settle: () => page.waitForTimeout(SETTLE_MS),
    openSection: (name) => sections.getByRole('link', { name }).click(),

    /** Gives the start page a project folder or a file. */
    pick(path) {
      const kind = statSync(path).isDirectory() ? '[webkitdirectory]' : ':not([webkitdirectory])';
      return page.locator(`input[type=file]${kind}`).first().setInputFiles(path);
    },

    /** Opens a project folder or a file from the start page; gives its address and the time taken. */
    async importProject(path) {
      await page.goto(url);
      await app.settle();
      await app.longestTask();
      const time = await timed(() => app.pick(path).then(() => sections.waitFor()));
      return { time, address: page.url() };
    },

    /** Loads a stored project in a new page state, in which nothing is cached. */
    async reopen(address) {
      await page.goto('about:blank');
      await page.goto(address);
      await sections.waitFor();
      await app.settle();
    },

    /** From the click on Build until the packages can be downloaded. */
    build: () => timed(() => page.evaluate(clickBuildAndWait)),

    /** From the click until the file is on disk. */
    async download(name) {
      const click = () => page.getByRole('button', { name, exact: true }).click();
      let path;
      const time = await timed(async () => {
        const [download] = await Promise.all([page.waitForEvent('download'), click()]);
        path = await download.path();
      });
      return { time, path };
    },

    /** The longest main-thread task since the last call; 0 if none was over 50 ms. */
    longestTask: () => page.evaluate(() => Math.max(0, ...window.longTasks.splice(0))),

    async close() {
      await context.close();
      await server.close();
      remove(profile);
    },
  };
  return app;
}

/** Makes a scenario of an async generator that takes the app and the run's options. */
export const withApp = (scenario) =>
  async function* (options) {
    const app = await startApp();
    try {
      yield* scenario(app, options);
    } finally {
      await app.close();
    }
  };
