import { expect, test } from 'vitest';
import { WORKERS } from '../../dsm/workers';
import { planWith, rehearse, wizardWith } from '../../testing/rehearsals';
import { WORKER_EFFECTS } from './worker-effects';

const payload = {
  'bin/tool': '#!/bin/sh\necho linked\n',
  'demo.sc': '[demo]\ntitle="Demo"\ndst.ports="8123/tcp"\n',
  'web/index.html': 'Hello',
  'rotate.conf': '',
};

const withWorkers = (resource, scripts = {}, dsm = 7) => {
  const wizard = wizardWith('textfield', { share: 'media' });
  const members = { 'conf/resource': resource, 'WIZARD_UIFILES/install_uifile': wizard };
  return planWith({ dsm, payload, scripts, members });
};

const SHARE = { shares: [{ name: '{{share}}', permission: { rw: ['demo'] } }] };
const names = ({ steps }) =>
  steps
    .filter(({ kind, name }) => /script|worker/.test(kind) && !/ status$/.test(name))
    .map(({ name }) => name.split(' ').at(-1))
    .join(' ');

test('every documented worker has an effect', () => {
  expect([...WORKER_EFFECTS.keys()].sort()).toEqual(WORKERS.map(({ id }) => id).sort());
});

test('workers act at their moments', async () => {
  const plan = withWorkers({
    'usr-local-linker': { bin: ['bin/tool'] },
    'port-config': { 'protocol-file': 'demo.sc' },
    'syslog-config': { 'logrotate-relpath': 'rotate.conf' },
  });
  const { timeline } = await rehearse(plan, {
    actions: ['install', 'start', 'reboot', 'stop', 'uninstall'],
  });
  expect(timeline.map(names)).toEqual([
    'preinst port-config postinst',
    'prestart usr-local-linker syslog-config start',
    'stop syslog-config prestart syslog-config start',
    'prestop stop syslog-config usr-local-linker',
    'preuninst port-config postuninst',
  ]);
  expect(timeline[0].steps.flatMap(({ effects }) => effects)).toContain(
    'Lists 8123/tcp in the firewall as "Demo".',
  );
});

test('scripts meet what the workers made, and a share outlives the package', async () => {
  const scripts = {
    postinst: '[ -d /volume1/photos ] || echo "not yet"',
    'start-stop-status':
      'case $1 in start) tool | tee /var/packages/demo/shares/photos/out ;; status) exit 3 ;; esac',
  };
  const plan = withWorkers(
    { 'data-share': SHARE, 'usr-local-linker': { bin: ['bin/tool'] } },
    scripts,
  );
  const { steps, nas } = await rehearse(plan, {
    given: { share: 'photos' },
    actions: ['install', 'start', 'uninstall'],
  });
  expect(steps.map(({ script }) => script?.stdout ?? '').join('')).toBe('not yet\nlinked\n');
  expect(nas.lookUp('/volume1/photos/out')).toBeDefined();
  expect(nas.disk.get('/usr/local/bin/tool')).toBeUndefined();
});

test('a share is closed to a package that it does not name', async () => {
  const shares = [{ name: 'media', permission: { rw: ['sc-demo'] } }];
  const plan = withWorkers(
    { 'data-share': { shares } },
    { 'start-stop-status': '[ "$1" != start ] || : >/volume1/media/x' },
  );
  const { state, findings } = await rehearse(plan, { actions: ['install', 'start'] });
  expect(state).toBe('stopped');
  expect(findings.at(-1).text).toMatch(/No account here is named sc-demo/);
});

test('a failure at start aborts and rolls back; one before postinst only alerts', async () => {
  const plan = withWorkers({
    'port-config': { 'protocol-file': 'absent.sc' },
    'usr-local-linker': { bin: ['bin/tool'] },
    'data-share': SHARE,
  });
  const { timeline, failed, nas } = await rehearse(plan, {
    given: { share: '/volume1/data' },
    actions: ['install', 'start'],
  });
  expect(failed.map(({ name }) => name)).toEqual(['port-config', 'data-share']);
  expect(timeline.map(({ state }) => state)).toEqual(['stopped', 'stopped']);
  expect(nas.disk.get('/usr/local/bin/tool')).toBeUndefined();
});

test('a key with no answer, and an undocumented worker, are not known', async () => {
  const plan = withWorkers({ 'video-driver': {}, 'data-share': SHARE });
  const { steps } = await rehearse(plan, { actions: ['silent-install', 'start'] });
  expect(steps.filter(({ kind }) => kind === 'worker').map(({ outcome }) => outcome)).toEqual([
    'unknown',
    'unknown',
  ]);
});

test('the web folder is filled, and what a script stored there is lost in an upgrade', async () => {
  const folder = {
    source: '/var/packages/demo/target/web',
    target: 'demo',
    mode: '0755',
    user: 'demo',
    group: 'http',
  };
  const postinst =
    '[ "$SYNOPKG_PKG_STATUS" != INSTALL ] || echo mine >/var/services/web_packages/demo/config';
  const plan = withWorkers(
    { webservice: { services: [], pkg_dir_prepare: [folder] } },
    { postinst },
  );
  const { nas, findings } = await rehearse(plan, { actions: ['install', 'upgrade'] });
  expect(nas.lookUp('/var/services/web_packages/demo/index.html').node).toMatchObject({
    owner: 'demo',
    group: 'http',
  });
  expect(findings).toMatchObject([
    { kind: 'data-lost', paths: ['/volume1/web_packages/demo/config'] },
  ]);
});
