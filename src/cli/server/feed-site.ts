import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { InputError, messageOf } from '../../base/errors';
import { decodeText } from '../../base/text';
import { CATALOG_FILE, readCatalog, type Catalog } from '../../build/publish/catalog';
import { INDEX_FILE } from '../../build/publish/index-page';
import { pagesOf } from '../../build/publish/package-source';
import { answerQuery } from '../../build/publish/query';
import { allowMethods, HttpError, readBody, send, sendJson, targetOf, type Handler } from './http';
import { sendFile, typeOf } from './static-files';

const MAX_FORM_BYTES = 16 * 1024;
const HOST_AND_PORT = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i;

export async function loadCatalog(folder: string): Promise<Catalog> {
  const path = join(folder, CATALOG_FILE);
  if (!existsSync(path))
    throw new InputError(`${folder} is not a package source. "spk-designer feed" writes one.`);
  return readCatalog(decodeText(await readFile(path)).text, path);
}

/** Links use the address by which the NAS has just reached us, whatever the feed was written for. */
function baseUrlOf({ headers: { host = '' } }: IncomingMessage): string {
  if (!HOST_AND_PORT.test(host)) throw new HttpError(400, 'The request names no valid host.');
  return `http://${host}/`;
}

async function formOf(request: IncomingMessage): Promise<[string, string][]> {
  const body = await readBody(request, MAX_FORM_BYTES);
  const type = request.headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return [...new URLSearchParams(decodeText(body).text)];
  const form = await new Response(body, { headers: { 'Content-Type': type } }).formData();
  return [...form].flatMap(([key, value]) => (typeof value === 'string' ? [[key, value]] : []));
}

/**
 * A package source that answers each NAS with what suits it. Only the files that the catalog lists
 * are served, and it is read for each request, so `feed` can replace it meanwhile.
 */
export function feedSite(folder: string, log: (line: string) => void): Handler {
  return async (request, response) => {
    allowMethods(request, 'GET', 'HEAD', 'POST');
    const { path, query } = targetOf(request);
    const baseUrl = baseUrlOf(request);
    const catalog = await loadCatalog(folder);
    const files = catalog.packages.flatMap((each) => [each.path, each.smallIcon, each.largeIcon]);
    if (files.includes(path)) return sendFile(request, response, folder, path);

    const name = path || INDEX_FILE;
    const page = pagesOf(catalog, baseUrl, { isFiltered: true }).get(name);
    if (page === undefined) throw new HttpError(404, 'There is no such file.');
    if (request.method !== 'POST' && !query.has('arch')) return send(response, typeOf(name), page);
    try {
      const fields = new URLSearchParams([...query, ...(await formOf(request))]);
      const feed = answerQuery(catalog, fields, baseUrl);
      const offered = feed.packages.map((entry) => `${entry.package} ${entry.version}`);
      log(
        `${fields.get('arch')}, build ${fields.get('build')}: ${offered.join(', ') || 'nothing suits it'}`,
      );
      sendJson(response, feed);
    } catch (error) {
      throw error instanceof HttpError ? error : new HttpError(400, messageOf(error));
    }
  };
}
