import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  meaningOf,
  ODD_PACKAGES,
  REFUSALS,
  writeOddPackages,
} from '../src/testing/package-meaning';
import { lacks, output, scratchFolder, verifySpk } from '../src/testing/tools';
import { untar } from '../src/testing/trees';
import {
  alert,
  downloadFrom,
  dropFiles,
  expect,
  sections,
  startArea,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { buildButton } from './support/build';
import { programFor } from './support/programs';
import { developerBox } from './support/storage';

const info = (page) => page.getByRole('region', { name: 'Generated INFO' });

async function buildOne(page, ending) {
  await buildButton(page).click();
  return downloadFrom(
    page.getByRole('button', { name: new RegExp(`^Download .*${ending}\\.spk`) }),
  );
}

async function dismissNotices(page) {
  for (const close of (
    await page.getByRole('alert').getByRole('button', { name: 'Close' }).all()
  ).reverse())
    await close.click();
}

/** The reference package with other INFO lines in place of those with the same keys. */
function variantOf(spk, name, lines) {
  const folder = untar(readFileSync(spk));
  const keys = lines.map((line) => line.split('=')[0]);
  const kept = readFileSync(join(folder, 'INFO'), 'utf8')
    .split('\n')
    .filter((line) => line && !keys.includes(line.split('=')[0]));
  writeFileSync(join(folder, 'INFO'), [...kept, ...lines, ''].join('\n'));
  const path = join(scratchFolder(), name);
  output('sh', ['-c', 'tar -cf "$0" *', path], { cwd: folder });
  return path;
}

test.describe('published packages', () => {
  test.skip(() => lacks(ODD_PACKAGES, 'python3', 'tar'));

  test('all 26 forms rebuild to the meaning of the reference', async ({ page }) => {
    test.slow();
    const { reference, same } = writeOddPackages();
    await page.goto('./');
    for (const form of same) {
      await dropFiles(startArea(page), [form]);
      await expect(sections(page)).toBeVisible();
      await dismissNotices(page);
      expect(meaningOf(await buildOne(page, 'dsm7')), basename(form)).toEqual(meaningOf(reference));
      await page.getByRole('link', { name: 'start page' }).click();
    }
  });

  test('the 7 broken ones are refused, and the open project is untouched', async ({ page }) => {
    await startFromTemplate(page);
    const url = page.url();
    for (const broken of writeOddPackages().refused) {
      await dropFiles(page.getByRole('main'), [broken]);
      await expect(alert(page, basename(broken)).last()).toContainText(REFUSALS[basename(broken)]);
    }
    expect(page.url()).toBe(url);
    await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  });

  test('an old package moves to DSM 7 in one step, which can be undone', async ({ page }) => {
    const old = variantOf(writeOddPackages().reference, 'old.spk', [
      'os_min_ver="6.1-15047"',
      'startable="no"',
    ]);
    await startWithFiles(page, [old]);
    await page.getByRole('button', { name: 'Move to DSM 7', exact: true }).click();
    await expect(page.getByRole('dialog')).toContainText('ctl_stop="no" takes the place');
    await page.getByRole('button', { name: 'Add DSM 7' }).click();
    await expect(info(page)).toContainText('os_min_ver="7.0-40000"');
    await expect(alert(page, 'left for you to decide')).toBeVisible();

    await page.keyboard.press('Control+z');
    await expect(page.getByRole('button', { name: 'Move to DSM 7', exact: true })).toBeVisible();
    await page.keyboard.press('Control+y');
    await dismissNotices(page);
    verifySpk(await buildOne(page, 'dsm7'));
  });

  test('a package is inspected, its wizard tried, and another compared with it', async ({
    page,
  }) => {
    const { reference } = writeOddPackages();
    const newer = variantOf(reference, 'newer.spk', [
      'version="1.3-1"',
      'checksum="0"',
      'description="<img src=x onerror=alert(1)>"',
    ]);
    await startWithFiles(page, [reference]);
    await page.getByRole('button', { name: 'Inspect the original' }).click();
    const facts = page.getByRole('region', { name: 'reference.spk' });
    await expect(facts).toContainText(
      /DSM 7, from 7.0-40000.*matches INFO.*Author's signatureNone.*timestampNone/,
    );
    await expect(page.getByRole('group', { name: 'In package.tgz' })).toContainText(
      'bin/n → notes',
    );
    await expect(
      page.getByRole('region', { name: 'Wizard preview' }).getByRole('textbox', { name: 'Folder' }),
    ).toHaveValue('notes');

    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Compare with' }).click(),
    ]);
    await chooser.setFiles(newer);
    await expect(alert(page, 'would treat the second as an upgrade')).toBeVisible();
    await expect(page.getByRole('region', { name: 'INFO' })).toContainText('→ <img src=x');
    await page.getByRole('tab', { name: 'newer.spk' }).click();
    await expect(page.getByRole('region', { name: 'newer.spk' })).toContainText(
      'INFO states 0, but',
    );
  });
});

test('a release archive loses its wrapping folder on request', async ({ page }) => {
  test.skip(lacks('tar'));
  const cwd = scratchFolder();
  output(
    'sh',
    [
      '-c',
      'mkdir -p tool-3.1/bin && cat >tool-3.1/bin/tool && chmod 755 tool-3.1/bin/tool && tar -czf tool-3.1.tar.gz tool-3.1',
    ],
    { cwd, input: programFor('armv8') },
  );
  await page.goto('./');
  await dropFiles(startArea(page), [join(cwd, 'tool-3.1.tar.gz')]);
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(info(page)).toContainText('arch="armv8"');
  expect(Object.keys(meaningOf(await buildOne(page, 'tool-3.1-0001-armv8-dsm7')).payload)).toEqual([
    'bin',
    'bin/tool',
  ]);
});

test('single files dropped on an open project go to their screens', async ({ page }) => {
  await startFromTemplate(page);
  const main = page.getByRole('main');
  await dropFiles(main, [{ name: 'postinst', content: '#!/bin/sh\r\necho dropped\r\n' }]);
  await expect(page.getByRole('textbox', { name: 'Script postinst' })).toContainText(
    'echo dropped',
  );
  await expect(alert(page, 'line ends became LF')).toBeVisible();
  await dropFiles(main, [
    { name: 'INFO', content: 'package="x"\nmaintainer = Dropped\nos_min_ver="7.1-42661"\n' },
  ]);
  await expect(developerBox(page)).toHaveValue('Dropped');
  await page.keyboard.press('Control+z');
  await expect(developerBox(page)).toHaveValue('Demo developers');
});

test('an archive dropped on an open project is unpacked into its files on request', async ({
  page,
}) => {
  test.skip(lacks('tar'));
  const cwd = scratchFolder();
  output('sh', ['-c', 'mkdir share && ln -s /etc/hosts share/hosts && tar -czf more.tgz share'], {
    cwd,
  });
  await startFromTemplate(page);
  await dropFiles(page.getByRole('main'), [join(cwd, 'more.tgz')]);
  await page.getByRole('button', { name: 'Unpack', exact: true }).click();
  await expect(page.getByRole('treeitem', { name: /^hosts/ })).toBeVisible();
  expect(meaningOf(await buildOne(page, 'dsm7')).payload['share/hosts']).toBe('link /etc/hosts');
});
