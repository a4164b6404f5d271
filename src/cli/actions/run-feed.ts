import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { streamContents } from '../../base/content';
import type { FileEntry } from '../../base/entry';
import { InputError } from '../../base/errors';
import { plural, shellQuote } from '../../base/text';
import { CATALOG_FILE, parseBaseUrl, urlIn } from '../../build/publish/catalog';
import { packageSource, pagesOf } from '../../build/publish/package-source';
import { OutputFolder } from '../build/output-folder';
import { contentOfFile, fileStore } from '../file-store';
import { loadCatalog } from '../server/feed-site';
import { loadPublicKeys } from '../signing';

export interface FeedOptions {
  baseUrl: string;
  out: string;
  key?: string;
}

/** The pages of the source that is there now. A folder that holds none must lose nothing. */
async function pagesToReplace(folder: string, files: readonly FileEntry[]): Promise<string[]> {
  if (existsSync(join(folder, CATALOG_FILE)))
    return [...pagesOf(await loadCatalog(folder), '').keys()];
  const taken = files.map(({ path }) => join(folder, path)).find(existsSync);
  if (!taken) return [];
  throw new InputError(`${taken} is not part of a package source. Choose another folder.`);
}

export async function runFeed(paths: string[], options: FeedOptions): Promise<void> {
  const { out, key } = options;
  if (out === '') throw new InputError('--out is empty.');
  const baseUrl = parseBaseUrl(options.baseUrl);
  const publicKeys = await loadPublicKeys(key);
  const packages = paths.map((path) => ({ name: basename(path), content: contentOfFile(path) }));
  const { files, feeds, warnings } = await packageSource(packages, fileStore, {
    baseUrl,
    publicKeys,
  });

  const obsolete = await pagesToReplace(out, files);
  const folder = await OutputFolder.open(out);
  try {
    for (const { path, content } of files) {
      mkdirSync(dirname(join(out, path)), { recursive: true });
      await folder.add(path, streamContents([content], fileStore));
    }
    await folder.commit(obsolete);
  } finally {
    await folder.close();
  }

  for (const warning of warnings) console.error(`warning: ${warning}`);
  console.log(`Wrote ${out}, with ${plural(feeds.length, 'feed')}:`);
  for (const { path } of feeds) console.log(`  ${urlIn(baseUrl, path)}`);
  console.log(`Upload the folder, or try it with: spk-designer serve --feed ${shellQuote(out)}`);
}
