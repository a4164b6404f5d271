import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathProblem } from '../../base/paths';
import { allowMethods, HttpError } from './http';

const TYPES: Record<string, string> = {
  '.asc': 'text/plain; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

export function typeOf(path: string): string {
  return TYPES[extname(path)] ?? 'application/octet-stream';
}

/** A regular file that is really inside the folder, with links followed. */
async function findFile(folder: string, path: string) {
  if (pathProblem(path)) return undefined;
  const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
  const stats = await stat(file);
  return file.startsWith(root + sep) && stats.isFile() ? { file, stats } : undefined;
}

export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  folder: string,
  path: string,
): Promise<void> {
  allowMethods(request, 'GET', 'HEAD');
  const found = await findFile(folder, path).catch(() => undefined);
  if (!found) throw new HttpError(404, 'There is no such file.');
  // npm gives every installed file one fixed time, so only the change time shows an upgrade.
  const tag = `"${found.stats.size}-${found.stats.ctimeMs}"`;
  response.setHeader('ETag', tag).setHeader('Cache-Control', 'no-cache');
  if (request.headers['if-none-match'] === tag) return void response.writeHead(304).end();
  response.writeHead(200, {
    'Content-Type': typeOf(path),
    'Content-Length': found.stats.size,
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(createReadStream(found.file), response);
}
