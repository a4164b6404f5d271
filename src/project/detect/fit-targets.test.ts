import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { file } from '../../base/entry';
import { targetId } from '../../dsm/target';
import { reportOn } from '../../testing/checked-projects';
import { DEBIAN_LIBS, makeElf, needingGlibc } from '../../testing/elf';
import { lacks } from '../../testing/tools';
import { projectFromFiles } from '../from-files';
import { targetsOf } from '../targets';
import { cli } from '../templates/cli';

async function startWith(...programs) {
  const entries = programs.map((bytes) => ({ ...file(bytes), path: 'demo' }));
  const { project, notes } = await projectFromFiles(entries, new BlobStore(), {
    template: cli,
    now: new Date(0),
  });
  const rules = (await reportOn(project)).findings.map(({ rule }) => rule);
  return {
    notes,
    rules,
    targets: targetsOf(project).map(targetId),
    dsm7: project.document.targets.dsm7.info,
  };
}

it('leaves static programs their targets, and says nothing', async () => {
  const { targets, notes } = await startWith(makeElf(), makeElf({ cpu: 'armv7' }));
  expect([targets.length, notes]).toEqual([4, []]);
});

it('starts at DSM 7.2 for a program from a current distribution', async () => {
  expect(await startWith(needingGlibc('2.34'))).toEqual({
    targets: ['x86_64-dsm7'],
    dsm7: { os_min_ver: '7.2-63134' },
    notes: [
      expect.stringMatching(/DSM 6 is switched off.*GLIBC_2.34/),
      expect.stringContaining('7.2'),
    ],
    rules: [],
  });
});

it('drops DSM 6 only for the CPU that cannot run there, and leaves out a platform that lags', async () => {
  expect(await startWith(makeElf(), needingGlibc('2.25', 'armv7'))).toEqual({
    targets: ['x86_64-dsm6', 'x86_64-dsm7', 'armv7-dsm7'],
    dsm7: { os_min_ver: '7.0-40000', exclude_arch: 'comcerto2k' },
    notes: [
      expect.stringContaining('ARMv7 package for DSM 6'),
      expect.stringContaining('comcerto2k'),
    ],
    rules: [],
  });
});

it('builds nothing for models that stop before the new minimum', async () => {
  const { targets, rules } = await startWith(needingGlibc('2.34'), makeElf({ cpu: 'i686' }));
  expect([targets, rules]).toEqual([['x86_64-dsm7', 'i686-dsm6'], []]);
});

it('keeps the targets of a program that runs nowhere, and reports it', async () => {
  expect(await startWith(makeElf({ loader: '/lib/ld-musl-x86_64.so.1' }))).toMatchObject({
    targets: ['x86_64-dsm6', 'x86_64-dsm7'],
    notes: [expect.stringContaining('musl')],
    rules: ['program-loader'],
  });
});

it.skipIf(lacks(DEBIAN_LIBS.armv8, DEBIAN_LIBS.armv7))(
  "keeps every target for Debian's loaders, which need nothing",
  async () => {
    const paths = [
      join(DEBIAN_LIBS.armv8, 'ld-linux-aarch64.so.1'),
      join(DEBIAN_LIBS.armv7, 'ld-linux-armhf.so.3'),
    ];
    const { targets, notes } = await startWith(
      ...paths.map((path) => new Uint8Array(readFileSync(path))),
    );
    expect([targets.length, notes]).toEqual([4, []]);
  },
);
