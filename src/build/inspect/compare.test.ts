import { expect, test } from 'vitest';
import { judgeUpgrade } from './compare';

const info = (values) =>
  new Map(
    Object.entries({
      package: 'a',
      version: '1.9-5',
      os_min_ver: '7.0-40000',
      arch: 'x86_64',
      ...values,
    }),
  );

test.each([
  [{}, { version: '1.10-1' }, true, 'ranks above'],
  [{ os_min_ver: '6.1-15047' }, { version: '2-1' }, true, 'once the NAS runs DSM 7'],
  [
    { version: '1.0-dev1', os_min_ver: '' },
    { version: '1.1-dev1', os_min_ver: '' },
    true,
    'not certain',
  ],
  [{}, {}, false, 'no update'],
  [{}, { version: '1.9-4' }, false, 'downgrade'],
  [{}, { version: '2-1', package: 'b' }, false, 'side by side'],
  [{}, { version: '2-1', arch: 'armv8' }, false, 'No model'],
  [{}, { version: '2-1', os_min_ver: '6.1-15047' }, false, 'made for DSM 6'],
  [{}, { version: 'v2' }, false, 'refuses the version'],
])('%j to %j', (before, after, isUpgrade, words) => {
  expect(judgeUpgrade(info(before), info(after))).toEqual({
    isUpgrade,
    reason: expect.stringContaining(words),
  });
});
