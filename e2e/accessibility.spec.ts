import axe from 'axe-core';
import { readdirSync } from 'node:fs';
import { lacks } from '../src/testing/tools';
import { expect, sections, startFromTemplate, test } from './support/app';
import { unzip } from './support/build';
import { PROGRAMS } from './support/programs';

const WIDTHS = [1440, 1024, 390];

/** What axe calls serious or critical, and any width at which the screen scrolls sideways. */
async function faultsOf(page, name) {
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  const faults = [];
  for (const width of WIDTHS.toReversed()) {
    await page.setViewportSize({ width, height: 900 });
    const overflows = () =>
      [...document.querySelectorAll('html, main')].some((box) => box.scrollWidth > box.clientWidth);
    if (await page.evaluate(overflows)) faults.push(`${name}: scrolls sideways at ${width} px`);
  }
  // Through the debugger, which the page's policy does not bind.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map((animation) => animation.finish())),
  );
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  for (const { id, nodes } of violations.filter(({ impact }) =>
    ['serious', 'critical'].includes(impact),
  )) {
    faults.push(
      ...nodes.map(
        ({ html, any }) => `${name}: ${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`,
      ),
    );
  }
  return faults;
}

for (const [colorScheme, template] of [
  ['light', 'Background service'],
  ['dark', 'PHP'],
]) {
  test(`every screen is accessible and fits, in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await startFromTemplate(page, template);
    const faults = [];
    const links = await sections(page).getByRole('link').all();
    expect(links.length).toBeGreaterThan(14);
    for (const link of links) {
      const title = (await link.innerText()).split('\n')[0];
      await link.click();
      await expect(page.getByRole('heading', { level: 1 })).toContainText(title);
      faults.push(...(await faultsOf(page, title)));
    }
    await page.keyboard.press('Control+k');
    await expect(page.getByRole('listbox')).toBeVisible();
    faults.push(...(await faultsOf(page, 'Search')));
    await page.keyboard.press('Escape');

    await page.getByRole('link', { name: 'start page' }).click();
    await expect(page.getByRole('region', { name: 'Your projects' })).toBeVisible();
    faults.push(...(await faultsOf(page, 'Start')));
    await page.getByRole('link', { name: 'Inspect or compare' }).click();
    await expect(page.getByRole('heading', { name: 'Inspect' })).toBeVisible();
    faults.push(...(await faultsOf(page, 'Inspect')));
    expect(faults).toEqual([]);
  });
}

test('the main path works by keyboard alone', async ({ page }) => {
  test.skip(lacks('unzip'));
  async function tabTo(name) {
    const button = page.getByRole('button', { name, exact: true });
    await expect(button).toBeVisible();
    for (let presses = 0; presses < 40; presses++) {
      if (await button.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${name}`);
  }
  const pressEnterFor = async (event) =>
    (await Promise.all([page.waitForEvent(event), page.keyboard.press('Enter')]))[0];

  await page.goto('./');
  page.on('filechooser', () => {});
  await tabTo('Choose files');
  const chooser = await pressEnterFor('filechooser');
  await chooser.setFiles(
    PROGRAMS.map(({ name, content }) => ({
      name,
      buffer: content,
      mimeType: 'application/octet-stream',
    })),
  );
  await tabTo('Build');
  await page.keyboard.press('Enter');
  await tabTo('Download');
  const folder = unzip(await (await pressEnterFor('download')).path());
  expect(readdirSync(folder)).toHaveLength(7);
});
