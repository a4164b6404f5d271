import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { saveNewKey, signedBuild } from '../../testing/signed-build';
import { cli, lacks, output, scratchFolder } from '../../testing/tools';

let built;
beforeAll(async () => void (built = await signedBuild()));

const verify = (...args) => cli(['verify', ...args]);
const verdicts = ({ stdout }) =>
  Array.from(stdout.matchAll(/^ {2}\w+ +(\w+)/gm), ([, word]) => word);

/** A copy of the whole build, with one package changed. */
function changed(path, change) {
  const folder = scratchFolder();
  cpSync(built.out, folder, { recursive: true });
  const copy = join(folder, basename(path));
  writeFileSync(copy, change(readFileSync(path)));
  return copy;
}

const flipAfter = (marker, distance) => (bytes) => {
  bytes[bytes.indexOf(marker, 0, 'latin1') + distance] ^= 1;
  return bytes;
};

test('a signed package is good under its key, and unchecked without it', () => {
  const result = verify(built.dsm6, '--key', built.publicKey);
  expect([result.status, ...verdicts(result)]).toEqual([0, 'good', 'good', 'good', 'none']);
  expect(result.stdout).toContain('by Demo publisher');
  const keyless = verify(built.dsm6);
  expect([keyless.status, ...verdicts(keyless)]).toEqual([0, 'good', 'good', 'unchecked', 'none']);
});

test('another key, or a changed script, fails the signature', async () => {
  const other = verify(built.dsm6, '--key', (await saveNewKey('Another')).publicKey);
  expect(other).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad signature/) });
  const result = verify(changed(built.dsm6, flipAfter('#!/bin/sh', 3)), '--key', built.publicKey);
  expect([result.status, ...verdicts(result)]).toEqual([1, 'good', 'good', 'bad', 'none']);
});

test('a changed payload fails without any key', () => {
  const result = verify(changed(built.dsm7, flipAfter('\x1f\x8b\x08', 40)));
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad structure, checksum/),
  });
});

test('a DSM 7 package is vouched for by the signed SHA256SUMS beside it', () => {
  const withKey = (path) => verify(path, '--key', built.privateKey);
  expect(withKey(built.dsm7)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Listed in/),
  });

  const tampered = changed(built.dsm7, flipAfter('#!/bin/sh', 3));
  expect(withKey(tampered).stdout).toMatch(/bad .*does not list it/);
  writeFileSync(join(tampered, '../SHA256SUMS'), '');
  expect(withKey(tampered).stdout).toMatch(/bad +SHA256SUMS is not what Demo publisher signed/);

  const alone = join(scratchFolder(), 'alone.spk');
  cpSync(built.dsm7, alone);
  expect([withKey(alone).status, verify(alone).status]).toEqual([1, 0]);
});

test.skipIf(lacks('tar'))('names a missing member', () => {
  const path = changed(built.dsm7, (bytes) => bytes);
  output('tar', ['--delete', '-f', path, 'scripts/preupgrade']);
  expect(verify(path)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/lacks scripts.preupgrade/),
  });
});

test.each([
  [(bytes) => bytes.subarray(0, 2000), /cut off/],
  [gzipSync, /compressed as a whole/],
  [() => '', /is empty/],
])('refuses an unreadable file, and still judges the next (%#)', (change, message) => {
  const result = verify(changed(built.dsm7, change), built.dsm6);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(verdicts(result)).toHaveLength(4);
});

test.each(['verify', 'inspect'])(
  '%s never prints a key that is given in place of its path',
  (name) => {
    const key = readFileSync(built.privateKey, 'utf8');
    expect(cli([name, built.dsm6, '--key', key])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'spk-designer: --key takes the path of a key file, not the key itself.\n',
    });
  },
);
