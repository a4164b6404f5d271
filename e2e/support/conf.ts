import { joinContents } from '../../src/base/content';
import { spkprojContents } from '../../src/project/spkproj';
import { button, expect, startWithFiles } from './app';

/** Opens a project whose files are all inline. */
export async function startWithProject(page, project) {
  const content = await joinContents(await spkprojContents(project));
  await startWithFiles(page, [{ name: 'demo.spkproj', content }]);
}

export const panel = (page, name) => page.getByRole('region', { name, exact: true });
export const part = (scope, name) => scope.getByRole('group', { name, exact: true });
export const control = (scope, label) =>
  scope.getByLabel(label, { exact: true }).and((scope.page?.() ?? scope).locator('input, select'));
export const generated = (page, name) => panel(page, `Generated ${name}`);
export const generatedJson = async (page, name) =>
  JSON.parse(await generated(page, name).textContent());

export const preview = (page, dsm) =>
  button(part(page, 'DSM version to preview'), `DSM ${dsm}`).click();

/** Picks one of the suggestions that a box offers. */
export async function pick(scope, label, option) {
  await control(scope, label).click();
  await scope.page().getByRole('option', { name: option, exact: true }).click();
}

export function loadFile(page, name, text) {
  const input = button(page, 'Load a file').locator('+ input');
  return input.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

export async function expectNoSidewaysScrolling(page) {
  const overflow = ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth;
  expect(await page.getByRole('main').evaluate(overflow)).toBe(0);
}
