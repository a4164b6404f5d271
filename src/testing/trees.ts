import fc from 'fast-check';
import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../base/content';
import { sortedEntries } from '../base/entry';
import { parentsOf } from '../base/paths';
import { output, scratchFolder } from './tools';

const letters = fc.constantFrom(...'abcXYZ019-_ é日😀"\'$\\');
const names = fc.oneof(
  fc.string({ unit: letters, minLength: 1, maxLength: 8 }),
  fc.string({ unit: letters, minLength: 30, maxLength: 60 }),
  fc.integer({ min: 97, max: 160 }).map((length) => 'n'.repeat(length)),
);
const paths = fc.array(names, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/'));
const nodes = fc.oneof(
  fc.record({
    type: fc.constant('file'),
    mode: fc.constantFrom(0o644, 0o755, 0o600, 0o4755),
    content: fc.oneof(
      fc.uint8Array({ maxLength: 1500, size: 'max' }),
      fc.constantFrom(0, 511, 512, 513).map((size) => new Uint8Array(size).fill(7)),
    ),
  }),
  fc.record({ type: fc.constant('folder'), mode: fc.constantFrom(0o755, 0o700) }),
  fc.record({ type: fc.constant('link'), target: paths }),
);

/** Sorted entries with short, long and non-ASCII names. */
export const arbitraryEntries = fc.array(fc.tuple(paths, nodes)).map((pairs) => {
  const folders = new Set(pairs.flatMap(([path]) => [...parentsOf(path)]));
  return sortedEntries(new Map(pairs.filter(([path]) => !folders.has(path))));
});

const describeFile = (mode, bytes) => `file ${mode.toString(8)} ${bytes.toString('base64')}`;

/** Each path with its kind, mode and bytes or target, for comparing with `describeFolder`. */
export async function describeEntries(entries, reader) {
  const described = {};
  for (const entry of entries) {
    if (entry.type === 'link') described[entry.path] = `link ${entry.target}`;
    else if (entry.type === 'folder') described[entry.path] = `folder ${entry.mode.toString(8)}`;
    else {
      const bytes = Buffer.from(await readBytes(entry.content, reader));
      described[entry.path] = describeFile(entry.mode, bytes);
    }
  }
  return described;
}

export function describeFolder(root, folder = '', described = {}) {
  for (const name of readdirSync(join(root, folder))) {
    const path = folder ? `${folder}/${name}` : name;
    const fullPath = join(root, path);
    const stats = lstatSync(fullPath);
    const mode = stats.mode & 0o7777;
    if (stats.isSymbolicLink()) described[path] = `link ${readlinkSync(fullPath)}`;
    else if (stats.isFile()) described[path] = describeFile(mode, readFileSync(fullPath));
    else {
      described[path] = `folder ${mode.toString(8)}`;
      describeFolder(root, path, described);
    }
  }
  return described;
}

/** Unpacks with the system's tar into a new folder, and returns that. */
export function untar(bytes, ...flags) {
  const folder = scratchFolder();
  output('tar', ['-xp', ...flags, '-f', '-', '-C', folder], { input: bytes });
  return folder;
}
