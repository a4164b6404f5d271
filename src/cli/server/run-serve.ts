import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../base/errors';
import { printable } from '../printable';
import { appSite } from './app-site';
import { feedSite, loadCatalog } from './feed-site';
import { forThisComputerOnly, listen, LOOPBACK, urlOf } from './http';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

export async function serveApp(port: number, timestampUrl: string): Promise<void> {
  // Relative to the bundle, in dist/cli.
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site/', import.meta.url));
  if (!existsSync(site)) throw new InputError('The app is not built. Run "npm run build" first.');
  const { url } = await listen(appSite(site, timestampUrl), LOOPBACK, port);
  console.log(`SPK Designer is at ${url}\nPress Ctrl+C to stop.`);
}

/** What another computer can call this one. */
function reachableAddresses(host: string): string[] {
  if (!EVERY_ADDRESS.includes(host)) return [host];
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const outer = all.filter(({ internal, family }) => !internal && family === 'IPv4');
  return outer.length > 0 ? outer.map(({ address }) => address) : [LOOPBACK];
}

/** The feed alone: neither the app nor its relay. */
export async function serveFeed(folder: string, port: number, host?: string): Promise<void> {
  await loadCatalog(folder);
  const site = feedSite(folder, (line) => console.log(printable(line)));
  const listening = await listen(host ? site : forThisComputerOnly(site), host ?? LOOPBACK, port);
  const urls = reachableAddresses(host ?? LOOPBACK).map((address) =>
    urlOf(address, listening.port),
  );
  const next = host
    ? 'Add that in Package Center > Settings > Package Sources.'
    : "Only this computer can reach it. For a NAS, add --host with this computer's address.";
  console.log(`The package source is at ${urls.join(' or ')}\n${next}\nPress Ctrl+C to stop.`);
}
