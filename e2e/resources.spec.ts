import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { passwordFields, sharedFolderField } from '../src/dsm/wizard/ready-fields';
import { WORKERS } from '../src/dsm/workers';
import { withConf } from '../src/project/conf/settings';
import { projectWith } from '../src/testing/projects';
import { lacks, output, VERIFY_SPK, verifySpk } from '../src/testing/tools';
import { button, downloadFrom, expect, openSection, test } from './support/app';
import { buildButton, downloadButton, unzip } from './support/build';
import {
  control,
  generatedJson,
  panel,
  part,
  pick,
  preview,
  startWithProject,
} from './support/conf';

const FILES = {
  'bin/demo': '#!/bin/sh\n',
  'etc/own.sc': '[own]\ntitle="Own"\ndesc="Own"\ndst.ports="8123/tcp"\n',
  'etc/site.conf': '# site\n',
  'etc/demo.ini': '; php\n',
  'etc/index.conf': '{}\n',
  'stack/compose.yaml': 'services: {}\n',
  'texts/enu/strings': '[app]\n',
  'web/index.php': '<?php\n',
};

async function pickAnswer(scope, label, key) {
  await button(scope, `Use a wizard answer for ${label}`).click();
  await scope
    .page()
    .getByRole('menuitem')
    .filter({ has: scope.page().getByText(key, { exact: true }) })
    .click();
}

/** For each worker, what the author does in its form, and what the package must then say. */
const CASES = {
  'data-share': {
    async fill(form) {
      await pickAnswer(form, 'Folder name', 'wizard_share');
      await pick(form, 'May only read', 'http');
      await control(form, 'Only at the first start').check();
    },
    expected: {
      shares: [
        { name: '{{wizard_share}}', permission: { rw: ['demo'], ro: ['http'] }, once: true },
      ],
    },
  },
  'usr-local-linker': {
    fill: (form) => pick(form, 'Commands', 'bin/demo'),
    expected: { bin: ['bin/demo'] },
  },
  'port-config': {
    fill: (form) => control(form, 'Port file').fill(' etc/own.sc '),
    expected: { 'protocol-file': 'etc/own.sc' },
  },
  'syslog-config': {
    fill: (form) => pick(form, 'logrotate rules', 'etc/site.conf'),
    expected: { 'logrotate-relpath': 'etc/site.conf' },
  },
  'systemd-user-unit': {
    async fill(form) {
      await button(form, 'Add unit').click();
      await button(form.page().getByRole('dialog'), 'Add').click();
      await form
        .getByRole('textbox', { name: 'Text of pkguser-demo.service' })
        .fill('[Service]\nExecStart=/bin/true\n');
    },
    expected: {},
    only: 7,
  },
  sysnotify: {
    fill: (form) => pick(form, 'Folder of texts', 'texts'),
    expected: { texts_dir: 'texts' },
  },
  indexdb: {
    async fill(form) {
      await button(part(form, 'App index'), 'Add').click();
      await pick(form, 'Index source', 'etc/index.conf');
      await control(form, 'Database folder').fill('indexdb/app');
    },
    expected: { 'app-index': { 'conf-relpath': 'etc/index.conf', 'db-relpath': 'indexdb/app' } },
  },
  webservice: {
    async fill(form) {
      await control(form, 'Kind').selectOption('PHP with nginx');
      await control(form, 'Profile name').fill('demo');
      await control(form, 'Profile description').fill('For "Demo"');
      await control(form, 'PHP version').selectOption('PHP 8.0');
      await control(form, 'Name of another value').fill('memory_limit');
      await control(form, 'Name of another value').press('Enter');
      await control(form, 'memory_limit').fill('256M');
      await control(form, 'Reached by').selectOption('Its own port');
      await control(form, 'HTTP port').fill('8200');
      await button(form, 'Apply').click();
    },
    expected: {
      services: [
        {
          service: 'demo',
          display_name: 'Demo',
          type: 'nginx_php',
          root: 'demo',
          php: {
            backend: 9,
            group: 'http',
            profile_name: 'demo',
            profile_desc: 'For "Demo"',
            php_settings: { memory_limit: '256M' },
          },
        },
      ],
      portals: [{ service: 'demo', name: 'demo', type: 'server', http_port: [8200] }],
      pkg_dir_prepare: [
        {
          source: '/var/packages/demo/target/web',
          target: 'demo',
          mode: '0755',
          user: 'demo',
          group: 'http',
        },
      ],
    },
    only: 7,
  },
  'web-config': {
    fill: (form) => pick(form, 'nginx file', 'etc/site.conf'),
    expected: { 'nginx-static-config': { enable: [{ type: 'www', relpath: 'etc/site.conf' }] } },
    only: 7,
  },
  apache22: {
    fill: (form) => pick(form, 'Site file', 'etc/site.conf'),
    expected: { 'sites-enabled': [{ relpath: 'etc/site.conf' }] },
  },
  php: {
    async fill(form) {
      await button(form, 'Add settings file').click();
      await pick(form, '.ini file', 'etc/demo.ini');
    },
    expected: { 'php-ini': [{ relpath: 'etc/demo.ini' }] },
  },
  'mariadb10-db': {
    async fill(form) {
      await pickAnswer(form, 'Administrator password', 'wizard_password');
      await control(form, 'If it exists').selectOption('Fail');
    },
    expected: {
      'admin-account-m10': 'root',
      'admin-pw-m10': '{{wizard_password}}',
      'create-db': { flag: true, 'db-name': 'demo', 'db-collision': 'error' },
    },
  },
  'mysql-db': {
    async fill(form) {
      await pickAnswer(form, 'Password of root', 'wizard_password');
      await button(part(form, 'Create a user'), 'Add').click();
    },
    expected: {
      info: { 'db-name': 'demo' },
      'root-pw': '{{wizard_password}}',
      'create-db': { 'db-collision': 'skip' },
      'grant-user': { 'rand-pw': true },
    },
    only: 6,
  },
  'docker-project': {
    async fill(form) {
      await pick(form, 'Folder', 'stack');
      await control(form, 'Build the images').uncheck();
    },
    expected: { projects: [{ name: 'demo', path: 'stack', build_params: { build: false } }] },
    only: 7,
  },
  docker: {
    async fill(form) {
      await control(form, 'Image').fill('nginx');
      await button(form, 'Add port').click();
      await control(form, 'On the NAS').fill('8300');
      await control(form, 'In the container').fill('80');
    },
    expected: {
      services: [
        {
          service: 'demo',
          tag: 'latest',
          image: 'nginx',
          ports: [{ protocol: 'tcp', host_port: '8300', container_port: '80' }],
        },
      ],
    },
    only: 7,
  },
};

test('every worker is filled in and found in the package', async ({ page }) => {
  test.skip(lacks('tar', 'unzip'));
  test.slow();
  const files = Object.entries(FILES).map(([path, text]) => [`payload/all/${path}`, text]);
  const steps = [{ step_title: 'Setup', items: [sharedFolderField(), passwordFields()] }];
  await startWithProject(
    page,
    projectWith(
      Object.fromEntries(files),
      (document) => void (document.wizards = { install: { steps } }),
    ),
  );
  await openSection(page, 'Resources');
  for (const { id, title } of WORKERS) {
    await page.locator(`[data-field="conf.resource.${id}"] button`).click();
    await expect(page.locator(`[data-field="conf.resource.${id}"]`)).toBeFocused();
    await CASES[id].fill(panel(page, title));
  }
  await buildButton(page).click();
  const folder = unzip(await downloadFrom(downloadButton(page)));

  const spks = readdirSync(folder)
    .filter((name) => name.endsWith('.spk'))
    .map((name) => join(folder, name));
  const member = (dsm, path) =>
    output('tar', ['-xOf', spks.find((spk) => spk.endsWith(`dsm${dsm}.spk`)), path]);
  for (const dsm of [6, 7]) {
    const reaching = Object.entries(CASES).filter(([, { only = dsm }]) => only === dsm);
    expect(JSON.parse(member(dsm, 'conf/resource'))).toEqual(
      Object.fromEntries(reaching.map(([id, { expected }]) => [id, expected])),
    );
  }
  const needs = (dsm) =>
    /^install_dep_packages="(.*)"$/m.exec(member(dsm, 'INFO'))[1].split(':').sort().join(' ');
  expect(needs(6)).toBe('MariaDB MariaDB10 PHP5.6 WebStation');
  expect(needs(7)).toBe('ContainerManager Docker MariaDB10 PHP5.6 PHP8.0 WebStation');
  expect(member(7, 'INFO')).toContain('os_min_ver="7.2-69057"');
  expect(member(7, 'conf/systemd/pkguser-demo.service')).toBe('[Service]\nExecStart=/bin/true\n');

  test.skip(lacks(VERIFY_SPK));
  verifySpk(...spks);
});

test('what the forms do not know is kept and edited as JSON, and a broken file is mended', async ({
  page,
}) => {
  const resource = {
    'video-driver': {},
    'data-share': { shares: [{ name: '/volume1/data' }], once: 'no' },
  };
  await startWithProject(
    page,
    withConf(projectWith({ 'members/dsm7/conf/resource': '{\n"odd" 1}' }), { resource }),
  );
  await openSection(page, 'Resources');
  await preview(page, 6);
  await button(page, 'Use data').click();
  await page.getByRole('textbox', { name: 'once' }).fill('[1');
  await expect(page.getByText('It is not saved yet.')).toBeVisible();
  await page.getByRole('textbox', { name: 'once' }).fill('[1]');
  await page.getByRole('textbox', { name: 'Settings of video-driver' }).fill('{"a": true}');
  await button(panel(page, 'Shared folder'), 'DSM 6 and 7').click();
  await page.getByRole('menuitem', { name: 'Both, each with its own settings' }).click();
  await control(panel(page, 'Shared folder, DSM 7'), 'Folder name').fill('seven');
  const six = {
    'video-driver': { a: true },
    'data-share': { shares: [{ name: 'data' }], once: [1] },
  };
  expect(await generatedJson(page, 'conf/resource')).toEqual(six);

  const kept = panel(page, 'Your own conf/resource');
  await expect(kept).toContainText('Line 2: a colon is expected.');
  await expect(button(kept, 'Take into the form')).toBeDisabled();
  await kept.getByRole('textbox').fill('{"odd": 1}');
  await button(kept, 'Take into the form').click();
  await expect(panel(page, 'odd, DSM 7')).toBeVisible();
  expect(await generatedJson(page, 'conf/resource')).toEqual(six);
  await preview(page, 7);
  expect(await generatedJson(page, 'conf/resource')).toEqual({ odd: 1 });
});
