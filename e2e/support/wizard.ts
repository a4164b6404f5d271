import { button, dropFiles, expect, openSection, startFromTemplate } from './app';

export const previewOf = (page) => page.getByRole('region', { name: 'Wizard preview' });
export const variablesOf = (page) => page.getByRole('group', { name: 'Variables' });

export const headlineOf = (page) => previewOf(page).getByRole('heading').first();

/** A control of the editor, not of the preview beside it. */
export const setting = (page, name, role = 'textbox') =>
  page.getByRole(role, { name, exact: true }).and(page.locator(':not(aside *)'));

export async function openWizards(page) {
  await startFromTemplate(page);
  await openSection(page, 'Wizards');
}

export async function dropWizards(page, files) {
  const dropped = Object.entries(files).map(([name, steps]) => ({
    name,
    content: Array.isArray(steps) ? JSON.stringify(steps, null, 2) : steps,
  }));
  await dropFiles(page.getByRole('heading', { level: 1 }), dropped);
  await expect(page.getByText(`Opened ${Object.keys(files).sort().join(', ')}.`)).toBeVisible();
}

export async function choose(page, menu, item) {
  await button(page, menu).first().click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** Replaces the text of a code editor, without its closing of brackets. */
export async function writeCode(editor, text) {
  await editor.click();
  await editor.press('ControlOrMeta+a');
  await editor.page().keyboard.insertText(text);
}
