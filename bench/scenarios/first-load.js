import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { withApp } from '../support/browser.js';
import { kilobytes } from '../support/rows.js';

const SITE = new URL('../../dist/site/', import.meta.url);

export default withApp(async function* (app) {
  const scripts = new Set();
  app.page.on('request', (request) => {
    if (request.url().endsWith('.js')) scripts.add(request.url().slice(app.url.length));
  });
  await app.page.goto(app.url);
  await app.settle();
  const sizes = [...scripts].map((path) => gzipSync(readFileSync(new URL(path, SITE))).length);
  yield {
    work: 'First load, gzipped JavaScript',
    where: 'browser',
    value: sizes.reduce((sum, size) => sum + size),
    unit: kilobytes,
    limit: 250_000,
  };
});
