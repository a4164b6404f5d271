import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { concatBytes, type Bytes } from '../../base/bytes';
import { InputError, messageOf } from '../../base/errors';

export const LOOPBACK = '127.0.0.1';

// Any port will do, since a tunnel may forward another one to ours.
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** A refusal. Its message is the body of the response. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function send(response: ServerResponse, type: string, body: string | Bytes, status = 200) {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
}

export function sendJson(response: ServerResponse, value: unknown): void {
  send(response, 'application/json', JSON.stringify(value));
}

export function allowMethods({ method = '' }: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(method)) throw new HttpError(405, `${method} is not supported here.`);
}

/** The decoded path without its leading slash, and the query. */
export function targetOf({ url = '/' }: IncomingMessage) {
  const [path = '', ...query] = url.split('?');
  try {
    return { path: decodeURIComponent(path).slice(1), query: new URLSearchParams(query.join('?')) };
  } catch {
    throw new HttpError(400, 'The path is not a valid URL.');
  }
}

export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Leaving the loop early would close the connection before the refusal is sent.
  for await (const chunk of request as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) <= maxBytes) chunks.push(chunk);
  }
  if (size > maxBytes) throw new HttpError(413, 'The request is too large.');
  return concatBytes(chunks);
}

/** Any web page can send requests to this computer, even under a name of its own (DNS rebinding). */
export function forThisComputerOnly(handle: Handler): Handler {
  return async (request, response) => {
    const { host = '', origin } = request.headers;
    if (!LOCAL_HOST.test(host)) throw new HttpError(403, `Use ${LOOPBACK} or localhost.`);
    if (origin !== undefined && origin !== `http://${host}`)
      throw new HttpError(403, 'Other sites may not use this server.');
    await handle(request, response);
  };
}

function whyNotListening(error: NodeJS.ErrnoException, host: string, port: number): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is taken. If SPK Designer is already running, open ${urlOf(host, port)}; otherwise choose another port with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
      return `${host} is not an address of this computer.`;
    default:
      return `Cannot listen on ${urlOf(host, port)}: ${error.message}`;
  }
}

export function urlOf(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
}

interface Listening {
  server: Server;
  port: number;
  url: string;
}

/** Port 0 takes any free port. */
export function listen(handle: Handler, host: string, port: number): Promise<Listening> {
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    handle(request, response).catch((error: unknown) => {
      const status = error instanceof HttpError ? error.status : 500;
      if (response.headersSent) response.destroy();
      else send(response, 'text/plain; charset=utf-8', `${messageOf(error)}\n`, status);
    });
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(new InputError(whyNotListening(error, host, port))));
    server.listen(port, host, () => {
      const taken = (server.address() as AddressInfo).port;
      resolve({ server, port: taken, url: urlOf(host, taken) });
    });
  });
}
