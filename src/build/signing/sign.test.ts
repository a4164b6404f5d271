import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { utf8 } from '../../base/bytes';
import { file, FOLDER } from '../../base/entry';
import { gnupg } from '../../testing/gnupg';
import { startTimestampService } from '../../testing/timestamp-service';
import { lacks } from '../../testing/tools';
import { generateKey, unlockKey } from './keys';
import { signSpk, signText } from './sign';
import { signatureOf, signingStatus, withSignature } from './status';
import { applyTimestamp, requestTimestamp } from './timestamp';
import { verifySignature } from './verify';

const store = new BlobStore();
const payload = Buffer.alloc(9_000_000, 'payload\r\n');
const unsigned = {
  target: { dsm: 6, cpu: 'noarch' },
  fileName: 'demo.spk',
  time: 1_600_000_000,
  members: [
    { path: 'package.tgz', ...file(store.add(new Blob([payload]))) },
    { path: 'scripts', ...FOLDER },
    { path: 'scripts/preinst', ...file('preinst') },
    { path: 'scripts.txt', ...file('notes') },
    { path: 'conf/empty', ...file('') },
    { path: 'INFO', ...file('info') },
  ],
};
const signedBytes = Buffer.concat([utf8('info'), payload, utf8('notes'), utf8('preinst')]);
const changed = (spk) => ({ ...spk, members: [...spk.members, { path: 'x~', ...file('x') }] });
const newKey = async (name) => unlockKey(await generateKey({ name, bits: 2048 }));
const verify = (spk, ...keys) => verifySignature(spk.members, keys, store);

let key, signed, service;
beforeAll(async () => {
  key = await newKey('Demo publisher');
  signed = await signSpk(unsigned, key, store);
  service = await startTimestampService();
});
afterAll(() => service.close());

describe('signing', () => {
  for (const command of ['gpg', 'gpg1']) {
    test.skipIf(lacks(command))(`${command} accepts a release older than the key`, async () => {
      const { accepts } = gnupg(command);
      const { publicKey } = key.info;
      expect(accepts(publicKey, signatureOf(signed), signedBytes)).toBe(true);
      expect(accepts(publicKey, signatureOf(signed), payload)).toBe(false);
      expect(accepts(publicKey, await signText('sums\n', key, 0), 'sums\n')).toBe(true);
    });
  }

  test.skipIf(lacks('gpg1'))('has the form of published signatures', () => {
    const packets = gnupg('gpg1').text(['--list-packets'], signatureOf(signed));
    expect(packets).toMatch(/algo 1,.*version 4,.*sigclass 0x00.*digest algo 8,/s);
    expect(packets).not.toContain('notation');
  });

  test('is repeatable, and replaces an earlier signature', async () => {
    expect(await signSpk(signed, key, store)).toEqual(signed);
  });

  test('dates the signature at a later release, which still verifies', async () => {
    const future = await signSpk({ ...unsigned, time: Date.UTC(2090, 0, 2) / 1000 }, key, store);
    const { author } = await verify(future, key.info.publicKey);
    expect(author.summary).toContain('Signed on 2090-01-02 by Demo publisher');
  });

  test('leaves a DSM 7 package alone', async () => {
    const dsm7 = { ...unsigned, target: { dsm: 7, cpu: 'noarch' } };
    expect(await signSpk(dsm7, key, store)).toBe(dsm7);
  });

  test('can be cancelled part-way', async () => {
    const abort = new AbortController();
    const control = { signal: abort.signal, onProgress: () => abort.abort() };
    await expect(signSpk(unsigned, key, store, control)).rejects.toHaveProperty(
      'name',
      'AbortError',
    );
  });
});

describe('verifying', () => {
  test('tells good, changed, foreign, unchecked and unsigned apart', async () => {
    const { publicKey } = key.info;
    const stranger = (await newKey('Another publisher')).info.publicKey;
    expect((await verify(signed, stranger, publicKey)).author.verdict).toBe('good');
    expect((await verify(changed(signed), publicKey)).author.verdict).toBe('bad');
    expect((await verify(signed, stranger)).author.summary).toMatch(/not the key that was given/);
    expect((await verify(signed)).author.verdict).toBe('unchecked');
    expect(await verify(unsigned, publicKey)).toEqual({ status: 'unsigned' });
  });

  test.each([
    ['', /not a signature/],
    ['-----BEGIN PGP SIGNATURE-----\n\nAAAA', /cut short/],
    ['-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----', /damaged/],
    ['-----BEGIN PGP MESSAGE-----\n\nAAAA\n-----END PGP MESSAGE-----', /damaged/],
  ])('calls the member %j bad', async (text, summary) => {
    const { author } = await verify(withSignature(unsigned, text));
    expect(author).toMatchObject({ verdict: 'bad', summary: expect.stringMatching(summary) });
  });

  test.skipIf(lacks('gpg1'))('reads a SHA-1 signature and a timestamp by GnuPG 1.4', async () => {
    const { text } = gnupg('gpg1');
    text(['--import'], key.unlocked);
    const signature = text(['--armor', '--digest-algo', 'SHA1', '--detach-sign'], signedBytes);
    const wrapped = text(['--armor', '--sign'], signature);
    expect(await verify(withSignature(unsigned, wrapped), key.info.publicKey)).toMatchObject({
      status: 'timestamped',
      author: { verdict: 'good', warnings: ['The signature uses SHA1, which is weak.'] },
      timestamp: { verdict: 'good' },
    });
  });
});

describe('timestamps', () => {
  test('sends the signature, and the reply takes its place', async () => {
    const reply = await requestTimestamp(signatureOf(signed), service.url);
    expect(service.requests).toEqual([signatureOf(signed)]);
    const other = await signSpk(changed(unsigned), key, store);
    const { spk } = await applyTimestamp([unsigned, other, signed], reply, 'reply');
    expect(spk).toEqual(withSignature(signed, Buffer.from(reply).toString()));
    expect([unsigned, signed, spk].map(signingStatus)).toEqual([
      'unsigned',
      'signed',
      'timestamped',
    ]);

    const report = await verify(spk, key.info.publicKey);
    expect([report.author.verdict, report.timestamp.verdict]).toEqual(['good', 'unchecked']);
    expect(report.timestamp.warnings[0]).toContain("not from Synology's");
    const both = await verify(changed(spk), key.info.publicKey, service.publicKey);
    expect([both.author.verdict, both.timestamp.verdict]).toEqual(['bad', 'good']);
  });

  test('takes a reply that PowerShell saved', async () => {
    const reply = await service.stamp(signatureOf(signed));
    const saved = Buffer.from(`\ufeff${reply.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(signatureOf((await applyTimestamp([signed], saved, 'reply')).spk)).toBe(reply);
  });

  test('refuses what does not answer the signature', async () => {
    const apply = (text) => applyTimestamp([signed], utf8(text), 'reply');
    const another = await service.stamp(await signText('other', key, 0));
    await expect(apply(another)).rejects.toThrow(/timestamp of another signature/);
    await expect(apply(signatureOf(signed))).rejects.toThrow(/not the reply/);
    await expect(apply(await service.stamp('hello'))).rejects.toThrow(/not a signed copy/);
    await expect(apply('<h1>Bad Gateway</h1>')).rejects.toThrow('It says: "Bad Gateway"');
    await expect(apply('')).rejects.toThrow('It is empty.');
  });

  test('reports a failing service, and follows no redirect', async () => {
    const failing = await startTimestampService();
    failing.answer = (response) => response.writeHead(307, { Location: service.url }).end();
    service.requests.length = 0;
    await expect(requestTimestamp('x', failing.url)).rejects.toThrow(/HTTP status 307/);
    expect(service.requests).toEqual([]);
    failing.answer = (response) => response.destroy();
    await expect(requestTimestamp('x', failing.url)).rejects.toThrow(/cannot be reached/);
    failing.close();
  });
});
