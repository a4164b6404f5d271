import { expect, it } from 'vitest';
import { projectWith, reportOn } from '../testing/checked-projects';
import { makeElf, needingGlibc } from '../testing/elf';
import {
  cpusToCompileFor,
  isUnbuilt,
  reasonsIn,
  seriesWorthShowing,
  standingOf,
} from './run-table';

async function tableOf(files, change) {
  const { runs } = await reportOn(projectWith(change, files));
  const columns = seriesWorthShowing(runs);
  const rows = runs.filter((row) => !isUnbuilt(row));
  const cells = rows.map(({ outcomes }) =>
    columns.map((series) => standingOf(outcomes[series]) ?? '.').join(' '),
  );
  return {
    rows,
    cells,
    reasons: rows.map((row) => reasonsIn(row, columns)),
    lacking: cpusToCompileFor(runs),
  };
}

it('says where a program fails, and why', async () => {
  const { cells, reasons } = await tableOf({ 'payload/x86_64/bin/demo': needingGlibc('2.34') });
  expect(cells).toEqual(['fails fails fails fails runs runs']);
  expect(reasons[0]).toEqual([
    'DSM 6.1 to 6.2: bin/demo needs GLIBC_2.34 (found: glibc 2.20).',
    'DSM 7.0 to 7.1: bin/demo needs GLIBC_2.34 (found: glibc 2.26).',
  ]);
});

it('keeps what is switched off in the table', async () => {
  const { cells } = await tableOf(
    { 'payload/x86_64/bin/demo': needingGlibc('2.25') },
    ({ targets }) => {
      targets.dsm6.enabled = false;
      targets.dsm7.info.os_min_ver = '7.1-42661';
    },
  );
  expect(cells).toEqual(['could-not-run could-not-run could-run runs runs runs']);
});

it('gives platforms that fare differently a row of their own', async () => {
  const { rows, cells } = await tableOf({
    'payload/armv7/bin/demo': needingGlibc('2.25', 'armv7'),
  });
  expect(rows[1].platforms).toEqual(['comcerto2k']);
  expect(cells).toEqual(['fails fails runs runs runs runs', 'fails fails fails fails . .']);
});

it('names the CPUs that are left to compile for', async () => {
  const files = {
    'payload/x86_64/bin/demo': makeElf(),
    'payload/armv8/bin/demo': needingGlibc('2.34', 'armv8'),
  };
  expect((await tableOf(files)).lacking).toEqual(['armv8', 'armv7', 'i686', 'armv5', 'ppc']);
  expect((await tableOf({})).lacking).toEqual([]);
});
