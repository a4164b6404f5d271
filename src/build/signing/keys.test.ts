import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { utf8 } from '../../base/bytes';
import { gnupg } from '../../testing/gnupg';
import { lacks } from '../../testing/tools';
import { readPublicKeys } from './key-files';
import { generateKey, importKey, protectKey, unlockKey } from './keys';
import { signText } from './sign';

const open = (text) => importKey(typeof text === 'string' ? utf8(text) : text, 'key.asc');

let made;
beforeAll(async () => {
  made = await generateKey({ name: 'Démo publisher', email: 'demo@example.com' });
});

test('a new key is RSA 3072, with nothing to warn about', () => {
  expect(made.info).toMatchObject({
    owner: 'Démo publisher <demo@example.com>',
    algorithm: 'RSA 3072',
    warnings: [],
  });
});

test('a new key needs a name, and a real address or none', async () => {
  await expect(generateKey({ name: ' ' })).rejects.toThrow(/needs the name/);
  await expect(generateKey({ name: 'x', email: 'x' })).rejects.toThrow(/not an e-mail address/);
});

test('a backup with a passphrase opens with that passphrase alone', async () => {
  const backup = await open((await protectKey(made, 'pässword')).armoured);
  expect(backup.hasPassphrase).toBe(true);
  await expect(unlockKey(backup, 'password')).rejects.toThrow(/not the passphrase/);
  const [before, after] = [await unlockKey(made), await unlockKey(backup, 'pässword')];
  expect(await signText('text', after, 0)).toBe(await signText('text', before, 0));
});

test.each([
  ['with CRLF and a BOM', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['indented', (text) => text.replace(/^/gm, '    ')],
  ['quoted in an e-mail', (text) => `Here it is:\n${text.replace(/^/gm, '> ')}`],
  ['with no-break spaces', (text) => text.replaceAll(' ', '\u00a0')],
  ['on one line', (text) => text.replaceAll('\n', ' ')],
  ['as a JSON string', (text) => JSON.stringify(text)],
  ['with a comment and no blank line', (text) => text.replace('\n\n', '\nComment: a=b\n')],
  ['after its public key', (text) => made.info.publicKey + text],
])('reads a key saved %s', async (_, save) => {
  expect(await open(save(made.armoured))).toEqual(made);
});

test.each([
  [() => made.info.publicKey, /holds a public key/],
  [() => '', /is empty/],
  [() => 'hello', /not an OpenPGP key/],
  [() => '-----BEGIN OPENSSH PRIVATE KEY-----', /SSH or TLS/],
  [() => made.armoured.slice(0, 900), /cut short/],
  [() => made.armoured.replace(/\n.{60}\n/, '\n'), /damaged/],
])('says what is wrong with a file (%#)', async (text, message) => {
  await expect(open(text())).rejects.toThrow(message);
});

test('the public keys of a private key file hold no secret', async () => {
  expect(await readPublicKeys(utf8(made.armoured), 'key')).toEqual([made.info.publicKey]);
});

describe.skipIf(lacks('gpg', 'gpg1'))('keys made by GnuPG', () => {
  const LONG_AGO = ['--faked-system-time', '20200101T000000!'];

  function ring(passphrase = '') {
    const gpg = gnupg('gpg', { withAgent: true });
    onTestFinished(gpg.stopAgent);
    const run = (...args) => gpg.bytes(['--passphrase', passphrase, ...args]);
    const fingerprint = () => /^fpr:+(\w+)/m.exec(gpg.text(['--with-colons', '-K']))[1];
    return { run, fingerprint };
  }

  async function expectAccepted(command, file, passphrase) {
    const signature = await signText('text', await unlockKey(file, passphrase), 0);
    expect(gnupg(command).accepts(file.info.publicKey, signature, 'text')).toBe(true);
  }

  test('a later signing subkey signs, even without the primary secret', async () => {
    const { run, fingerprint } = ring('secret');
    run(...LONG_AGO, '--quick-gen-key', 'Demo', 'rsa2048', 'cert', 'never');
    await expect(open(run('--export-secret-keys'))).rejects.toThrow(/no part that may sign/);
    run('--quick-add-key', fingerprint(), 'rsa2048', 'sign');
    const file = await open(run('--export-secret-subkeys'));
    expect(file.info.fingerprint).toBe(fingerprint());
    await expectAccepted('gpg1', file, 'secret');
  });

  test('an expired key is refused until it is extended', async () => {
    const { run, fingerprint } = ring();
    run(...LONG_AGO, '--quick-gen-key', 'Demo', 'rsa2048', 'sign', '10d');
    await expect(open(run('--export-secret-keys'))).rejects.toThrow(/expired on 2020-01-11/);
    run('--quick-set-expire', fingerprint(), '5d');
    const file = await open(run('--export-secret-keys'));
    expect(file.info.warnings).toEqual([expect.stringMatching(/expires on/)]);
    await expectAccepted('gpg1', file);
  });

  test('Ed25519 signs with a warning, and two keys in a file are named', async () => {
    const { run } = ring();
    run('--quick-gen-key', 'First', 'ed25519');
    const file = await open(run('--armor', '--export-secret-keys'));
    expect(file.info.warnings).toEqual([expect.stringMatching(/Ed25519, not RSA/)]);
    await expectAccepted('gpg', file);
    run('--quick-gen-key', 'Second', 'ed25519');
    await expect(open(run('--export-secret-keys'))).rejects.toThrow(/2 private.*First; Second/);
  });

  test('GnuPG 1.4 and this tool read each other’s protected keys', async () => {
    const { text, bytes } = gnupg('gpg1');
    text(['--gen-key'], 'Key-Type: RSA\nKey-Length: 2048\nName-Real: Old key\nPassphrase: old\n');
    await expectAccepted('gpg1', await open(bytes(['--export-secret-keys'])), 'old');
    text(['--import'], (await protectKey(made, 'new')).armoured);
    const signature = text(['-u', made.info.fingerprint, '--passphrase', 'new', '-ab'], 'text');
    expect(gnupg().accepts(made.info.publicKey, signature, 'text')).toBe(true);
  });
});
