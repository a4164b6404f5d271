import { readdirSync, readFileSync } from 'node:fs';
import { lacks, shared } from '../src/testing/tools';
import {
  button,
  downloadFrom,
  dropFiles,
  expect,
  openSection,
  startWithFiles,
  test,
} from './support/app';
import {
  choose,
  dropWizards,
  headlineOf,
  openWizards,
  previewOf,
  setting,
  variablesOf,
  writeCode,
} from './support/wizard';

const stepOf = (step_title, ...subitems) => ({
  step_title,
  items: [{ type: 'textfield', subitems }],
});

test('runaway code gets a message at its field, and the app goes on', async ({ page }) => {
  await openWizards(page);
  const cases = [
    ['loop', { fn: '{ for (;;) {} }' }, /code ran for over 500 ms/],
    ['pattern', { regex: { expr: '/^(a+)+$/' } }, /pattern ran for over 500 ms/],
    ['memory', { fn: '{ new ArrayBuffer(1e9); }' }, /needed over 64 MB/],
    ['member', { fn: '{ arguments[2].doLayout(); }' }, /does not know step\.doLayout/],
    ['network', { fn: '{ fetch("./index.html"); }' }, /has no fetch/],
    ['depth', { fn: '{ (function again() { again(); })(); }' }, /stack overflow|too deeply/],
  ];
  await dropWizards(page, {
    install_uifile: [stepOf('Trouble', ...cases.map(([desc, validator]) => ({ desc, validator })))],
  });
  for (const [label, , message] of cases) {
    const box = previewOf(page).getByLabel(label);
    await box.fill(`${'a'.repeat(60)}!`);
    await expect(box).toHaveAccessibleDescription(message);
  }
  await setting(page, 'Step title').fill('Still here');
  await expect(headlineOf(page)).toHaveText('Still here');
  await button(previewOf(page), 'Next').click();
  await expect(headlineOf(page)).toHaveText('Confirm settings');
});

test.describe('without the content security policy behind it', () => {
  test.use({ bypassCSP: true });

  test('HTML keeps its formatting, and runs and loads nothing', async ({ page }) => {
    await openWizards(page);
    const requests = [];
    page.on(
      'request',
      (request) => request.url().includes('probe') && requests.push(request.url()),
    );
    const desc = `<b style="color: red; position: fixed; background: url(probe.png)">bold</b>
    <img src="probe.png" alt="logo" onerror="document.title = 'ran'">
    <script>document.title = 'ran'</script><style>body { display: none }</style>
    <iframe src="probe.html"></iframe><a href="javascript:void 0">bad</a>
    <a href="https://example.com/">good</a>`;
    await dropWizards(page, { install_uifile: [{ items: [{ desc }] }] });
    const preview = previewOf(page);
    await expect(preview.getByRole('group', { name: 'Page' })).toHaveText('bold [logo] bad good');
    await expect(preview.getByText('bold')).toHaveCSS('color', 'rgb(255, 0, 0)');
    await expect(preview.getByText('bold')).toHaveCSS('position', 'static');
    await expect(preview.getByRole('link')).toHaveText('good');
    await expect(page).not.toHaveTitle('ran');
    expect(requests).toEqual([]);
  });
});

test('the licence comes first, a Vue step is a placeholder, and DSM 6 has its own look', async ({
  page,
}) => {
  await openWizards(page);
  await dropWizards(page, {
    install_uifile: [{ custom_render_fn: 'load()', custom_render_name: 'setup' }],
  });
  const preview = previewOf(page);
  await expect(preview).toContainText('Vue step “setup”');
  await page.goto(page.url().replace('/wizards', '/package?field=license.txt'));
  await page.locator('[data-field="license.txt"]').getByRole('textbox').first().fill('Be kind.');
  await openSection(page, 'Wizards');
  await button(page, 'DSM 6').click();
  await button(page, 'Start the preview again').click();
  await expect(preview).toContainText('Be kind.');
  await expect(button(preview, 'Next')).toBeDisabled();
  await preview.getByRole('checkbox').check();
  await button(preview, 'Next').click();
  await expect(preview).toContainText('Vue step');
  await button(preview, 'Next').click();
  await expect(button(preview, 'Apply')).toBeVisible();
});

test('a dynamic wizard runs with chosen variables', async ({ page }) => {
  await openWizards(page);
  await dropWizards(page, {
    'upgrade_uifile.sh': `#!/bin/sh
case "$SYNOPKG_OLD_PKGVER" in 2.*) exit 0 ;; esac
cat >"$SYNOPKG_TEMP_LOGFILE" <<END
[{"step_title": "From $SYNOPKG_OLD_PKGVER", "items": [{"type": "textfield", "subitems": [
  {"key": "sure", "desc": "Sure", "validator": {"fn": "{
    return arguments[0] === 'yes' || 'Say yes';
  }"}}]}]}]
END
`,
  });
  await page.getByRole('button', { name: 'Run it with' }).click();
  const oldVersion = page.getByRole('textbox', { name: 'SYNOPKG_OLD_PKGVER' });
  await oldVersion.fill('1.4');
  await expect(headlineOf(page)).toHaveText('From 1.4');
  await previewOf(page).getByLabel('Sure').fill('no');
  await expect(previewOf(page)).toContainText('Say yes');
  await expect(variablesOf(page)).toHaveText('sure=no');
  await oldVersion.fill('2.0');
  await expect(page.getByText('No pages', { exact: true })).toBeVisible();

  const script = setting(page, 'Script upgrade_uifile.sh');
  await writeCode(script, 'echo "[{]" >"$SYNOPKG_TEMP_LOGFILE"');
  await expect(page.getByText(/wrote, line 1, column 3/)).toBeVisible();
  await writeCode(script, 'while :; do :; done');
  await expect(page.getByRole('complementary').getByRole('alert')).toContainText(/stopped/i);
});

test('a wizard file dropped on the start page opens in the preview', async ({ page }) => {
  const content = JSON.stringify([stepOf('Goodbye', { key: 'why' })]);
  await startWithFiles(page, [{ name: 'uninstall_uifile', content }]);
  await expect(headlineOf(page)).toHaveText('Goodbye');
});

test('a broken wizard is pasted, kept, mended and taken into the designer', async ({ page }) => {
  await openWizards(page);
  await button(page, 'Paste').click();
  const box = page.getByRole('textbox', { name: 'JSON or shell script' });
  await box.fill('hello');
  await button(page, 'Open').click();
  await expect(box).toHaveAccessibleDescription(/is not a wizard/);
  await box.fill('[{\n  "step_title": Hello\n}]');
  await button(page, 'Open').click();
  await expect(page.getByText(/^Line 2, column 17: /)).toBeVisible();
  await writeCode(setting(page, 'JSON of install_uifile'), '[{"step_title": "Hello"}]');
  await expect(headlineOf(page)).toHaveText('Hello');
  await button(page, 'Open in the designer').click();
  await expect(setting(page, 'Step title')).toHaveValue('Hello');
});

test('texts are translated in the grid and through a spreadsheet', async ({ page }) => {
  await openWizards(page);
  await dropWizards(page, {
    install_uifile: [stepOf('Size', { key: 'size', desc: '=Width' })],
    install_uifile_jpn: [stepOf('サイズ', { key: 'size' }, { key: 'more' })],
  });
  await button(page, 'Languages').click();
  await choose(page, 'Add a language', 'German');
  await expect(page.getByRole('columnheader', { name: 'German' })).toContainText('2 missing');
  await page.getByLabel('Step 1 title, in German').fill('Größe');
  await expect(headlineOf(page)).toHaveText('Größe');

  const csv = readFileSync(await downloadFrom(button(page, 'Export CSV')), 'utf8');
  expect(csv).toContain(`"size.label","size label","'=Width",""`);
  const saved = "id;default;German (ger);French\r\nsize.label;'=Width;Breite;Épaisseur\r\n";
  await dropFiles(page.getByRole('table'), [
    { name: 'texts.csv', content: Buffer.from(saved, 'latin1') },
  ]);
  await expect(page.getByRole('columnheader', { name: 'German' })).toContainText('Complete');
  await page.getByLabel('Language to preview').selectOption('fre');
  await expect(previewOf(page).getByLabel('Épaisseur')).toBeVisible();
  await expect(headlineOf(page)).toHaveText('Size');

  await button(page, 'Edit Japanese').click();
  await expect(headlineOf(page)).toHaveText('サイズ');
  await expect(previewOf(page).getByRole('textbox')).toHaveCount(2);
});

test('every published wizard previews, or says where it is broken', async ({ page }) => {
  test.skip(lacks(shared('samples/wizard')));
  test.slow();
  await openWizards(page);
  const samples = readdirSync(shared('samples/wizard')).map((name) => [
    name,
    readFileSync(shared(`samples/wizard/${name}`), 'utf8'),
  ]);
  const [[, broken]] = samples.filter(([name]) => name.includes('known-bad'));
  // As one long wizard, which is far quicker to open than each file alone.
  const steps = samples
    .filter(([, text]) => text !== broken)
    .flatMap(([, text]) => JSON.parse(text.replace(/;\s*$/, '')));
  await dropWizards(page, { install_uifile: steps });
  const shown = await page.getByRole('group', { name: 'Steps' }).evaluate(async (strip) => {
    const pages = [];
    for (const tab of strip.querySelectorAll('[aria-label^=Step]')) {
      tab.click();
      await new Promise((resolve) => setTimeout(resolve));
      const preview = document.querySelector('[aria-label="Wizard preview"]');
      pages.push([
        preview.querySelector('h2').textContent,
        preview.querySelectorAll('input').length,
      ]);
    }
    return pages;
  });
  const visibleFields = ({ items }) =>
    items.flatMap(({ subitems = [] }) => subitems).filter(({ hidden }) => !hidden);
  expect(shown).toEqual(steps.map((step) => [step.step_title.trim(), visibleFields(step).length]));

  await dropWizards(page, { upgrade_uifile: broken });
  await expect(page.getByText(/^Line 4, column 318: /)).toBeVisible();
});
