import { CONF_SAMPLES, confSamples, iniTokens } from '../src/testing/conf-samples';
import { projectWith } from '../src/testing/projects';
import { lacks } from '../src/testing/tools';
import { button, expect, openSection, test } from './support/app';
import { control, expectNoSidewaysScrolling, generated, generatedJson } from './support/conf';
import { loadFile, panel, part, pick, preview, startWithProject } from './support/conf';

const AS_PACKAGE = { defaults: { 'run-as': 'package' } };

test('root is set for DSM 6 alone, with the reason shown', async ({ page }) => {
  await startWithProject(page, projectWith({ 'payload/all/bin/helper': 'x' }));
  await openSection(page, 'Privilege');
  await control(page, 'User name').fill('sc-demo');
  await button(page, 'Add script').click();
  await button(page, 'Add file').click();
  await pick(part(page, 'File 1'), 'File', 'bin/helper');
  await control(page, 'Owner').selectOption('root');

  await expect(page.getByText(/^Reaches DSM 6 only\. .*ctrl-script/)).toBeVisible();
  await expect(page.getByRole('row', { name: 'Runs postinst root sc-demo' })).toBeVisible();
  expect(await generatedJson(page, 'conf/privilege')).toEqual({
    ...AS_PACKAGE,
    username: 'sc-demo',
  });
  await preview(page, 6);
  expect(await generatedJson(page, 'conf/privilege')).toMatchObject({
    'ctrl-script': [{ action: 'postinst', 'run-as': 'root' }],
    tool: [{ relpath: 'bin/helper', user: 'root', group: 'package', permission: '0750' }],
  });

  await button(page, 'Give DSM 6 its own').click();
  await control(page, 'Write a privilege file').uncheck();
  await expect(
    page.getByRole('row', { name: 'Owns your files root:root sc-demo:demo' }),
  ).toBeVisible();
  await expect(generated(page, 'conf/privilege')).toBeHidden();
  await page.setViewportSize({ width: 390, height: 800 });
  await preview(page, 7);
  await expectNoSidewaysScrolling(page);
});

test("the service's port and further rules reach the .sc file", async ({ page }) => {
  await startWithProject(
    page,
    projectWith({}, (document) => void (document.service = { port: 8080 })),
  );
  await openSection(page, 'Ports');
  await button(page, 'Add rule').click();
  await expect(control(page, 'Ports')).toBeFocused();
  await page.keyboard.type('5000');
  await expect(page.getByText(/port 5000/i).first()).toBeVisible();
  await control(page, 'Ports').fill('8200-8210');
  await control(page, 'Protocol').selectOption('UDP');
  await button(page, 'Use 8200:8210/udp').click();
  await expect(generated(page, 'demo.sc')).toHaveText(/"8080\/tcp".*"8200:8210\/udp"/s);
  await control(page, 'List it in the firewall').uncheck();
  await expect(generated(page, 'demo.sc')).not.toContainText('8080');
});

test('a .sc file in the payload is taken into the form in one step', async ({ page }) => {
  const saved = Buffer.from('\ufeff[own]\r\ntitle="Café"\r\ndst.ports="8123/udp"\r\n', 'utf16le');
  await startWithProject(page, projectWith({ 'payload/all/app/own.sc': saved }));
  await openSection(page, 'Ports');
  await button(page, 'Take into the form').click();
  await expect(control(page, 'Title')).toHaveValue('Café');
  await expect(generated(page, 'app/own.sc')).toContainText('dst.ports="8123/udp"');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(panel(page, 'Your own app/own.sc')).toBeVisible();
  await expect(part(page, 'Rule 1')).toBeHidden();
});

test('version ranges go to INFO, and DSM ranges to PKG_DEPS', async ({ page }) => {
  await startWithProject(page, projectWith());
  await openSection(page, 'Dependencies');
  const dialog = page.getByRole('dialog');
  async function add(list, values) {
    await button(panel(page, list), 'Add package').click();
    for (const [label, value] of Object.entries(values)) await control(dialog, label).fill(value);
    await page.keyboard.press('Tab');
    await button(dialog, 'Save').click();
  }

  await add('Needs', { 'Package ID': 'erlang', Version: '26.0', 'Upper version': '25' });
  await expect(dialog).toContainText('No version is both 26.0 or newer and 25 or older.');
  await control(dialog, 'Upper version').fill('26.3');
  await page.keyboard.press('Enter');
  await add('Replaces', { 'Package ID': 'old-demo' });
  await expect(generated(page, 'INFO')).toHaveText(
    'install_dep_packages="erlang>=26.0:erlang<=26.3" install_replace_packages="old-demo"',
  );

  await add('Needs', { 'Package ID': 'Docker', 'Only up to DSM': '7.1-42962' });
  await expect(generated(page, 'conf/PKG_DEPS')).toHaveText(
    '[erlang] pkg_min_ver=26.0 pkg_max_ver=26.3 [Docker] dsm_max_ver=7.1-42962 os_max_ver=7.1-42962',
  );
  await button(page, 'Remove Docker').click();
  await expect(generated(page, 'conf/PKG_DEPS')).toBeHidden();
});

const textsIn = (json) =>
  typeof json === 'object'
    ? Object.values(json ?? {}).flatMap(textsIn)
    : typeof json === 'boolean'
      ? []
      : [String(json)];
const iniValues = (text) =>
  iniTokens(text)
    .filter((token) => !token.startsWith('port_forward'))
    .map((token) => token.replace(/^\[|\]$|^.*?=|\/[a-z,]+$/g, ''));

/** Everything that the form shows, apart from the generated file beside it. */
function shownInForm(aside) {
  const form = aside.previousElementSibling;
  return [
    form.textContent,
    ...[...form.querySelectorAll('input, select')].map(({ value }) => value),
  ].join('\n');
}

const SAMPLE_SCREENS = {
  privilege: {
    title: 'Privilege',
    dsm: 6,
    read: (text) => ({ ...AS_PACKAGE, ...JSON.parse(text) }),
  },
  resource: { title: 'Resources', dsm: 7, read: JSON.parse },
  ports: { title: 'Ports', dsm: 7, read: iniTokens },
  deps: { title: 'Dependencies', dsm: 6, read: iniTokens },
};

for (const [kind, { title, dsm, read }] of Object.entries(SAMPLE_SCREENS)) {
  test(`every published ${kind} file loads into its form and is written back`, async ({ page }) => {
    test.skip(lacks(CONF_SAMPLES));
    test.slow();
    await startWithProject(page, projectWith());
    await openSection(page, title);
    await preview(page, dsm);
    for (const { source, name, text } of confSamples(kind)) {
      await loadFile(page, name, text);
      const values = read === iniTokens ? iniValues(text) : textsIn(read(text));
      await expect(async () => {
        const shown = await page.locator('main aside').evaluate(shownInForm);
        const path = kind === 'ports' ? 'demo.sc' : `conf/${name}`;
        const [written = '{}'] = await page
          .locator(`[aria-label="Generated ${path}"]`)
          .allTextContents();
        expect(read(written), source).toEqual(read(text));
        expect(
          values.filter((value) => !shown.includes(value)),
          source,
        ).toEqual([]);
      }).toPass({ intervals: [20, 100], timeout: 20_000 });
    }
  });
}
