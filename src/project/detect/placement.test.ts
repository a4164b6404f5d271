import { describe, expect, test } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { file } from '../../base/entry';
import { makeElf } from '../../testing/elf';
import { placeInPayload } from './placement';
import { commandName } from './programs';

const X86 = makeElf({ cpu: 'x86_64' });
const ARM64 = makeElf({ cpu: 'armv8' });
const arm = (flags) => makeElf({ cpu: 'armv7', flags });

async function place(...pairs) {
  const entries = pairs.map(([path, content]) => ({ path, ...file(content) }));
  const { files, notes } = await placeInPayload(entries, new BlobStore());
  return { placed: Array.from(files, ([path, { mode }]) => `${path} ${mode.toString(8)}`), notes };
}

test.each([
  'demo',
  'demo-linux-amd64',
  'demo_arm64',
  'demo.armv7l',
  'demo-armhf',
  'demo_Linux_x86_64',
  'demo-linux-arm-7',
  'demo-v1.2.3-x86_64-unknown-linux-musl',
  'demo-armv7-unknown-linux-gnueabihf',
  'demo_1.0_linux_386',
  'demo-linux-amd64 (1)',
])('%s is the command demo', (name) => {
  expect(commandName(name)).toBe('demo');
});

test.each(['my-armory', 'linux', 'x86-tool', 'node_exporter', 'k3s'])(
  '%s keeps its name',
  (name) => {
    expect(commandName(name)).toBe(name);
  },
);

describe('placeInPayload', () => {
  test('the header names the CPU, whatever the file name says', async () => {
    const { placed } = await place(
      ['demo-linux-amd64', ARM64],
      ['demo_arm64', X86],
      ['demo', arm(0x400)],
      ['demo', arm(0x200)],
      ['demo-x', makeElf({ cpu: 'ppc' })],
    );
    expect(placed).toEqual(
      [
        'armv8/bin/demo',
        'x86_64/bin/demo',
        'armv7/bin/demo',
        'armv5/bin/demo',
        'ppc/bin/demo-x',
      ].map((path) => `payload/${path} 755`),
    );
  });

  test("Go's ARM builds, whose headers are alike, are told apart by name", async () => {
    const { placed } = await place(['demo-armv5', arm(0)], ['demo-armv7', arm(0)]);
    expect(placed).toEqual(['payload/armv5/bin/demo 755', 'payload/armv7/bin/demo 755']);
  });

  test('scripts, libraries and data each have their place, and junk has none', async () => {
    const { placed } = await place(
      ['run', '#!/bin/sh\n'],
      ['libz.so.1', X86],
      ['notes.txt', 'hi'],
      ['.DS_Store', ''],
    );
    expect(placed).toEqual([
      'payload/all/bin/run 755',
      'payload/x86_64/lib/libz.so.1 755',
      'payload/all/notes.txt 644',
    ]);
  });

  test('a layout is kept, but a folder of builds is not', async () => {
    expect((await place(['app/tool-amd64', X86], ['app/data', 'x'])).placed).toEqual([
      'payload/x86_64/app/tool-amd64 755',
      'payload/all/app/data 644',
    ]);
    expect((await place(['a/demo', X86], ['b/demo', ARM64])).placed).toEqual([
      'payload/x86_64/bin/demo 755',
      'payload/armv8/bin/demo 755',
    ]);
  });

  test('a clash loses nothing, and programs for other systems are named', async () => {
    const { placed, notes } = await place(
      ['demo-amd64', X86],
      ['demo-x64', X86],
      ['demo.exe', 'MZ\0\0'],
      ['demo-darwin', new Uint8Array([0xcf, 0xfa, 0xed, 0xfe])],
      ['demo-riscv', makeElf({ cpu: 'riscv' })],
    );
    expect(placed).toEqual(['payload/x86_64/bin/demo 755', 'payload/x86_64/bin/demo-2 755']);
    expect(notes.join('\n')).toMatch(
      /demo-x64 became bin\/demo-2.*\n.*Windows.*\n.*macOS.*\n.*no Synology model/,
    );
  });
});
