import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, scratchFolder, shared } from './tools';
import { describeFolder, untar } from './trees';

export const ODD_PACKAGES = shared('tools/odd-packages');

/** Writes the reference package and its odd forms, and returns their paths. */
export function writeOddPackages() {
  const folder = scratchFolder();
  output('python3', [ODD_PACKAGES, folder]);
  const inside = (name) => readdirSync(join(folder, name)).map((file) => join(folder, name, file));
  return {
    reference: join(folder, 'reference.spk'),
    same: inside('same'),
    refused: inside('refuse'),
  };
}

/** The cause that each refusal must name. */
export const REFUSALS = {
  'cut-short.spk': /cut off/,
  'empty.spk': /is empty/,
  'no-info.spk': /has no INFO/,
  'not-an-archive.spk': /not an archive.*encrypted/,
  'path-leaves-package.spk': /\.\.\/outside\.txt.*leads outside/,
  'payload-cut-short.spk': /package\.tgz.*cut off/,
  'web-page.spk': /is a web page/,
};

/** What a sound package says, by the system's tar: JSON by value, and INFO without its computed keys. */
export function meaningOf(spk) {
  const folder = untar(readFileSync(spk));
  const { INFO, 'package.tgz': packed, ...members } = describeFolder(folder);
  for (const [path, description] of Object.entries(members)) {
    const [kind, mode] = description.split(' ');
    if (kind !== 'file') continue;
    const bytes = readFileSync(join(folder, path));
    const isJson = /^conf\/(privilege|resource)$|_uifile(_\w+)?$/.test(path);
    members[path] = [
      mode,
      isJson ? JSON.parse(bytes) : createHash('md5').update(bytes).digest('hex'),
    ];
  }
  const lines = readFileSync(join(folder, 'INFO'), 'utf8').split('\n');
  const payload = join(folder, 'package.tgz');
  return {
    info: lines.filter((line) => !/^(checksum|extractsize)=/.test(line)).sort(),
    members,
    payload: existsSync(payload) && describeFolder(untar(readFileSync(payload), '-z')),
  };
}
