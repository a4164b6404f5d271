import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { listen, LOOPBACK, targetOf } from '../src/cli/server/http';
import { sendFile } from '../src/cli/server/static-files';
import { gnupg } from '../src/testing/gnupg';
import { startServer } from '../src/testing/server';
import { startTimestampService } from '../src/testing/timestamp-service';
import {
  cli,
  lacks,
  output,
  ROOT,
  scratchFolder,
  VERIFY_SPK,
  verifySpk,
} from '../src/testing/tools';
import {
  button,
  downloadFrom,
  dropFiles,
  expect,
  openSection,
  sections,
  startArea,
  startFromTemplate,
  startWithFiles,
  test,
} from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';
import { PROGRAMS } from './support/programs';
import { givePassphrase, makeKey } from './support/signing';

const PASSPHRASE = 'correct horse';

const packages = (page) => page.getByRole('region', { name: 'Packages' });
const withStatus = (page, status) => packages(page).getByText(status, { exact: true });
const dropKey = (page, file) =>
  dropFiles(page.getByRole('group', { name: 'Drop a private key' }), [file]);
const keepSwitch = (page) => page.getByRole('switch', { name: 'Keep in this browser' });
const spksIn = (folder, dsm) =>
  readdirSync(folder).flatMap((name) => (name.endsWith(`dsm${dsm}.spk`) ? join(folder, name) : []));

let service;
test.beforeEach(async () => void (service = await startTimestampService()));
test.afterEach(() => service.close());

/** Judges a release with tools that share no code with the app. */
function expectSignedRelease(folder, publicKeyPath) {
  const publicKey = readFileSync(publicKeyPath);
  expect(verifySpk('--key', publicKeyPath, ...spksIn(folder, 6))).toContain('3 of 3');
  expect(verifySpk(...spksIn(folder, 7))).toContain('3 of 3');
  output('sha256sum', ['-c', 'SHA256SUMS'], { cwd: folder });
  const read = (name) => readFileSync(join(folder, name));
  for (const { accepts, text } of [gnupg('gpg'), gnupg('gpg1')]) {
    expect(accepts(publicKey, read('SHA256SUMS.asc'), read('SHA256SUMS'))).toBe(true);
    text(['--import'], service.publicKey);
    for (const spk of spksIn(folder, 6)) {
      const member = (name) => output('tar', ['-xOf', spk, name], { encoding: null });
      const names = output('tar', ['-tf', spk]).split('\n');
      const signed = names.filter((name) => !/^$|\/$|^syno_signature/.test(name)).sort();
      const stored = member('syno_signature.asc');
      const signature = stored.includes('PGP MESSAGE') ? text(['--decrypt'], stored) : stored;
      expect(accepts(publicKey, signature, Buffer.concat(signed.map(member)))).toBe(true);
    }
  }
}

test.describe('the signed path', () => {
  test.skip(lacks(VERIFY_SPK, 'gpg', 'gpg1', 'curl', 'unzip'), 'needs the outside judges');
  test.slow();

  test('signs, and timestamps through the local server only when asked', async ({ page }) => {
    const server = await startServer('serve', '--timestamp-url', service.url);
    try {
      await page.goto(server.url);
      await dropFiles(startArea(page), PROGRAMS);
      const publicKey = await makeKey(page);
      await buildButton(page).click();
      await expect(withStatus(page, 'Signed')).toHaveCount(3);
      await expect(withStatus(page, 'Unsigned')).toHaveCount(3);
      expectSignedRelease(unzip(await downloadFrom(downloadButton(page))), publicKey);
      await expect(page.getByText(`sent, to ${service.url}`)).toBeVisible();
      expect(service.requests).toEqual([]);

      service.answer = (response) => response.writeHead(503).end();
      await button(page, 'Get timestamps').click();
      await expect(page.getByText('answered with HTTP status 503')).toBeVisible();
      service.answer = undefined;
      await button(page, 'Get timestamps').click();
      await expect(withStatus(page, 'Signed and timestamped')).toHaveCount(3);

      const release = unzip(await downloadFrom(downloadButton(page)));
      expectSignedRelease(release, publicKey);
      const report = cli(['verify', ...spksIn(release, 6), '--key', publicKey]);
      expect(report.stdout.match(/timestamp +unchecked +Stamped/g)).toHaveLength(3);
    } finally {
      server.stop();
    }
  });

  test('timestamps by hand on a static host', async ({ page }) => {
    await startWithFiles(page, PROGRAMS);
    const publicKey = await makeKey(page);
    await buildButton(page).click();
    await button(page, 'Timestamp by hand').click();
    await expect(button(page, 'Get timestamps')).toBeHidden();

    const folder = scratchFolder();
    for (const save of await page.getByRole('button', { name: /\.spk\.asc$/ }).all()) {
      const path = await downloadFrom(save);
      writeFileSync(join(folder, basename(path)), readFileSync(path));
    }
    const shown = await page.getByRole('region', { name: 'Generated command' }).textContent();
    expect(shown).toContain('http://timestamp.synology.com/timestamp.php');
    const command = shown.replace(/https?:\/\/\S+/g, service.url);
    await promisify(execFile)('sh', ['-c', command], {
      cwd: folder,
      env: { PATH: process.env.PATH },
    });

    const replyArea = page.getByRole('group', { name: 'Drop the replies' });
    const stranger = await service.stamp(service.requests[0].replace(/\n\n.{8}/, '\n\nAAAAAAAA'));
    await dropFiles(replyArea, [{ name: 'old.reply.asc', content: stranger }]);
    await expect(
      page.getByText('old.reply.asc is the timestamp of another signature'),
    ).toBeVisible();
    await expect(withStatus(page, 'Signed')).toHaveCount(3);

    const replies = readdirSync(folder).filter((name) => name.endsWith('.reply.asc'));
    await dropFiles(
      replyArea,
      replies.toReversed().map((name) => join(folder, name)),
    );
    await expect(withStatus(page, 'Signed and timestamped')).toHaveCount(3);
    expectSignedRelease(unzip(await downloadFrom(downloadButton(page))), publicKey);
  });
});

test('a backup signs the same bytes on the command line, and no project holds it', async ({
  page,
}) => {
  await startFromTemplate(page);
  await makeKey(page);
  await button(page, 'Save a backup').click();
  const saving = page.waitForEvent('download');
  await givePassphrase(page, PASSPHRASE);
  const backup = await (await saving).path();
  await buildButton(page).click();
  const release = unzip(await downloadFrom(downloadButton(page)));

  const savingProject = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  const project = await (await savingProject).path();
  expect(readFileSync(project, 'latin1')).not.toMatch(/PGP|Demo publisher/);

  const out = scratchFolder();
  const build = (env) => cli(['build', project, '--out', out, '--key', backup], { env });
  expect(build({}).stderr).toContain('Put it in SPK_DESIGNER_PASSPHRASE');
  expect(build({ SPK_DESIGNER_PASSPHRASE: PASSPHRASE }).status).toBe(0);
  for (const name of ['SHA256SUMS', 'SHA256SUMS.asc'])
    expect(readFileSync(join(out, name), 'utf8')).toBe(readFileSync(join(release, name), 'utf8'));
});

test('a key outlives the tab only if it is kept, and then only locked', async ({ page }) => {
  await startFromTemplate(page);
  await makeKey(page);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your key' })).toBeVisible();

  await makeKey(page);
  await keepSwitch(page).click();
  await givePassphrase(page, 'short');
  await expect(page.getByText('Use at least 8 characters')).toBeVisible();
  await page.getByLabel('Passphrase').focus();
  await givePassphrase(page, PASSPHRASE);
  await expect(keepSwitch(page)).toBeChecked();
  await page.reload();

  await buildButton(page).click();
  await expect(withStatus(page, 'Unsigned')).toHaveCount(2);
  await button(page, 'Unlock').click();
  await givePassphrase(page, 'wrong horse');
  await expect(page.getByText('That is not the passphrase')).toBeVisible();
  await givePassphrase(page, PASSPHRASE);
  await expect(page.getByText('Signing as Demo publisher')).toBeVisible();
  await buildButton(page).click();
  await expect(withStatus(page, 'Signed')).toHaveCount(1);

  await openSection(page, 'Signing');
  await button(page, 'Remove key').click();
  await button(page, 'Remove').click();
  await expect(page.getByRole('heading', { name: 'Your key' })).toBeVisible();
  await page.reload();
  await openSection(page, 'Build');
  await expect(page.getByText('No key is chosen')).toBeVisible();
});

test('without a secure context, a key from GnuPG is imported and signs', async ({ page }) => {
  test.skip(lacks('gpg1', 'unzip'), 'needs GnuPG 1.4');
  const { text, bytes, accepts } = gnupg('gpg1');
  text(
    ['--gen-key'],
    `Key-Type: RSA\nKey-Length: 2048\nName-Real: Old key\nPassphrase: ${PASSPHRASE}\n`,
  );
  const publicKey = text(['--armor', '--export']);
  const serveSite = (request, response) =>
    sendFile(request, response, join(ROOT, 'dist/site'), targetOf(request).path || 'index.html');
  const { server, port } = await listen(serveSite, LOOPBACK, 0);
  page.once('close', () => server.close());
  await page.goto(`http://nas.test:${port}/`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await dropFiles(startArea(page), PROGRAMS.slice(0, 1));
  await expect(sections(page)).toBeVisible();
  await openSection(page, 'Signing');

  await dropKey(page, { name: 'public.asc', content: publicKey });
  await expect(page.getByText('public.asc holds a public key')).toBeVisible();
  await dropKey(page, { name: 'secret.gpg', content: bytes(['--export-secret-keys']) });
  await givePassphrase(page, PASSPHRASE);
  await expect(page.getByRole('heading', { name: 'Old key' })).toBeVisible();
  await keepSwitch(page).click();
  await givePassphrase(page, PASSPHRASE);
  await expect(keepSwitch(page)).toBeChecked();

  await buildButton(page).click();
  const release = unzip(await downloadFrom(downloadButton(page)));
  const read = (name) => readFileSync(join(release, name));
  expect(accepts(publicKey, read('SHA256SUMS.asc'), read('SHA256SUMS'))).toBe(true);
});
