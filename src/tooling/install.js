// Installs what `npm start` and `npm test` need. Plain JavaScript: it runs before any dependency exists.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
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

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function installPackages() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const isComplete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || optional || installed[path]?.version === version,
  );
  if (isComplete) return;
  // During `npm install --global` of a git URL, this npm would inherit that flag.
  if (!succeeds('npm ci --global=false --include=dev --ignore-scripts'))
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
