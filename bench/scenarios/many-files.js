import JSZip from 'jszip';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withApp } from '../support/browser.js';
import { CLI, clock, medians, scratchFolder } from '../support/measure.js';
import { milliseconds } from '../support/rows.js';

const FILE_COUNT = 50_000;
const LIMIT_MS = 100;

/** Half in one folder and half in 500, under names that come in no order. */
async function projectFile() {
  const folder = join(scratchFolder(), 'many');
  execFileSync(process.execPath, [CLI, 'init', folder, '--template', 'cli', '--name', 'many']);
  const zip = new JSZip().file('spk.json', readFileSync(join(folder, 'spk.json')));
  for (let index = 0; index < FILE_COUNT; index++) {
    const parent = index < FILE_COUNT / 2 ? 'flat' : `modules/m${Math.floor(index / 50)}/lib`;
    const name = ((index * 7919) % 100_003).toString(36);
    zip.file(`payload/all/${parent}/file-${name}.js`, `export default ${index};\n`);
  }
  writeFileSync(`${folder}.spkproj`, await zip.generateAsync({ type: 'nodebuffer' }));
  return `${folder}.spkproj`;
}

/** A function that gives the main thread's busy time from a key press until the next frame is drawn. */
async function keyTimer(app) {
  const { page } = app;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', {
    timeDomain: clock.isCpu ? 'threadTicks' : 'timeTicks',
  });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  return async (key) => {
    await app.settle();
    const before = await busyMs();
    await page.keyboard.press(key);
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
    return (await busyMs()) - before;
  };
}

export default withApp(async function* (app, { runs }) {
  const { page } = app;
  await app.importProject(await projectFile());
  await app.openSection('Files');
  const timeKey = await keyTimer(app);
  const search = page.getByRole('searchbox', { name: 'Search files' });

  const times = await medians(runs, async () => {
    const steps = {};
    await page.getByRole('tree').press('Home');
    await page.keyboard.press('ArrowDown');
    steps['open a folder of 25,000'] = await timeKey('ArrowRight');
    steps['move down a page'] = await timeKey('PageDown');
    steps['delete a file'] = await timeKey('Delete');
    steps.undo = await timeKey('Control+z');
    await page.keyboard.press('F2');
    await page.getByRole('textbox', { name: 'Name' }).fill('renamed');
    steps['rename a file'] = await timeKey('Enter');
    await page.keyboard.press('Control+z');
    await search.focus();
    steps['search, matching all'] = await timeKey('f');
    steps['search, matching some'] = await timeKey('7');
    await search.clear();
    for (const key of ['Home', 'ArrowDown', 'ArrowLeft']) await page.getByRole('tree').press(key);

    await app.openSection('Package');
    await page.locator('[data-field="info.description"]').getByRole('textbox').first().focus();
    steps['type in a field'] = await timeKey('x');
    await app.openSection('Scripts');
    await page.locator('.cm-content').first().press('Control+End');
    steps['type in a script'] = await timeKey('#');
    await app.openSection('Files');
    return steps;
  });
  for (const [step, value] of Object.entries(times)) {
    const work = `50,000 files: ${step}`;
    yield { work, where: 'browser', value, unit: milliseconds, limit: LIMIT_MS };
  }
});
