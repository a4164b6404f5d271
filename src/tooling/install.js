// Installs what `npm start` and `npm test` need. Plain JavaScript: it runs before any dependency exists.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium, findOnPath } from './chromium.js';

/** @param {string} command A fixed command line; the shell finds npm.cmd on Windows. */
function succeeds(command) {
  console.log(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const installed = statSync('node_modules/.package-lock.json', { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (!succeeds('npm ci --include=dev --ignore-scripts'))
    fail('npm could not install the packages.');
}

async function installBrowser() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;

  const canUseApt = process.getuid?.() === 0 && findOnPath('apt-get');
  if (succeeds(`npx playwright install ${canUseApt ? '--with-deps ' : ''}chromium`)) return;
  if (canUseApt && succeeds('apt-get update && apt-get install -y chromium')) return;
  fail('No browser could be installed. Install Chromium, or name one in CHROMIUM_PATH.');
}

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
