import { closeSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { isStored, sizeOf } from '../base/content';
import { noise } from '../testing/sample-bytes';
import { lacks, output, scratchFolder } from '../testing/tools';
import { describeFolder } from '../testing/trees';
import { measureZipFiles, zipContents } from './zip-writer';

const TIME = Date.UTC(2026, 2, 4, 5, 6, 8) / 1000;
const store = new BlobStore();

/** Stored contents are left as holes, so that a huge zip takes no room. */
function writeSparse(contents) {
  const path = join(scratchFolder(), 'a.zip');
  const descriptor = openSync(path, 'w');
  let offset = 0;
  for (const content of contents) {
    if (!isStored(content)) writeSync(descriptor, Buffer.from(content), { position: offset });
    offset += sizeOf(content);
  }
  closeSync(descriptor);
  return path;
}

describe.skipIf(lacks('unzip'))('unzip', () => {
  test('gives the same files, modes and times', async () => {
    const files = [
      { path: 'run é.sh', mode: 0o755, contents: ['#!/bin/sh\n', noise(1000)] },
      { path: 'empty', mode: 0o600, contents: [] },
    ];
    const zip = writeSparse(zipContents(await measureZipFiles(files, store), TIME));
    const folder = scratchFolder();
    output('unzip', [zip, '-d', folder], { env: { ...process.env, TZ: 'UTC', LC_ALL: 'C.UTF-8' } });
    const bytes = Buffer.concat([Buffer.from('#!/bin/sh\n'), noise(1000)]);
    expect(describeFolder(folder)).toEqual({
      'run é.sh': `file 755 ${bytes.toString('base64')}`,
      empty: 'file 600 ',
    });
    expect(statSync(join(folder, 'empty')).mtimeMs).toBe(TIME * 1000);
  });

  test('finds a file that lies beyond 4 GiB', async () => {
    const contents = [{ blob: 'hole', offset: 0, size: 5_000_000_000 }];
    const after = await measureZipFiles([{ path: 'after', mode: 0o644, contents: ['hi'] }], store);
    const huge = { path: 'huge', mode: 0o644, contents, crc: 0 };
    const zip = writeSparse(zipContents([huge, ...after], TIME));
    expect(output('unzip', ['-l', zip])).toMatch(/5000000000 .* huge/);
    expect(output('unzip', ['-p', zip, 'after'])).toBe('hi');
  });

  test('counts more than 65,535 files', () => {
    const empty = (_, index) => ({ path: `${index}`, mode: 0o644, contents: [], crc: 0 });
    const zip = writeSparse(zipContents(Array.from({ length: 70_000 }, empty), TIME));
    expect(output('unzip', ['-l', zip])).toContain('70000 files');
  });
});
