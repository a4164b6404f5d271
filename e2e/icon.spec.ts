import { encode } from 'jpeg-js';
import { renderIcon } from '../src/image/icon';
import { BLUE, CLEAR, paint, pngOf, RED, viewPng } from '../src/testing/images';
import {
  dropFiles,
  expect,
  expectSaved,
  openSection,
  startFromTemplate,
  test,
} from './support/app';

const SIZES = [16, 24, 32, 48, 64, 72, 256];

const dropIcon = (page, name, content) =>
  dropFiles(page.getByRole('group', { name: 'Icon image' }), [{ name, content }]);

async function shown(page, size) {
  const source = await page
    .getByRole('img', { name: `${size} pixels, on dark` })
    .first()
    .getAttribute('src');
  return Buffer.from(source.split(',')[1], 'base64');
}

const expectPixel = (page, x, y) =>
  expect.poll(async () => viewPng(await shown(page, 64)).at(x, y));

async function expectSameAsNode(page, source) {
  for (const [size, png] of renderIcon(source, SIZES)) {
    await expect.poll(async () => (await shown(page, size)).equals(png)).toBe(true);
  }
}

test.beforeEach(async ({ page }) => {
  await startFromTemplate(page);
  await openSection(page, 'Icon');
});

test('a picked image replaces the generated icon, with the bytes that Node makes', async ({
  page,
}) => {
  await expectSameAsNode(page, { name: 'Demo' });

  const png = pngOf(300, 300, (x, y) => [x, y, x ^ y, x + y]);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose an image' }).click();
  await (
    await chooser
  ).setFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from(png) });
  await expectSameAsNode(page, { png });
  await expect(page.getByRole('main').getByRole('alert')).toHaveCount(0);

  await expectSaved(page);
  await page.reload();
  await expectSameAsNode(page, { png });
  await page.getByRole('button', { name: 'Back to the generated icon' }).click();
  await expectSameAsNode(page, { name: 'Demo' });
  await page.keyboard.press('Control+z');
  await expectSameAsNode(page, { png });
});

test('a small, wide JPEG is fitted and gets both hints', async ({ page }) => {
  await dropIcon(page, 'misnamed.png', encode(paint(100, 50, () => [255, 255, 255, 255])).data);
  await expect(page.getByText('At 100 × 50 pixels the image is small')).toBeVisible();
  await expect(page.getByText('The image is not square')).toBeVisible();
  await expectPixel(page, 32, 20).toEqual([255, 255, 255, 255]);
  await expectPixel(page, 32, 8).toEqual(CLEAR);
});

test('an SVG is drawn, text included, but runs nothing and loads nothing', async ({
  page,
  baseURL,
}) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" onload="document.title = 'ran'">
    <script>fetch('${baseURL}from-svg')</script><rect width="64" height="64" fill="blue"/>
    <image href="${baseURL}from-svg.png" width="9" height="9"/>
    <text x="32" y="60" font-size="70" text-anchor="middle" fill="red">I</text></svg>`;
  await dropIcon(page, 'logo.svg', svg);
  await expectPixel(page, 2, 2).toEqual(BLUE);
  await expectPixel(page, 32, 32).toEqual(RED);
  await expect(page.getByText('turn the text into outlines')).toBeVisible();
  await expect(page.getByText('links to a picture in another file')).toBeVisible();
  expect(requests.filter((url) => url.includes('from-svg'))).toEqual([]);
  await expect(page).toHaveTitle(/^Icon/);
});

test('a file that is no usable image is explained, and changes nothing', async ({ page }) => {
  const png = pngOf(256, 256, () => RED);
  await dropIcon(page, 'logo.png', png);
  await expectPixel(page, 0, 0).toEqual(RED);
  await dropIcon(page, 'logo.gif', 'GIF89a');
  await expect(page.getByText('logo.gif was not used. The file is a GIF image.')).toBeVisible();
  await dropIcon(page, 'half.png', png.subarray(0, 100));
  await expect(page.getByText('The PNG image is damaged: it is cut short.')).toBeVisible();
  await expectSameAsNode(page, { png });
});
