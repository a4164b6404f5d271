import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { randomId } from '../base/bytes';
import { streamContents } from '../base/content';
import { EXECUTABLE_MODE, PLAIN_MODE, type Entry, type FileEntry } from '../base/entry';
import { InputError } from '../base/errors';
import { pathProblem } from '../base/paths';
import { isExecutable } from '../project/detect/programs';
import { contentOfFile, fileStore } from './file-store';

function* walk(diskPath: string, path: string, stats: BigIntStats): Generator<Entry> {
  const mode = Number(stats.mode) & 0o7777;
  if (stats.isSymbolicLink()) yield { path, type: 'link', target: readlinkSync(diskPath) };
  else if (stats.isFile())
    yield { path, type: 'file', mode, content: contentOfFile(diskPath, stats) };
  else if (!stats.isDirectory())
    throw new InputError(`${diskPath} is not a file, a folder or a link.`);
  else {
    yield { path, type: 'folder', mode };
    for (const name of readdirSync(diskPath).sort()) {
      const child = join(diskPath, name);
      yield* walk(child, `${path}/${name}`, lstatSync(child, { bigint: true }));
    }
  }
}

/** A file, or a folder with all that it holds, under its own name. Links inside are kept, not followed. */
export function entriesAt(diskPath: string): Entry[] {
  return [...walk(diskPath, basename(resolve(diskPath)), statSync(diskPath, { bigint: true }))];
}

/**
 * Adds files to a folder, creating it if need be. Each top-level name appears whole or not at all, and
 * none may exist yet, so no link is followed. Only the `replaced` names go, once all is written.
 */
export async function writeNewFiles(
  folder: string,
  files: readonly FileEntry[],
  replaced: readonly string[] = [],
): Promise<void> {
  const topNames = new Set(files.map(({ path }) => path.split('/', 1)[0] ?? path));
  for (const name of topNames) {
    if (!replaced.includes(name) && lstatSync(join(folder, name), { throwIfNoEntry: false })) {
      throw new InputError(`${join(folder, name)} already exists. Choose another folder.`);
    }
  }

  const firstMade = mkdirSync(folder, { recursive: true });
  const staging = join(folder, `.spk-designer-${randomId()}`);
  const abandon = () => rmSync(firstMade ?? staging, { recursive: true, force: true });
  process.once('exit', abandon);
  try {
    for (const entry of files) {
      const problem = pathProblem(
        process.platform === 'win32' ? entry.path.replaceAll('\\', '/') : entry.path,
      );
      if (problem) throw new InputError(problem);
      const diskPath = join(staging, entry.path);
      mkdirSync(dirname(diskPath), { recursive: true });
      const mode = isExecutable(entry) ? EXECUTABLE_MODE : PLAIN_MODE;
      await writeFile(diskPath, streamContents([entry.content], fileStore), { mode, flag: 'wx' });
    }
    for (const name of replaced) rmSync(join(folder, name), { recursive: true, force: true });
    for (const name of topNames) renameSync(join(staging, name), join(folder, name));
    rmSync(staging, { recursive: true, force: true });
  } catch (error) {
    abandon();
    throw error;
  } finally {
    process.off('exit', abandon);
  }
}
