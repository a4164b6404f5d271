import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ask, startServer } from '../../testing/server';
import { signedBuild } from '../../testing/signed-build';
import { cli, scratchFolder } from '../../testing/tools';

const BASE = 'https://example.com/nas';
const DSM_6 = 'arch=rtd1296&major=6&minor=2&build=25556&language=enu';
const DSM_7 = 'arch=rtd1296&major=7&minor=2&build=72806&language=enu';

const feed = (out, ...args) => cli(['feed', ...args, '--base-url', BASE, '--out', out]);

let built, folder;
beforeAll(async () => {
  built = await signedBuild();
  folder = scratchFolder();
  const result = feed(folder, built.dsm6, built.dsm7, '--key', built.privateKey);
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

async function serve(...args) {
  const { url, stop } = await startServer('serve', '--feed', folder, ...args);
  onTestFinished(stop);
  return url;
}

test('writes feeds whose links lead to its files, and only the public key', () => {
  const { packages, keyrings } = JSON.parse(readFileSync(join(folder, 'armv8-dsm6.json'), 'utf8'));
  const linked = (url) => readFileSync(url.replace(BASE, folder));
  expect(linked(packages[0].link)).toEqual(readFileSync(built.dsm6));
  expect(packages[0].thumbnail.map((url) => linked(url).readUInt32BE(16))).toEqual([72, 256]);
  expect(keyrings).toEqual([readFileSync(built.publicKey, 'utf8')]);
  expect(readFileSync(join(folder, 'catalog.json'), 'utf8')).not.toContain('PRIVATE');
});

test('replaces its own feeds, even from packages inside it, but nothing else', () => {
  const out = scratchFolder();
  expect(feed(out, built.dsm6, built.dsm7).stderr).toMatch(
    /signed, but the source has no public key/,
  );
  const inside = join(out, 'packages', basename(built.dsm7));
  expect(feed(out, inside).status).toBe(0);
  expect(readFileSync(inside)).toEqual(readFileSync(built.dsm7));
  expect(readdirSync(out).filter((name) => name.startsWith('armv8'))).toEqual(['armv8-dsm7.json']);

  const site = scratchFolder();
  writeFileSync(join(site, 'index.html'), 'mine');
  expect(feed(site, built.dsm7).stderr).toMatch(/index.html is not part of a package source/);
  expect(readdirSync(site)).toEqual(['index.html']);
});

test('answers GET and POST with a package that can be downloaded from it', async () => {
  const url = await serve();
  const get = await (await fetch(`${url}?${DSM_7}`)).json();
  const download = Buffer.from(await (await fetch(get.packages[0].link)).arrayBuffer());
  expect(download).toEqual(readFileSync(built.dsm7));
  expect(get).toEqual({
    packages: [expect.objectContaining({ md5: createHash('md5').update(download).digest('hex') })],
  });

  const multipart = new FormData();
  for (const field of new URLSearchParams(DSM_6)) multipart.append(...field);
  for (const body of [new URLSearchParams(DSM_6), multipart]) {
    const post = await (await fetch(url, { method: 'POST', body })).json();
    expect(post.packages.map(({ link }) => link)).toEqual([
      `${url}packages/${basename(built.dsm6)}`,
    ]);
    expect(post.keyrings).toHaveLength(1);
  }
  expect((await ask(url, '/', { body: 'major=7' })).status).toBe(400);
  expect((await ask(url, '/', { headers: { host: 'example.com' } })).status).toBe(403);
});

test('with --host it answers to any name, and serves the feed alone', async () => {
  writeFileSync(join(folder, 'notes.txt'), 'private');
  const url = await serve('--host', '127.0.0.1');
  const { text } = await ask(url, `/?${DSM_7}`, { headers: { host: 'laptop.example:81' } });
  expect(JSON.parse(text).packages[0].link).toMatch(/^http:\/\/laptop.example:81\/packages\//);
  expect((await ask(url, '/')).text).toContain(`<code>${url}</code>`);
  for (const path of ['/notes.txt', '/api/timestamp', '/packages/../notes.txt'])
    expect((await ask(url, path)).status).toBe(404);
});

test('refuses to start with the wrong options', () => {
  const refusal = (...args) => cli([...args, '--port', '0'], { timeout: 60_000 }).stderr;
  expect(refusal('serve', '--host', '127.0.0.1')).toMatch(/--host needs --feed/);
  expect(refusal('serve', '--feed', built.out)).toMatch(/not a package source/);
  expect(refusal('biuld')).toMatch(/unknown command 'biuld'/);
});
