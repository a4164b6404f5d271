import { button, downloadFrom, expect, openSection } from './app';

/** Types into the open dialog's passphrase boxes, and confirms. */
export async function givePassphrase(page, passphrase) {
  const boxes = page.getByRole('dialog').locator('input[type=password]');
  await expect(boxes.first()).toBeFocused();
  for (const box of await boxes.all()) await box.fill(passphrase);
  await page.keyboard.press('Enter');
}

/** Makes a key on the Signing screen, and returns the path of its public part. */
export async function makeKey(page) {
  await openSection(page, 'Signing');
  await button(page, 'Make a key').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Demo publisher');
  await page.keyboard.press('Enter');
  return downloadFrom(button(page, 'Save the public key'));
}
