import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lacks, shared } from '../../testing/tools';
import { coveredPlatforms, defaultArch, modelId } from './arch';
import { findPlatform } from './platforms';

const covered = (values, dsm = 7) => coveredPlatforms(new Map(Object.entries(values)), dsm);
const names = (values, dsm) => covered(values, dsm).map(({ name }) => name);

test('an ARMv7 build names all eight platforms, as the family holds two', () => {
  expect(defaultArch('armv7')).toBe(
    'alpine alpine4k armada370 armada375 armada38x armadaxp comcerto2k monaco',
  );
  expect(names({ arch: 'armv7' })).toEqual(['alpine', 'alpine4k']);
});

test('the DSM range narrows the platforms', () => {
  expect(names({ arch: 'armv8' }, 6)).toEqual(['rtd1296', 'armada37xx']);
  expect(names({ arch: 'armada370 monaco', os_min_ver: '7.2-63134' })).toEqual(['monaco']);
  expect(names({ arch: 'armv8', os_max_ver: '7.0-42218' })).toEqual(['rtd1296', 'armada37xx']);
});

test('allow and deny lists narrow the models', () => {
  expect(modelId('apollolake', 'DS718+')).toBe('synology_apollolake_718+');
  expect(covered({ model: 'synology_apollolake_718+' })).toMatchObject([{ models: ['DS718+'] }]);
  expect(
    covered({ arch: 'armada37xx', exclude_model: 'synology_armada37xx_ds119j' }),
  ).toMatchObject([{ models: ['DS120j'] }]);
  expect(names({ arch: 'armv8', exclude_arch: 'rtd1296' })).toEqual(['armada37xx', 'rtd1619b']);
});

test.skipIf(lacks(shared('format/platforms.md')))('the table agrees with the reference', () => {
  const page = readFileSync(shared('format/platforms.md'), 'utf8');
  const rows = [
    ...page.matchAll(
      /^\| (\w+) \|[^|]+\|[^|]+\|[^|]+\| (\d\.\d)-[^|]*(\d\.\d)[^|]*\| ([^|]+) \|$/gm,
    ),
  ];
  expect(rows).toHaveLength(37);
  for (const [, name, firstDsm, lastDsm, examples] of rows) {
    const models = expect.arrayContaining(examples.match(/\b[A-Z]{2}\d[\w+]+/g) ?? []);
    expect(findPlatform(name)).toMatchObject({ firstDsm, lastDsm, models });
  }
});
