import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findOnPath } from '../tooling/chromium.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli/main.js');

/** A path in the reference material that may lie beside the checkout. */
export const shared = (path = '') => join(ROOT, '../shared', path);

/** A Python program. */
export const VERIFY_SPK = shared('tools/verify-spk');

/**
 * Whether any of these commands or absolute paths is absent, for `skipIf`.
 * With NO_SKIPS set, as in CI, an absent one fails the run instead.
 */
export function lacks(...needs) {
  const absent = [...needs, ...(needs.includes(VERIFY_SPK) ? ['python3'] : [])].filter(
    (need) => !(need.startsWith('/') ? existsSync(need) : findOnPath(need)),
  );
  if (absent.length && process.env.NO_SKIPS) throw new Error(`Missing: ${absent.join(', ')}`);
  return absent.length > 0;
}

let scratch;

/** A new empty folder, removed when the process ends. */
export function scratchFolder() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'spk-test-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratch, 'case-'));
}

export function run(command, args = [], options = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  if (result.error) throw result.error;
  return result;
}

/** The output of a command that must succeed. */
export function output(command, args = [], options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}: exit ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the built command line, with a cache folder of its own. */
export function cli(args, { env = {}, ...options } = {}) {
  const isolated = { ...process.env, XDG_CACHE_HOME: scratchFolder(), ...env };
  return run(process.execPath, [CLI, ...args], { env: isolated, ...options });
}

/** The independent judge's report; it throws when a package has a fault. */
export const verifySpk = (...args) => output('python3', [VERIFY_SPK, ...args]);

/** For fast-check, so that every run tries the same cases. */
export const SEEDED = { seed: 20261220, numRuns: 100 };
