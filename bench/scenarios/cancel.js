import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { withApp } from '../support/browser.js';
import { CLI, medians, remove, scratchFolder, timeCommand, timed } from '../support/measure.js';
import { projectOfCopies } from '../support/projects.js';
import { milliseconds } from '../support/rows.js';

// Enough that each job is still under way, and has begun to write, when it is cancelled.
const COPIES = 3;
const CANCEL_AFTER_MS = 1500;

function assertNone(litter, what) {
  if (litter.length > 0) throw new Error(`Cancelling ${what} left ${litter.join(', ')}.`);
}

/** Runs in the page: the key of every record in every database. */
async function storedKeys() {
  const resultOf = (request) =>
    new Promise((settle) => (request.onsuccess = () => settle(request.result)));
  const keys = [];
  for (const { name } of await indexedDB.databases()) {
    const database = await resultOf(indexedDB.open(name));
    for (const store of database.objectStoreNames) {
      const found = await resultOf(database.transaction(store).objectStore(store).getAllKeys());
      keys.push(...found.map((key) => `${name}/${store}/${key}`));
    }
    database.close();
  }
  return keys;
}

/** From the click on Cancel until the button has gone, and any of the `doomed` workers. */
async function cancelInPage({ page }, what, start, doomed) {
  const before = new Set(await page.evaluate(storedKeys));
  await start();
  const cancel = page.getByRole('button', { name: 'Cancel' });
  const workers = page.workers().filter((worker) => doomed?.test(worker.url()));
  const time = await timed(async () => {
    const ended = workers.map((worker) => worker.waitForEvent('close'));
    await cancel.dispatchEvent('click');
    await Promise.all([...ended, cancel.waitFor({ state: 'detached' })]);
  });
  const added = (await page.evaluate(storedKeys)).filter((key) => !before.has(key));
  assertNone(added, what);
  return time;
}

async function interruptCommand(project) {
  const [out, temporary, cache] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const env = { ...process.env, TMPDIR: temporary, XDG_CACHE_HOME: cache };
  const args = [CLI, 'build', project, '--out', out];
  const child = spawn(process.execPath, args, { env, stdio: 'ignore' });
  await pause(CANCEL_AFTER_MS);
  child.kill('SIGINT');
  const time = await timed(() => once(child, 'close'));
  assertNone([...readdirSync(out), ...readdirSync(temporary)], 'the command');
  remove(cache);
  return time;
}

export default withApp(async function* (app, { runs }) {
  const { page } = app;
  const [project, out] = [projectOfCopies(COPIES), scratchFolder()];
  await timeCommand(process.execPath, [CLI, 'build', project, '--out', out, '--no-cache']);
  const spk = join(
    out,
    readdirSync(out).find((name) => name.endsWith('.spk')),
  );
  const { address } = await app.importProject(project);

  const build = async () => {
    await page.getByRole('button', { name: 'Build', exact: true }).first().click();
    await pause(CANCEL_AFTER_MS);
  };
  const unpack = () => app.pick(spk).then(() => pause(CANCEL_AFTER_MS));
  const store = () => app.pick(project).then(() => page.getByText('Storing the files').waitFor());

  const times = await medians(runs, async () => {
    const steps = {};
    await app.reopen(address);
    steps['browser: a build'] = await cancelInPage(app, 'a build', build, /build|compress/);
    await page.goto(app.url);
    steps['browser: an import as it unpacks'] = await cancelInPage(
      app,
      'an import',
      unpack,
      /project/,
    );
    steps['browser: an import as it stores'] = await cancelInPage(app, 'an import', store);
    steps['command line: a build'] = await interruptCommand(project);
    return steps;
  });
  for (const [name, value] of Object.entries(times)) {
    const [where, job] = name.split(': ');
    yield { work: `Cancel ${job}, leaving nothing`, where, value, unit: milliseconds, limit: 1000 };
  }
  remove(project);
});
