// Usage: node bench/run.js [--runs N] [--cpu] [WORD...]
// Runs the scenarios whose file names hold one of the words, or all, and prints a Markdown table.
// A scenario's default export is an async generator of rows; see support/rows.js.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { clock } from './support/measure.js';
import { formatRow, TABLE_HEAD } from './support/rows.js';

const { values, positionals: words } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, cpu: { type: 'boolean' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
clock.isCpu = values.cpu;
const folder = new URL('scenarios/', import.meta.url);
const all = readdirSync(folder).sort();
const chosen = all.filter((name) => !words.length || words.some((word) => name.includes(word)));
if (chosen.length === 0 || !Number.isInteger(runs) || runs < 1) {
  console.error(
    `Usage: node bench/run.js [--runs N] [--cpu] [WORD...]\nScenarios: ${all.join(' ')}`,
  );
  process.exit(2);
}

// Exiting, where the default would kill, lets the scratch files be removed.
process.on('SIGINT', () => process.exit(130));

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
const load = loadavg()[0].toFixed(1);
console.log(
  `Median ${values.cpu ? 'processor' : 'wall'} times of ${runs} runs on ${machine}, Node ${process.versions.node}, load ${load}.\n`,
);
console.log(TABLE_HEAD);
for (const name of chosen) {
  const { default: scenario } = await import(new URL(name, folder));
  try {
    for await (const row of scenario({ runs })) console.log(formatRow(row));
  } catch (error) {
    console.error(`${name} failed:`, error);
    process.exitCode = 1;
  }
}
