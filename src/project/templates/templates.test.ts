import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { file } from '../../base/entry';
import { buildPackages } from '../../testing/packages';
import { plannedFiles } from '../../testing/projects';
import { lacks, output, run, scratchFolder, VERIFY_SPK, verifySpk } from '../../testing/tools';
import { TEMPLATES } from '.';
import { withMenuEntry } from '../desktop/edits';
import { blankProject } from '../new-project';
import { askForPort, askForVariable, withService } from '../service/edits';
import { SNIPPETS } from '../snippets';
import { targetsOf } from '../targets';

function fromTemplate(id, paths = []) {
  const files = new Map(paths.map((path) => [`payload/${path}`, file('mine')]));
  const blank = blankProject({ name: 'Tom\'s "<demo>"', now: new Date(0), files });
  return TEMPLATES.find((template) => template.id === id).apply(blank);
}

const packed = (id, dsm) => plannedFiles(fromTemplate(id), { dsm, cpu: 'noarch' });

function scriptsOf(project) {
  const contents = targetsOf(project).flatMap((target) =>
    Object.values(plannedFiles(project, target)),
  );
  return contents.filter((text) => typeof text === 'string' && text.startsWith('#!/bin/sh'));
}

function saved(text, path = join(scratchFolder(), 'script')) {
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

test.skipIf(lacks(VERIFY_SPK)).each(TEMPLATES)(
  '$id builds as it comes, and passes verify-spk',
  async ({ id }) => {
    const project = fromTemplate(id);
    const packages = await buildPackages(project);
    expect(packages).toHaveLength({ 'docker-compose': 1, 'kernel-module': 6 }[id] ?? 2);
    verifySpk(...packages);
  },
);

test.skipIf(lacks('shellcheck'))(
  'ShellCheck finds nothing in any template, service or snippet',
  () => {
    const settings = {
      args: ['$HOME `x`', '$DATA_DIR/a', '{{other}}b'],
      env: { A: '$PACKAGE_DIR' },
      workingFolder: 'share',
    };
    const service = withMenuEntry(
      askForVariable(askForPort(withService(fromTemplate('service'), settings)), 'PASSWORD'),
    );
    const texts = new Set([
      ...[...TEMPLATES.map(({ id }) => fromTemplate(id)), service].flatMap(scriptsOf),
      ...SNIPPETS.map(({ text }) => `#!/bin/sh\n${text(service)}`),
    ]);
    expect(texts.size).toBeGreaterThan(25);
    expect(
      run(
        'shellcheck',
        [...texts].map((text) => saved(text)),
      ),
    ).toMatchObject({ stdout: '', status: 0 });
  },
);

test.each([
  ['static-site', ['all/index.html', 'all/css/a.css'], ['all/web/index.html', 'all/web/css/a.css']],
  ['php-app', ['all/index.php'], ['all/web/index.php']],
  ['docker-compose', ['all/docker-compose.yml'], ['all/project/compose.yaml']],
  ['dsm-app', ['all/ui/index.html'], ['all/ui/index.html']],
  ['kernel-module', ['x86_64/modules/a-geminilake.ko'], ['geminilake/modules/a.ko']],
])("%s puts the author's files in their place", (id, given, placed) => {
  const mine = [...fromTemplate(id, given).files].filter(([, node]) => node.content === 'mine');
  expect(mine.map(([path]) => path.slice('payload/'.length))).toEqual(placed);
});

test('a service needs something to run', () => {
  expect(() => fromTemplate('service', ['all/notes.txt'])).toThrow('nothing to run');
});

test("the compose file gets the service's port", () => {
  expect(packed('docker-compose', 7)['project/.env']).toBe('PORT=8080\n');
});

/** Runs a script with DSM's absolute paths moved into a folder. */
function runUnder(root, text, args = [], env = {}) {
  const moved = text.replace(/\/(var\/services|var\/packages|usr\/syno|etc\/group)/g, `${root}/$1`);
  return run('dash', [saved(moved), ...args], { env: { PATH: process.env.PATH, ...env } });
}

describe.skipIf(lacks('dash'))('the scripts that templates bring', () => {
  test("publish a site on DSM 6 only while it runs, and never over the user's folder", () => {
    const root = scratchFolder();
    const site = join(root, 'var/services/web/demo');
    mkdirSync(join(root, 'web'));
    writeFileSync(join(root, 'web/index.html'), 'hello');
    const script = packed('static-site', 6)['scripts/start-stop-status'];
    const codes = (...actions) =>
      actions.map(
        (action) =>
          runUnder(root, script, [action], { SYNOPKG_PKGNAME: 'demo', SYNOPKG_PKGDEST: root })
            .status,
      );

    expect(codes('status', 'prestart', 'start', 'status')).toEqual([3, 0, 0, 0]);
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe('hello');
    expect(codes('stop', 'status')).toEqual([0, 3]);
    mkdirSync(site);
    writeFileSync(join(site, 'index.html'), 'theirs');
    expect(codes('start', 'stop')).toEqual([1, 0]);
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe('theirs');
  });

  test('save any database password as data', () => {
    const [root, password] = [scratchFolder(), 'a b$c\'d"e`\\?>'];
    const etc = join(root, 'var/packages/demo/etc');
    mkdirSync(etc, { recursive: true });
    const postinst = packed('php-app', 7)['scripts/postinst'];
    runUnder(root, postinst, [], { SYNOPKG_PKGNAME: 'demo', wizard_db_password: password });
    runUnder(root, postinst, [], { SYNOPKG_PKGNAME: 'demo', SYNOPKG_PKG_STATUS: 'UPGRADE' });
    expect(readFileSync(join(etc, 'db-password.php'), 'utf8')).toBe(
      `<?php return base64_decode('${btoa(password)}');\n`,
    );
  });

  test.each([
    ['', '0', '401'],
    ['root', '4321', '403'],
    ['root', '0', '200'],
  ])('answer the user "%s" with administrators in group %s by %s', (user, group, status) => {
    const root = scratchFolder();
    const modules = join(root, 'usr/syno/synoman/webman/modules');
    for (const folder of [modules, join(root, 'etc')]) mkdirSync(folder, { recursive: true });
    saved(`#!/bin/sh\nprintf '${user}'\n`, join(modules, 'authenticate.cgi'));
    writeFileSync(join(root, 'etc/group'), `administrators:x:${group}:\n`);
    expect(runUnder(root, packed('dsm-app', 7)['ui/api.cgi']).stdout).toMatch(`Status: ${status} `);
  });

  test('load kernel modules in order, and unload them in reverse', () => {
    const root = scratchFolder();
    for (const folder of ['bin', 'modules']) mkdirSync(join(root, folder));
    for (const name of ['a-core.ko', 'b.ko']) writeFileSync(join(root, 'modules', name), '');
    const list = saved('', join(root, 'list'));
    saved(
      `#!/bin/sh\nbasename "$1" .ko | tr - _ | sed 's/$/ 1/' | tee -a ${list}\n`,
      join(root, 'bin/insmod'),
    );
    saved('#!/bin/sh\necho "$1"\n', join(root, 'bin/rmmod'));
    const [, text] = Object.entries(packed('kernel-module', 7)).find(([path]) =>
      basename(path).endsWith('-modules'),
    );
    const loader = saved(text.replace('/proc/modules', list), join(root, 'bin/loader'));
    const options = { env: { PATH: `${root}/bin:${process.env.PATH}` } };

    expect(run(loader, ['status'], options).status).toBe(3);
    expect(
      ['load', 'load', 'status', 'unload'].map((action) => output(loader, [action], options)),
    ).toEqual(['a_core 1\nb 1\n', '', '', 'b\na_core\n']);
  });

  test.skipIf(lacks('flock'))('and the snippets speak to each DSM in its way', () => {
    const root = scratchFolder();
    mkdirSync(join(root, 'usr/syno/bin'), { recursive: true });
    saved(`#!/bin/sh\nprintf '%s|' "$@"\n`, join(root, 'usr/syno/bin/synodsmnotify'));
    const project = SNIPPETS.reduce(
      (before, { prepare }) => prepare?.(before) ?? before,
      fromTemplate('dsm-app'),
    );
    const script = SNIPPETS.map(({ text }) => text(project)).join('');
    const env = {
      SYNOPKG_PKGNAME: 'demo',
      SYNOPKG_DSM_LANGUAGE: 'ger',
      SYNOPKG_TEMP_LOGFILE: join(root, 'message'),
      SYNOPKG_PKG_PROGRESS_PATH: join(root, 'progress'),
    };
    const notified = (major) =>
      runUnder(root, script, [], { ...env, SYNOPKG_DSM_VERSION_MAJOR: major }).stdout;

    expect(notified('6')).toBe('@administrators|Tom\'s "<demo>"|The package is ready.|');
    expect(['message', 'progress'].map((name) => readFileSync(join(root, name), 'utf8'))).toEqual([
      'Alles ist bereit.\n',
      '0.5\n',
    ]);
    const [[id, app]] = Object.entries(
      JSON.parse(plannedFiles(project, { dsm: 7, cpu: 'noarch' })['ui/config'])['.url'],
    );
    expect(notified('7')).toBe(
      `-c|${id}|@administrators|${app.preloadTexts.map((key) => `demo:${key}|`).join('')}`,
    );
  });
});
