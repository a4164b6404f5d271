// What Linux tells of the processes that the benchmark started.
import { readdirSync, readFileSync } from 'node:fs';

const TICK_MS = 10;

function readProc(path) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    // Processes come and go while they are counted.
    return '';
  }
}

function descendantsOf(pid) {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const parents = pids.map((child) => /\) \S (\d+)/.exec(readProc(`${child}/stat`))?.[1]);
  const below = (parent) =>
    pids.filter((_, index) => parents[index] === parent).flatMap((id) => [id, ...below(id)]);
  return below(String(pid));
}

/** Resident memory that no file backs, summed over every process that the benchmark started. */
export function memoryOfChildren() {
  const fields = descendantsOf(process.pid).flatMap((pid) => [
    ...readProc(`${pid}/status`).matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm),
  ]);
  return fields.reduce((sum, [, kibibytes]) => sum + kibibytes * 1024, 0);
}

/** Milliseconds of processor time, of children that run and of those that have ended. */
export function cpuTimeOfChildren() {
  const ticksOf = (pid) => readProc(`${pid}/stat`).split(') ').at(-1).split(' ').slice(11, 15);
  const ticks = [...ticksOf(process.pid).slice(2), ...descendantsOf(process.pid).flatMap(ticksOf)];
  return ticks.reduce((sum, count) => sum + Number(count) * TICK_MS, 0);
}
