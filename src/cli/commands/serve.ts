import { InvalidArgumentError, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../base/errors';
import { SYNOLOGY_TIMESTAMP_URL } from '../../build/signing/timestamp';
import { appSite } from '../server/app-site';
import { listen, LOOPBACK } from '../server/http';
import { parseHttpUrl } from '../signing';

/** Browsers keep projects and keys apart by port, so this must never change. */
const APP_PORT = 5170;

interface ServeOptions {
  port?: number;
  timestampUrl: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

async function serveApp({ port = APP_PORT, timestampUrl }: ServeOptions): Promise<void> {
  // Relative to the bundle, in dist/cli.
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site/', import.meta.url));
  if (!existsSync(site)) throw new InputError('The app is not built. Run "npm run build" first.');
  const { url } = await listen(appSite(site, timestampUrl), LOOPBACK, port);
  console.log(`SPK Designer is at ${url}`);
  console.log('Press Ctrl+C to stop.');
}

export default function serveCommand(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description(`serve the app on ${LOOPBACK}`)
    .option('--port <N>', `the port, or 0 for any free one (default: ${APP_PORT})`, parsePort)
    .option(
      '--timestamp-url <URL>',
      'where the app may have signatures timestamped',
      parseHttpUrl,
      SYNOLOGY_TIMESTAMP_URL,
    )
    .action(serveApp);
}
