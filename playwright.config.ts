import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './src/tooling/chromium.js';

const port = Number(process.env.E2E_PORT ?? 4173);

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: Number(process.env.E2E_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    // Only the tests of offline use want every file fetched ahead.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
  // A plain static host. Tests of the local server start their own.
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
});
