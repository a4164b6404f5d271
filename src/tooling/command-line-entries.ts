import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The command itself and every worker thread that it may start, by output name. */
export function commandLineEntries(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const entries = paths.filter((path) => path === 'main.ts' || path.endsWith('.worker.ts'));
  return Object.fromEntries(entries.map((path) => [basename(path, '.ts'), join(folder, path)]));
}
