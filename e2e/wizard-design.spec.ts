import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lacks, output, VERIFY_SPK, verifySpk } from '../src/testing/tools';
import { button, downloadFrom, expect, expectSaved, openSection, test } from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';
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

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const keys = async (page) => (await variablesOf(page).innerText()).match(/^\w+/gm);
const textField = (key) => ({ type: 'textfield', subitems: [{ key, desc: key }] });

async function rename(page, key) {
  await setting(page, 'Variable').fill(key);
  await setting(page, 'Variable').press('Enter');
}

test('a three-step wizard is designed by clicking, tried, and found in both packages', async ({
  page,
}) => {
  test.skip(lacks('tar', 'unzip'));
  await openWizards(page);
  const preview = previewOf(page);
  const next = button(preview, 'Next');

  await button(page, 'Add: Port').click();
  await setting(page, 'Step title').fill('Network');
  await expect(headlineOf(page)).toHaveText('Network');
  await button(page, 'Add: Volume').click();
  await button(page, 'Add: Radio buttons').click();

  await button(page, 'Add a step').click();
  await setting(page, 'Step title').fill('Account');
  await button(page, 'Add: Password, twice').click();
  await button(page, 'Add: Text field').click();
  await setting(page, 'Label').fill('Mail server');
  await rename(page, 'mail_server');
  await tab(page, 'Look');
  await setting(page, 'Disabled', 'switch').check();
  await button(page, 'Add: Checkboxes').click();
  await setting(page, 'Label').fill('Send mail');
  await tab(page, 'Code');
  await choose(page, 'Examples', 'Enable mail_server when ticked');
  await page.getByRole('button', { name: 'How this step behaves' }).click();
  await setting(page, 'Disable Next until every answer is valid', 'switch').check();

  await button(page, 'Add a step').click();
  await setting(page, 'Step title').fill('Mail');
  await button(page, 'Add: Text').click();
  await setting(page, 'Text').fill('Mail is <b>on</b>.');
  await page.getByRole('button', { name: 'How this step behaves' }).click();
  await choose(page, 'Examples', 'Skip this step unless wizard_check is ticked');

  await button(page, 'Start the preview again').click();
  await preview.getByLabel('Port').fill('80');
  await next.click();
  await expect(preview).toContainText('Enter a port from 1024');
  await preview.getByLabel('Port').fill('8443');
  await preview.getByRole('combobox', { name: 'Volume' }).click();
  await preview.getByRole('option', { name: 'Volume 2' }).click();
  await preview.getByLabel('Second option').check();
  await next.click();

  await expect(headlineOf(page)).toHaveText('Account');
  await expect(next).toBeDisabled();
  await preview.getByLabel('Password', { exact: true }).fill('a b$cdefg');
  await preview.getByLabel('Confirm password').fill('other');
  await expect(preview).toContainText('The passwords do not match.');
  await preview.getByLabel('Confirm password').fill('a b$cdefg');
  await next.click();
  await expect(headlineOf(page)).toHaveText('Confirm settings');
  await button(preview, 'Back').click();
  await expect(preview.getByLabel('Mail server')).toBeDisabled();
  await preview.getByLabel('Send mail').check();
  await preview.getByLabel('Mail server').fill('smtp');
  await next.click();
  await expect(preview.locator('b')).toHaveText('on');
  expect((await variablesOf(page).innerText()).trim().split('\n')).toEqual([
    'wizard_port=8443',
    'wizard_volume=/volume2',
    'wizard_option_1=false',
    'wizard_option_2=true',
    "wizard_password='a b$cdefg'",
    "wizard_password_confirm='a b$cdefg'",
    'mail_server=smtp',
    'wizard_check=true',
  ]);

  await tab(page, 'Uninstall');
  await button(page, 'Add: Delete my data').click();
  await choose(page, 'Actions for the wizard', 'Turn it into a script');
  await expect(page.getByRole('textbox', { name: 'Script uninstall_uifile.sh' })).toBeVisible();
  await preview.getByLabel('Delete my data').check();
  await expect(variablesOf(page)).toHaveText('wizard_delete_data=true');

  await expectSaved(page);
  await page.reload();
  await buildButton(page).click();
  const folder = unzip(await downloadFrom(downloadButton(page)));
  for (const [dsm, holdNext, hook] of [
    ['dsm6', 'invalid_next_disabled', 'activeate'],
    ['dsm7', 'invalid_next_disabled_v2', 'activate_v2'],
  ]) {
    const spk = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(`${dsm}.spk`)),
    );
    if (!lacks(VERIFY_SPK)) verifySpk(spk);
    const steps = JSON.parse(output('tar', ['-xOf', spk, 'WIZARD_UIFILES/install_uifile']));
    expect(steps.map((step) => [step.step_title, Object.keys(step).slice(1, -1)])).toEqual([
      ['Network', []],
      ['Account', [holdNext]],
      ['Mail', [hook]],
    ]);
    expect(steps[1].items[1].subitems).toEqual([
      { key: 'mail_server', desc: 'Mail server', disabled: true },
    ]);
    expect(output('tar', ['-tvf', spk])).toMatch(
      /-rwxr-xr-x.*WIZARD_UIFILES\/uninstall_uifile\.sh/,
    );
  }
});

test('each validator trips and clears, in the documented order', async ({ page }) => {
  await openWizards(page);
  await button(page, 'Add: Text field').click();
  await tab(page, 'Checks');
  await setting(page, 'Required', 'switch').check();
  await setting(page, 'Shortest').fill('3');
  await setting(page, 'Longest').fill('25');
  const box = previewOf(page).getByRole('textbox');
  const expectVerdict = async (text, message) => {
    await box.fill(text);
    await expect(box).toHaveAccessibleDescription(message);
  };
  await expectVerdict('1', 'The minimum length for this field is 3');
  await expectVerdict('', 'This field is required');
  await expectVerdict('1'.repeat(26), 'The maximum length for this field is 25');
  await expectVerdict('123', '');
  for (const [vtype, bad, message, good] of [
    ['email', 'a@b', /e-mail address/, 'a@example.com'],
    ['url', 'http://nas', /be a URL/, 'http://example.com'],
    ['alpha', 'ab1', /letters and _/, 'abc'],
    ['alphanum', 'a-1', /letters, numbers and _/, 'ab1'],
  ]) {
    await setting(page, 'Must be', 'combobox').selectOption(vtype);
    await expectVerdict(bad, message);
    await expectVerdict(good, '');
  }
  await box.pressSequentially('-2');
  await expect(box).toHaveValue(/^[ab12]{4}$/);

  await setting(page, 'Pattern').fill('^x(');
  await expect(setting(page, 'Pattern')).toHaveAccessibleDescription(/does not compile/);
  await setting(page, 'Pattern').fill('^x+$');
  await setting(page, 'When it does not match').fill('Only x');
  for (const [text, verdict] of [
    ['xy', 'Refused'],
    ['xx', 'Accepted'],
  ]) {
    await setting(page, 'Try the pattern').fill(text);
    await expect(setting(page, 'Try the pattern')).toHaveAccessibleDescription(verdict);
  }
  await expectVerdict('abc', 'Only x');
  await expectVerdict('xxx', '');

  await tab(page, 'Code');
  await writeCode(
    setting(page, 'Validator code'),
    '{ return arguments[0].length > 3 || "Code first"; }',
  );
  await expectVerdict('', 'Code first');
  await expectVerdict('xxxx', '');
});

test('things are reordered by drag and by keyboard, duplicated and deleted', async ({ page }) => {
  await openWizards(page);
  const ticks = { type: 'multiselect', subitems: ['x', 'y'].map((key) => ({ key, desc: key })) };
  await dropWizards(page, {
    install_uifile: [
      { step_title: 'One', items: [textField('a'), textField('b'), ticks] },
      { step_title: 'Two', items: [textField('z')] },
    ],
  });
  const expectOrder = (order) => expect.poll(() => keys(page)).toEqual(order.split(' '));
  const drag = async (from, to) => {
    await button(page, from).hover();
    await page.mouse.down();
    const { x, y, width, height } = await button(page, to).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 8 });
    await page.mouse.up();
    // The click that ends a drag is swallowed for a moment.
    await page.waitForTimeout(100);
  };

  await button(page, 'Move item a').press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expectOrder('b x y a z');
  await drag('Move item a', 'Move item b');
  await expectOrder('a b x y z');
  await previewOf(page).getByLabel('y').click();
  await expect(setting(page, 'Variable')).toHaveValue('y');
  await drag('Move field y', 'Move field x');
  await expectOrder('a b y x z');
  await drag('Move item b', 'Step 2: Two');
  await expectOrder('a y x z b');
  await drag('Step 2: Two', 'Step 1: One');
  await expectOrder('z b a y x');
  await choose(page, 'Actions for step 1', 'Duplicate');
  await expectOrder('z b z_2 b_2 a y x');
  await choose(page, 'Actions for item b', 'Move to step 3');
  await choose(page, 'Actions for item a', 'Delete');
  await expectOrder('z b z_2 y x b_2');
  await page.keyboard.press('ControlOrMeta+z');
  await expectOrder('z b z_2 a y x b_2');
});

test('a drop-down list keeps its choices in every form of store', async ({ page }) => {
  await openWizards(page);
  await button(page, 'Add: Drop-down list').click();
  await tab(page, 'Choices');
  await button(page, 'Add a choice').click();
  await setting(page, 'Value of choice 3').fill('third');
  await setting(page, 'Label of choice 3').fill('Third');
  for (const [form, labels, answer] of [
    ['table', ['First', 'Second', 'Third'], 'third'],
    ['values', ['first', 'second', 'third'], 'third'],
    ['api', ['Volume 1', 'Volume 2', 'Volume 3'], '/volume3'],
  ]) {
    await setting(page, 'Choices come from', 'combobox').selectOption(form);
    await previewOf(page).getByRole('combobox').press('ArrowDown');
    await expect(previewOf(page).getByRole('option')).toHaveText(labels);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'])
      await page.keyboard.press(key);
    await expect(variablesOf(page)).toHaveText(`wizard_choice=${answer}`);
  }
});

test('the JSON view edits both ways, marks errors, and the preview keeps its place', async ({
  page,
}) => {
  await openWizards(page);
  const steps = (step_title) => [{ items: [] }, { step_title, mine: 1, items: [textField('a')] }];
  await dropWizards(page, { install_uifile: steps('Two'), install_uifile_ger: steps('Zwei') });
  await button(previewOf(page), 'Next').click();
  await previewOf(page).getByLabel('a', { exact: true }).fill('kept');
  await setting(page, 'Step title').fill('Second');
  await button(page, 'JSON').click();
  const json = setting(page, 'JSON of install_uifile');
  await expect(json).toContainText('"step_title": "Second"');
  await expect(json).toContainText('"mine": 1');

  await writeCode(json, '[\n{"items": []}\n{}]');
  await expect(page.getByText('Line 3, column 1: a comma is expected')).toBeVisible();
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expect(headlineOf(page)).toHaveText('Second');
  await writeCode(json, JSON.stringify(steps('Last')));
  await expect(headlineOf(page)).toHaveText('Last');
  await expect(variablesOf(page)).toHaveText('a=kept');
  await button(page, 'Design').click();
  await expect(setting(page, 'Step title')).toHaveValue('Last');
  await page.getByLabel('Language to preview').selectOption('ger');
  await expect(headlineOf(page)).toHaveText('Zwei');
});

test('renaming a key points to the scripts that mention it', async ({ page }) => {
  await openWizards(page);
  await button(page, 'Add: Port').click();
  await button(page, 'Add: User name').click();
  await openSection(page, 'Scripts');
  await page.getByRole('button', { name: /^After install/ }).click();
  await writeCode(setting(page, 'Script postinst'), '#!/bin/sh\necho "$wizard_user"\n');
  await openSection(page, 'Wizards');
  await rename(page, 'wizard_port');
  await expect(setting(page, 'Variable')).toHaveAccessibleDescription(/Another field has/);
  await rename(page, 'owner');
  await expect(variablesOf(page)).toContainText('owner=admin');
  await page.getByRole('link', { name: 'scripts/postinst, line 2' }).click();
  await expect(setting(page, 'Script postinst')).toBeFocused();
});

test('a click in the preview points to its place in the JSON and among the texts', async ({
  page,
}) => {
  await openWizards(page);
  await dropWizards(page, { install_uifile: [{ items: [textField('a'), textField('b')] }] });
  const clickOn = (name) => previewOf(page).getByLabel(name, { exact: true }).click();
  await button(page, 'JSON').click();
  await clickOn('b');
  await expect(page.locator('.cm-marked + .cm-line')).toContainText('"key": "b"');
  await expect(previewOf(page).getByLabel('b', { exact: true })).toBeFocused();
  await button(page, 'Languages').click();
  await clickOn('a');
  await expect(page.locator('tr[aria-current]')).toContainText(/^a /);
});
