import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { joinContents } from '../base/content';
import { file, FOLDER, sortedEntries } from '../base/entry';
import { projectWith } from '../testing/projects';
import { lacks, output, scratchFolder, SEEDED } from '../testing/tools';
import { arbitraryEntries, describeEntries } from '../testing/trees';
import { fromFolder, toFolder } from './folder';
import { readSpkproj, spkprojContents } from './spkproj';
import { TidyLog } from './tidy-log';

const store = new BlobStore();
const zipOf = async (project) => joinContents(await spkprojContents(project, store), store);
const describeFiles = ({ files }) => describeEntries(sortedEntries(files), store);
const { document } = projectWith();

function open(files, manifest = {}, log = undefined) {
  const all = { 'spk.json': JSON.stringify({ ...document, ...manifest }), ...files };
  return fromFolder(
    Object.entries(all).map(([path, node]) => ({ path, ...(node.type ? node : file(node)) })),
    store,
    log,
  );
}

test('any project comes back whole from its zip, and from a disk that keeps no modes', async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryEntries, async (entries) => {
      const project = projectWith({
        ...Object.fromEntries(entries.map(({ path, ...node }) => [`payload/all/${path}`, node])),
        'payload/armv8': FOLDER,
        'payload/x86_64/sourced.sh': file('#!/bin/sh\n', 0o644),
        'scripts/postinst': file('#!/bin/sh\n', 0o755),
      });
      const modeless = (await toFolder(project, store)).map((entry) => ({ ...entry, mode: 0o777 }));
      for (const back of [
        await readSpkproj(await zipOf(project), 'x', store),
        await fromFolder(modeless, store),
      ]) {
        expect(back.document).toEqual(project.document);
        expect(await describeFiles(back)).toEqual(await describeFiles(project));
      }
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test.skipIf(lacks('unzip'))('a .spkproj is the folder, zipped', async () => {
  const path = join(scratchFolder(), 'demo.spkproj');
  writeFileSync(path, await zipOf(projectWith({ 'payload/all/a': 'text' })));
  expect(output('unzip', ['-Z1', path])).toBe('spk.json\npayload/all/a\n');
  expect(output('unzip', ['-p', path, 'payload/all/a'])).toBe('text');
});

test('a file that the manifest does not name gets its mode from its execute bit or its content', async () => {
  const { files } = await open(
    {
      'payload/all/script': file('#!/bin/sh\n', 0o600),
      'payload/all/marked': file('x', 0o775),
      'payload/all/plain': file('x', 0o664),
      'payload/all/secret': file('x', 0o644),
      'README.md': 'not ours',
    },
    { modes: { 'payload/all/secret': '0600', 'payload/all/deleted': '0755' } },
  );
  expect(Array.from(files.values(), ({ mode }) => mode)).toEqual([0o755, 0o755, 0o644, 0o600]);
});

test('scripts saved on Windows are tidied, and payload text is not', async () => {
  const log = new TidyLog();
  const saved = Buffer.from('\ufeff#!/bin/sh\r\necho é\r\n', 'utf16le');
  const { files } = await open({ 'scripts/postinst': saved, 'payload/all/a.txt': saved }, {}, log);
  expect(log.notes()).toEqual([
    'Windows line ends became LF: scripts/postinst.',
    'UTF-16 became UTF-8: scripts/postinst.',
  ]);
  expect(files.get('scripts/postinst').content).toBe('#!/bin/sh\necho é\n');
  expect(files.get('payload/all/a.txt').content).toBe(saved);
});

test('stray spaces in the manifest go, except from free text', async () => {
  const project = await open(
    {},
    { info: { package: ' demo', version: '1.0-1\u00a0', description: ' As typed ' } },
  );
  expect(project.document.info).toEqual({
    package: 'demo',
    version: '1.0-1',
    description: ' As typed ',
  });
});

describe('a fault is named', () => {
  test.each([
    [{ 'spk.json': ' ' }, {}, 'spk.json is empty'],
    [{ 'spk.json': '[]' }, {}, 'no "formatVersion"'],
    [{}, { formatVersion: 99 }, 'newer SPK Designer (format 99'],
    [{}, { infos: {} }, 'infos'],
    [{}, { info: { adminport: 80 } }, 'info.adminport: must be text'],
    [{}, { modes: { a: 'rwx' } }, 'modes.a: must be an octal mode'],
    [{}, { links: { 'payload/all/../../x': 'y' } }, 'leads outside'],
    [{}, { links: { 'elsewhere/x': 'y' } }, 'not one of the project'],
    [{ 'payload/all/a/b': 'x' }, { links: { 'payload/all/a': '/etc' } }, 'which is not a folder'],
    [{ 'payload/amd64/a': 'x' }, {}, '"payload/amd64/a" is in no build'],
    [{ 'payload/a': 'x' }, {}, '"payload/a" is in no build'],
  ])('%j %j', async (files, manifest, message) => {
    await expect(open(files, manifest)).rejects.toThrow(message);
  });
});
