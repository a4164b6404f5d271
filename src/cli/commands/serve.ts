import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../base/errors';
import { SYNOLOGY_TIMESTAMP_URL } from '../../build/signing/timestamp';
import { parseHttpUrl } from '../signing';

/** Browsers keep projects and keys apart by port, so this must never change. */
const APP_PORT = 5170;
const FEED_PORT = 5171;

interface ServeOptions {
  port?: number;
  timestampUrl: string;
  feed?: string;
  host?: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

async function serve({ port, timestampUrl, feed, host }: ServeOptions, command: Command) {
  // As the default command, this one also receives a mistyped command's name.
  const [stray] = command.args;
  if (stray !== undefined) command.error(`error: unknown command '${stray}'`);
  // Node would take an empty host to mean every address.
  if (host?.trim() === '') throw new InputError('--host is empty.');
  if (host && feed === undefined)
    throw new InputError('--host needs --feed: the app is served to this computer only.');
  const { serveApp, serveFeed } = await import('../server/run-serve');
  if (feed === undefined) await serveApp(port ?? APP_PORT, timestampUrl);
  else await serveFeed(feed, port ?? FEED_PORT, host);
}

export default function addServe(program: Command): void {
  const relay = new Option(
    '--timestamp-url <url>',
    'where the app may have signatures timestamped',
  );
  const ports = `default: ${APP_PORT}, or ${FEED_PORT} with --feed`;
  program
    .command('serve', { isDefault: true })
    .description('serve the app, or a package source, on 127.0.0.1')
    .option('--port <number>', `the port; 0 takes any free one (${ports})`, parsePort)
    .addOption(relay.default(SYNOLOGY_TIMESTAMP_URL).argParser(parseHttpUrl).conflicts('feed'))
    .option('--feed <dir>', 'serve this package source in place of the app')
    .option('--host <address>', 'with --feed: listen on this address, so that a NAS can connect')
    .allowExcessArguments()
    .action(serve);
}
