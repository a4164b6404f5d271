import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withApp } from '../support/browser.js';
import { scratchFolder } from '../support/measure.js';
import { milliseconds } from '../support/rows.js';

const STEPS = 20;
const FIELDS_PER_STEP = 10;
const KEYS_PER_RUN = 12;
const KEY_INTERVAL_MS = 120;

/** Every field has a pattern and code, and every step holds Next, which is the dearest kind of step. */
function largeWizard() {
  const validator = { regex: { expr: '/^\\w+$/' }, fn: '{ return arguments[0] !== "no"; }' };
  const steps = Array.from({ length: STEPS }, (_, step) => ({
    step_title: `Step ${step + 1}`,
    invalid_next_disabled: true,
    items: Array.from({ length: FIELDS_PER_STEP }, (_, item) => ({
      type: 'textfield',
      desc: `About <b>field ${item + 1}</b>`,
      subitems: [
        { key: `field_${step}_${item}`, desc: `Field ${item + 1}`, defaultValue: 'a', validator },
      ],
    })),
  }));
  const paths = ['install_uifile', 'install_uifile_ger'].map((name) => join(scratchFolder(), name));
  for (const path of paths) writeFileSync(path, JSON.stringify(steps));
  return paths;
}

/** Runs in the page: from each key's own time stamp until the frame that shows it is drawn. */
function timeKeystrokes(preview) {
  window.latencies = [];
  let pressedAt;
  document.addEventListener('keydown', ({ timeStamp }) => (pressedAt ??= timeStamp), true);
  new MutationObserver(() => {
    const start = pressedAt;
    if (start === undefined) return;
    pressedAt = undefined;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => window.latencies.push(performance.now() - start);
    requestAnimationFrame(() => port2.postMessage(null));
  }).observe(preview, { childList: true, subtree: true, characterData: true });
}

export default withApp(async function* (app, { runs }) {
  const { page } = app;
  await page.goto(app.url);
  await page.getByRole('button', { name: 'Command-line tool' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('demo');
  await page.getByRole('button', { name: 'Create' }).click();
  await app.openSection('Wizards');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a wizard file' }).click();
  await (await chooser).setFiles(largeWizard());
  await page.getByRole('button', { name: 'Step 10:' }).click();
  const preview = page.getByRole('region', { name: 'Wizard preview' });
  await preview.getByLabel('Field 3').click();
  await preview.evaluate(timeKeystrokes);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const processorTime = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };

  const view = (name) => page.getByRole('button', { name, exact: true }).click();
  const places = {
    designer: () => page.getByRole('textbox', { name: 'Label' }).click(),
    'translation grid': async () => {
      await view('Languages');
      await page.getByLabel('field_9_2 label, in German').click();
    },
  };
  for (const [place, enter] of Object.entries(places)) {
    await enter();
    await app.settle();
    await page.evaluate(() => (window.latencies = []));
    const count = runs * KEYS_PER_RUN;
    const before = await processorTime();
    await page.keyboard.type('x'.repeat(count), { delay: KEY_INTERVAL_MS });
    await app.settle();
    const sorted = (await page.evaluate(() => window.latencies)).sort((a, b) => a - b);
    if (sorted.length < count)
      throw new Error(`The preview showed ${sorted.length} of ${count} keys.`);
    const figures = {
      median: sorted[sorted.length >> 1],
      '95th percentile': sorted[Math.floor(0.95 * (sorted.length - 1))],
      // Checks and autosave included. Other work on the machine disturbs this figure less.
      'main-thread processor time': ((await processorTime()) - before) / count,
    };
    const work = `Keystroke in the ${place} to wizard preview, ${STEPS * FIELDS_PER_STEP} fields`;
    for (const [name, value] of Object.entries(figures)) {
      yield { work: `${work}, ${name}`, where: 'browser', value, unit: milliseconds, limit: 50 };
    }
  }
});
