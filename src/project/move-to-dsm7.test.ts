import { expect, test } from 'vitest';
import { tarContents } from '../archive/tar-writer';
import { BlobStore } from '../base/blob-store';
import { joinContents } from '../base/content';
import { file } from '../base/entry';
import { planTarget } from '../plan/plan-target';
import { NOW } from '../testing/projects';
import { openSource } from './import/open-source';
import { canMoveToDsm7, moveToDsm7 } from './move-to-dsm7';

async function oldPackage(members) {
  const store = new BlobStore();
  const entries = Object.entries(members).map(([path, text]) => ({ path, ...file(text) }));
  const spk = await joinContents(tarContents(entries, 0), store);
  return (await openSource([{ path: 'old.spk', ...file(spk) }], store, { now: NOW })).project;
}

test('DSM 7 gets what it accepts, DSM 6 gets what it had, and the rest is left to the author', async () => {
  const before = await oldPackage({
    INFO: 'package="old"\nversion="v1.2"\nfirmware="5.0-4458"\nstartable="no"\ninstall_dep_services="ssh apache-web"\nadminport="81"\n',
    'conf/privilege': '{"defaults": {"run-as": "root"}, "username": "keeper"}',
    'conf/resource': '{"mysql-db": {"root-pw": "x"}, "usr-local-linker": {"bin": ["a"]}}',
  });
  const { project, changed, decide } = moveToDsm7(before);
  expect([before, project].map(canMoveToDsm7)).toEqual([true, false]);
  expect(planTarget(project, { cpu: 'noarch', dsm: 6 })).toEqual(
    planTarget(before, { cpu: 'noarch', dsm: 6 }),
  );

  const { info, members } = planTarget(project, { cpu: 'noarch', dsm: 7 });
  expect(Object.fromEntries(info)).toEqual({
    package: 'old',
    version: '1.2-0001',
    os_min_ver: '7.0-40000',
    arch: 'noarch',
    adminport: '81',
    ctl_stop: 'no',
    install_dep_services: 'ssh-shell',
    extractsize: '4',
  });
  const conf = (name) => JSON.parse(members.find(({ path }) => path === `conf/${name}`).content);
  expect(conf('privilege')).toEqual({ defaults: { 'run-as': 'package' }, username: 'keeper' });
  expect(Object.keys(conf('resource'))).toEqual(['usr-local-linker']);
  expect(changed.join('\n')).toContain('firmware is left out');
  expect(decide.map(({ section }) => section)).toEqual([
    'dependencies',
    'privilege',
    'resources',
    'rehearse',
  ]);
});

test('a CPU that DSM 7 has dropped is named', async () => {
  const { decide } = moveToDsm7(await oldPackage({ INFO: 'package="old"\narch="88f6281"\n' }));
  expect(decide[0].text).toContain('No ARMv5 model runs DSM 7');
});
