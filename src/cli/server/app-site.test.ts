import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { ask, startServer } from '../../testing/server';
import { startTimestampService } from '../../testing/timestamp-service';
import { cli, scratchFolder } from '../../testing/tools';
import { appSite } from './app-site';
import { listen, LOOPBACK } from './http';

const SIGNATURE = '-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n';

let service, site;
beforeAll(async () => {
  const root = scratchFolder();
  mkdirSync(join(root, 'site/assets'), { recursive: true });
  writeFileSync(join(root, 'site/index.html'), 'page');
  writeFileSync(join(root, 'site/assets/code.wasm'), 'code');
  writeFileSync(join(root, 'site-notes.txt'), 'private');
  symlinkSync('../site-notes.txt', join(root, 'site/link.txt'));
  service = await startTimestampService();
  site = await listen(appSite(join(root, 'site'), service.url), LOOPBACK, 0);
});
beforeEach(() => void (service.requests.length = 0));
afterAll(() => (site.server.close(), service.close()));

function relay(headers = {}, body = SIGNATURE) {
  const own = { origin: site.url.slice(0, -1), 'content-type': 'application/pgp-signature' };
  const sent = Object.entries({ ...own, ...headers }).filter(([, value]) => value);
  return ask(site.url, '/api/timestamp', { headers: Object.fromEntries(sent), body });
}

test('serves its files with their types, and only when they have changed', async () => {
  expect(await ask(site.url, '/?x=1')).toMatchObject({ status: 200, text: 'page' });
  const { headers } = await ask(site.url, '/assets/code.wasm');
  expect(headers['content-type']).toBe('application/wasm');
  const again = { headers: { 'if-none-match': headers.etag } };
  expect((await ask(site.url, '/assets/code.wasm', again)).status).toBe(304);
});

test.each([
  ['/../site-notes.txt', 404],
  ['/..%2fsite-notes.txt', 404],
  ['/link.txt', 404],
  ['/assets', 404],
  ['/%00', 404],
  ['/%zz', 400],
])('answers %s with %i', async (path, status) => {
  expect((await ask(site.url, path)).status).toBe(status);
});

test('answers only to a local name', async () => {
  const statusAs = async (host) => (await ask(site.url, '/', { headers: { host } })).status;
  expect(await statusAs(`localhost:${site.port}`)).toBe(200);
  expect(await statusAs(`localhost.example.com:${site.port}`)).toBe(403);
});

test('says where it would relay to, without sending anything', async () => {
  const { text } = await ask(site.url, '/api/timestamp');
  expect(JSON.parse(text)).toEqual({ timestampUrl: service.url });
  expect(service.requests).toEqual([]);
});

test('relays a signature from its own page', async () => {
  expect((await relay()).text).toMatch(/^-----BEGIN PGP MESSAGE/);
  expect(service.requests).toEqual([SIGNATURE]);
});

test('relays nothing else', async () => {
  expect((await relay({ origin: 'http://example.com' })).status).toBe(403);
  expect((await relay({ origin: undefined })).status).toBe(403);
  expect((await relay({ origin: 'http://example.com', host: 'example.com' })).status).toBe(403);
  expect((await relay({ 'content-type': 'text/plain' })).status).toBe(400);
  expect((await relay({}, SIGNATURE.replaceAll('SIGNATURE', 'MESSAGE'))).status).toBe(400);
  expect((await relay({}, 'x'.repeat(100_000))).status).toBe(413);
  expect(service.requests).toEqual([]);
});

test('passes on why the service failed', async () => {
  service.answer = (response) => response.writeHead(503).end();
  expect(await relay()).toMatchObject({ status: 502, text: expect.stringContaining('503') });
  service.answer = undefined;
});

test('the command serves the built app by default, and says when its port is taken', async () => {
  const { url, stop } = await startServer('--timestamp-url', service.url);
  try {
    expect((await ask(url, '/')).text).toContain('SPK Designer');
    const second = cli(['serve', '--port', new URL(url).port, '--timestamp-url', service.url]);
    expect(second).toMatchObject({ status: 1, stderr: expect.stringMatching(/is taken.*--port/) });
  } finally {
    stop();
  }
});
