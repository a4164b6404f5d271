import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { CLI } from './tools';

/** Runs the built command's server on a free port, and returns the first URL that it prints. */
export async function startServer(...args) {
  const child = spawn(process.execPath, [CLI, ...args, '--port', '0']);
  const failed = text(child.stderr).then((message) => [message]);
  const [printed] = await Promise.race([once(child.stdout, 'data'), failed]);
  const url = /http:\S+\//.exec(printed)?.[0];
  if (!url) throw new Error(`The server did not start: ${printed}`);
  return { url, stop: () => void child.kill() };
}

/** One request, with its path and headers exactly as given, which `fetch` does not allow. */
export async function ask(url, path, { headers, body } = {}) {
  const method = body === undefined ? 'GET' : 'POST';
  const sent = request(url, { path, method, headers, agent: false }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
