import { once } from 'node:events';
import { createServer } from 'node:http';
import { test as base } from './app';

const SUB_PATH = '/tools/spk/';

/**
 * Serves the built site under a sub-path of a host of its own. Setting `site.alter` to `{ url, script }`
 * changes one file, also where Playwright cannot intercept: in a worker's worker or a service worker.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright wants a pattern here
  site: async ({}, use, { project }) => {
    const site = {
      requested: [],
      alter: undefined,
      stop: () => server.close().closeAllConnections(),
    };
    const server = createServer(async ({ url }, response) => {
      site.requested.push(url);
      if (!url.startsWith(SUB_PATH)) return response.writeHead(404).end();
      const original = await fetch(new URL(url.slice(SUB_PATH.length), project.use.baseURL));
      const body = Buffer.from(await original.arrayBuffer());
      const headers = { 'content-type': original.headers.get('content-type') ?? '' };
      response.writeHead(original.status, { ...headers, 'cache-control': 'no-store' });
      response.end(site.alter?.url.test(url) ? site.alter.script(body) : body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(Object.assign(site, { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}` }));
    site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
});
