import {
  alert,
  box,
  button,
  dropFiles,
  expect,
  openSection,
  sections,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { PROGRAMS } from './support/programs';
import { headlineOf } from './support/wizard';

const WIZARD = JSON.stringify([
  {
    step_title: 'Greeting',
    items: [{ type: 'textfield', subitems: [{ key: 'who', desc: 'Name' }] }],
  },
]);

const overviewOf = (page) => page.getByRole('region', { name: 'Overview' });

const pasteOnPage = (page, text) =>
  page.getByRole('heading', { level: 1 }).evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

test('the first screen says what was recognised, and what to do next', async ({ page }) => {
  await startWithFiles(page, PROGRAMS);
  const overview = overviewOf(page);
  await expect(overview.getByRole('definition')).toContainText([
    'demo.',
    'As a command',
    /6 packages: for (?=.*x86-64)(?=.*AArch64)(?=.*ARMv7).*, on DSM 6 and 7/,
    'press Build',
  ]);
  await overview.getByRole('link', { name: 'Keep it running' }).click();
  await page.getByRole('button', { name: 'Background service' }).click();
  await box(page, 'Port').fill('8099');
  await openSection(page, 'Package');
  await expect(overview).toContainText('In the background, on port 8099');
  await box(page, 'Version').fill('');
  await expect(overview).toContainText('would stop the build');
});

test('a compose file is recognised as containers', async ({ page }) => {
  await startWithFiles(page, [
    { name: 'compose.yaml', content: 'services:\n  web:\n    image: nginx\n' },
  ]);
  await openSection(page, 'Package');
  await expect(overviewOf(page).getByRole('definition')).toContainText([
    'compose.yaml',
    'As containers',
    '1 package: for any CPU, on DSM 7',
  ]);
});

test('a wizard is previewed from the start page, by its link or by pasting', async ({ page }) => {
  await page.goto('./');
  await button(page, 'preview a wizard').click();
  const text = page.getByRole('textbox', { name: 'JSON or shell script' });
  await text.fill('hello');
  await button(page, 'Open').click();
  await expect(text).toHaveAccessibleDescription(/is not a wizard/);
  await text.fill(WIZARD);
  await button(page, 'Open').click();
  await expect(headlineOf(page)).toHaveText('Greeting');

  await page.getByRole('link', { name: 'start page' }).click();
  await expect(
    page.getByRole('region', { name: 'Your projects' }).getByRole('listitem'),
  ).toHaveCount(1);
  await pasteOnPage(page, WIZARD.replace('Greeting', 'Again'));
  await expect(headlineOf(page)).toHaveText('Again');
});

test('replacing a program offers to raise the version', async ({ page }) => {
  await startWithFiles(page, PROGRAMS);
  await dropFiles(overviewOf(page), PROGRAMS);
  await page.getByRole('switch', { name: 'Raise the version to 1.0.0-0002' }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Replace' }).click();
  await expect(page.getByText('Added 3 files')).toBeVisible();
  await openSection(page, 'Package');
  await expect(box(page, 'Version')).toHaveValue('1.0.0-0002');
});

test('the search reaches a field of every section', async ({ page }) => {
  test.slow();
  await startFromTemplate(page, 'Background service');
  for (const text of await sections(page).getByRole('link').allInnerTexts()) {
    const [title] = text.split('\n');
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Search', exact: true }).fill(title);
    await page
      .getByRole('option')
      .filter({ has: page.locator(`span:text-is("${title}")`) })
      .first()
      .click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText(title);
    await expect(page.locator('main [data-field]:focus-within').first(), title).toBeVisible();
  }
});

test('on a phone, the row of sections follows the user', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await startFromTemplate(page);
  await page.getByRole('banner').getByRole('button', { name: 'Build' }).click();
  await expect(sections(page).getByRole('link', { name: 'Build' })).toBeInViewport({ ratio: 1 });
});

test('what was noted on opening can be scrolled clear of, and goes with the project', async ({
  page,
}) => {
  await startWithFiles(page, [
    { name: 'INFO', content: 'package="demo"\r\nversion="1.0"\r\nversion="1.1"\r\n' },
  ]);
  const notice = alert(page, 'What you should know');
  const lastPanel = page.getByRole('region', { name: 'Custom keys' });
  await expect(lastPanel).toBeVisible();
  await page.getByRole('main').evaluate((main) => main.scrollTo(0, main.scrollHeight));
  const { y, height } = await lastPanel.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await notice.boundingBox()).y);
  await page.getByRole('link', { name: 'start page' }).click();
  await expect(notice).toBeHidden();
});
