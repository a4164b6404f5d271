import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchFolder } from '../../src/testing/tools';

/** Every test also proves that no request leaves the machine, and that the page neither throws nor breaks its policy. */
export const test = base.extend({
  page: async ({ page, context }, use) => {
    const faults = [];
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      const isLocal =
        ['blob:', 'data:'].includes(protocol) ||
        /^127\.0\.0\.1$|^localhost$|\.test$/.test(hostname);
      if (!isLocal) faults.push(`request to ${request.url()}`);
    });
    page.on('pageerror', (error) => faults.push(`uncaught ${error.stack}`));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    page.on('dialog', (dialog) => dialog.type() === 'beforeunload' && dialog.accept());
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

/** Drops files as a person would. Each is a path, or `{ name, content }`. */
export async function dropFiles(target, files) {
  const payload = files.map((file) => {
    const { name, content } =
      typeof file === 'string' ? { name: basename(file), content: readFileSync(file) } : file;
    return { name, base64: Buffer.from(content).toString('base64') };
  });
  await target.evaluate((element, dropped) => {
    const dataTransfer = new DataTransfer();
    for (const { name, base64 } of dropped) {
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name),
      );
    }
    element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, payload);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const alert = (page, text) => page.getByRole('alert').filter({ hasText: text });

export const startArea = (page) => page.getByRole('group', { name: 'Drop files to start' });
export const sections = (page) => page.getByRole('navigation', { name: 'Sections' });

export async function startWithFiles(page, files) {
  await page.goto('./');
  await dropFiles(startArea(page), files);
  await expect(sections(page)).toBeVisible();
}

export async function startFromTemplate(page, title = 'Command-line tool', name = 'demo') {
  await page.goto('./');
  await page.getByRole('button', { name: title }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(sections(page)).toBeVisible();
}

export async function openSection(page, title) {
  await sections(page).getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(title);
}

export async function expectSaved(page) {
  await expect(page.getByTestId('save-status')).toContainText('Saved');
}

/** Clicks, and returns the path of the file that the browser downloads. */
export async function downloadFrom(control) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const path = join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}
