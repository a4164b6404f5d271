import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cpuTimeOfChildren, memoryOfChildren } from './processes.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const SAMPLE_MS = 100;
const scratch = mkdtempSync(join(tmpdir(), 'spk-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const scratchFolder = () => mkdtempSync(join(scratch, 'run-'));
export const remove = (path) => rmSync(path, { recursive: true, force: true });

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median of each number that `round` returns, by name. A round holds our work and its peer's,
 * so a busy spell on the machine slows both.
 */
export async function medians(runs, round) {
  const rounds = [];
  for (let index = 0; index < runs; index++) rounds.push(await round(index));
  const medianOf = (name) => median(rounds.map((figures) => figures[name]));
  return Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, medianOf(name)]));
}

/** With `isCpu` set, times are processor time, which other work on the machine disturbs less. */
export const clock = { isCpu: false };

/** The milliseconds that `work` takes. If it returns a number, that is its own, finer wall time. */
export async function timed(work) {
  const now = () => (clock.isCpu ? cpuTimeOfChildren() : performance.now());
  const start = now();
  const ownTime = await work();
  return typeof ownTime === 'number' && !clock.isCpu ? ownTime : now() - start;
}

/** Times a command that must succeed. */
export function timeCommand(command, args, options = {}) {
  return timed(async () => {
    const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'pipe'], ...options });
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`${command} ${args.join(' ')}: exit ${status}\n${errors}`);
  });
}

export const isInstalled = (command) => !spawnSync(command, ['--version']).error;

/** How far the children's memory rises during `work`, in bytes. Linux only; NaN elsewhere. */
export async function memoryGrowth(work) {
  if (process.platform !== 'linux') return { result: await work(), growth: NaN };
  const before = memoryOfChildren();
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, memoryOfChildren())), SAMPLE_MS);
  const result = await work().finally(() => clearInterval(timer));
  return { result, growth: peak - before };
}
