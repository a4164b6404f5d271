import { describe, expect, test } from 'vitest';
import { planWith, rehearse, wizardWith } from '../../testing/rehearsals';

const short = (name) => name.replace('start-stop-status ', '');
const scriptsOf = ({ steps }) =>
  steps.filter(({ kind, name }) => kind === 'script' && !name.endsWith(' status'));
const order = (action) =>
  scriptsOf(action)
    .map(({ name }) => short(name))
    .join(' ');
const REPLACING = { prereplace: '', postreplace: '' };

describe('order and environment', () => {
  test.each([
    [6, 'preinst postinst', 'stop start'],
    [7, 'prereplace preinst postinst postreplace', 'stop prestart start'],
  ])('on DSM %i', async (dsm, install, reboot) => {
    const actions = ['install', 'start', 'reboot', 'upgrade', 'stop', 'start', 'uninstall'];
    const { timeline, failed } = await rehearse(planWith({ dsm, scripts: REPLACING }), { actions });
    expect(timeline.map(order)).toEqual([
      install,
      'prestart start',
      reboot,
      `prestop stop preupgrade preuninst postuninst ${install} postupgrade prestart start`,
      'prestop stop',
      'prestart start',
      'prestop stop preuninst postuninst',
    ]);
    const statuses = (action) => [
      ...new Set(scriptsOf(action).map(({ script }) => script.environment.SYNOPKG_PKG_STATUS)),
    ];
    expect(timeline.flatMap(statuses)).toEqual([
      'INSTALL',
      'START',
      '',
      'UPGRADE',
      'STOP',
      'START',
      'UNINSTALL',
    ]);
    expect(failed).toEqual([]);
  });

  test.each([
    [6, ['2 2.0-1 1.0-1', '1 2.0-1 ', '1 2.0-1 ', '2 2.0-1 ', '2 2.0-1 ', '2 2.0-1 ']],
    [7, ['2', '1', '1', '2', '2', '2'].map((copy) => `${copy} 2.0-1 1.0-1`)],
  ])('an upgrade on DSM %i runs the old and the new scripts', async (dsm, expected) => {
    const versionOf = (copy) => {
      const names = ['preupgrade', 'preuninst', 'postuninst', 'preinst', 'postinst', 'postupgrade'];
      const body = `printf '${copy} %s %s' "$SYNOPKG_PKGVER" "$SYNOPKG_OLD_PKGVER"`;
      return planWith({
        dsm,
        info: { version: `${copy}.0-1` },
        scripts: Object.fromEntries(names.map((name) => [name, body])),
      });
    };
    const { timeline } = await rehearse(versionOf(2), {
      older: versionOf(1),
      actions: ['install', 'upgrade'],
    });
    expect(scriptsOf(timeline[1]).map(({ script }) => script.stdout)).toEqual(expected);
  });

  test('the payload is in place between preinst and postuninst', async () => {
    const look = 'cat "$SYNOPKG_PKGDEST/file" 2>/dev/null || echo absent';
    const scripts = {
      preinst: `${look}; cat "$SYNOPKG_PKGINST_TEMP_DIR/file"`,
      postinst: look,
      preuninst: look,
      postuninst: look,
    };
    const { timeline } = await rehearse(planWith({ scripts, payload: { file: 'here\n' } }), {
      actions: ['install', 'uninstall'],
    });
    expect(timeline.flatMap(scriptsOf).map(({ script }) => script.stdout)).toEqual([
      'absent\nhere\n',
      'here\n',
      'here\n',
      'absent\n',
    ]);
  });

  test('DSM 6 has no data folder, and runs each script as privilege says', async () => {
    const privilege = {
      defaults: { 'run-as': 'package' },
      username: 'sc-demo',
      'ctrl-script': [{ action: 'postinst', 'run-as': 'root' }],
    };
    const body = 'echo "$(id -un) $HOME ${SYNOPKG_PKGVAR-none} $SYNOPKG_DSM_ARCH"';
    const plan = planWith({
      dsm: 6,
      members: { 'conf/privilege': privilege },
      scripts: { preinst: body, postinst: body },
    });
    const { timeline } = await rehearse(plan, { actions: ['install'], setup: { model: 'DS218' } });
    expect(scriptsOf(timeline[0]).map(({ script }) => script.stdout)).toEqual([
      'sc-demo /volume1/@appstore/demo none rtd1296\n',
      'root /root none rtd1296\n',
    ]);
  });
});

describe('wizards', () => {
  const say = 'echo "${name-none}"';
  const scripts = {
    postinst: say,
    postuninst: say,
    'start-stop-status': `[ "$1" != start ] || ${say}`,
  };
  const members = {
    'WIZARD_UIFILES/install_uifile': wizardWith('textfield', { name: 'usual' }),
    'WIZARD_UIFILES/install_uifile_ger': wizardWith('textfield', { name: 'üblich' }),
  };
  const said = ({ steps }) => steps.map(({ script }) => script?.stdout ?? '').join('');

  test.each([
    [{ actions: ['install', 'start', 'uninstall'] }, 'usual\nnone\nnone\n'],
    [{ actions: ['install'], given: { name: 'mine' } }, 'mine\n'],
    [{ actions: ['install'], setup: { language: 'ger' } }, 'üblich\n'],
    [{ actions: ['silent-install'], given: { name: 'mine' } }, 'none\n'],
  ])('answers reach only their scripts: %j', async (options, expected) => {
    expect(said(await rehearse(planWith({ scripts, members }), options))).toBe(expected);
  });

  test('a dynamic wizard sees what the old version stored', async () => {
    const pages = JSON.stringify(
      wizardWith('textfield', { name: '$(cat "$SYNOPKG_PKGVAR/name")' }),
    ).replaceAll('\\"', '');
    const plan = planWith({
      scripts: {
        postinst: '[ -n "$name" ] || echo stored >"$SYNOPKG_PKGVAR/name"',
        postupgrade: say,
      },
      members: {
        'WIZARD_UIFILES/upgrade_uifile.sh': `#!/bin/sh\ncat >"$SYNOPKG_TEMP_LOGFILE" <<EOF\n${pages}\nEOF\n`,
      },
    });
    expect(said(await rehearse(plan, { actions: ['install', 'upgrade'] }))).toBe('stored\n');
  });

  test('an answer that the wizard refuses stops the install', async () => {
    const wizard = wizardWith('textfield', { name: 'long enough' });
    wizard[0].items[0].subitems[0].validator = { minLength: 5 };
    const { state, findings } = await rehearse(
      planWith({ members: { 'WIZARD_UIFILES/install_uifile': wizard } }),
      { given: { name: 'x' } },
    );
    expect([state, findings[0].text]).toEqual([
      'absent',
      expect.stringContaining('minimum length'),
    ]);
  });
});

describe('failure rules', () => {
  const onUpgrade = '[ "$SYNOPKG_PKG_STATUS" != UPGRADE ]';
  const on = (argument) => `case $1 in ${argument}) exit 1 ;; esac`;
  test.each([
    [{ preinst: 'exit 1' }, 'install', 'absent', 'preinst'],
    [{ postinst: 'exit 1' }, 'install', 'broken', 'postinst'],
    [{ 'start-stop-status': on('prestart') }, 'install start', 'stopped', 'prestart'],
    [{ 'start-stop-status': on('start') }, 'install start', 'stopped', 'start'],
    [{ 'start-stop-status': on('prestop') }, 'install start stop', 'running', 'prestop'],
    [{ preupgrade: 'exit 1' }, 'install upgrade', 'stopped', 'preupgrade'],
    [{ preinst: onUpgrade }, 'install upgrade', 'broken', 'preinst'],
    [{ postupgrade: 'exit 1' }, 'install upgrade', 'broken', 'postupgrade'],
    [{ preuninst: 'exit 1' }, 'install uninstall', 'stopped', 'preuninst'],
    [{ postuninst: 'exit 1' }, 'install uninstall', 'absent', 'postuninst'],
    [{ preinst: 'if then' }, 'install', 'absent', 'preinst'],
    [{ preinst: 'f() { f; }; f' }, 'install', 'absent', 'preinst'],
  ])('%j in %s leaves the package %s', async (scripts, actions, expected, last) => {
    const { state, failed, timeline } = await rehearse(planWith({ scripts }), {
      actions: actions.split(' '),
    });
    expect([state, failed.map(({ name }) => short(name))]).toEqual([expected, [last]]);
    expect(short(scriptsOf(timeline.at(-1)).at(-1).name)).toBe(last);
  });

  test('a catch-all exit 1 for prestart is a warning, unless INFO asks for the check', async () => {
    const scripts = {
      'start-stop-status': 'case $1 in start | stop | status) ;; *) exit 1 ;; esac',
    };
    const actions = ['install', 'start'];
    expect(await rehearse(planWith({ scripts }), { actions })).toMatchObject({
      state: 'running',
      failed: [],
    });
    const info = { precheckstartstop: 'yes' };
    expect((await rehearse(planWith({ scripts, info }), { actions })).state).toBe('stopped');
  });

  test.each([
    [{ members: { 'conf/privilege': null } }, /no conf\/privilege/],
    [{ members: { 'conf/privilege': { defaults: { 'run-as': 'root' } } } }, /not as "root"/],
    [{ members: { 'conf/resource': '{"a":' } }, /conf\/resource/],
    [{ members: { 'scripts/preinst': '#!/bin/sh\r\nexit 0\r\n' } }, /exited with 126/],
    [{ info: { os_min_ver: '6.2-25556' } }, /7\.0 or newer/],
    [{ info: { os_max_ver: '7.0-40001' } }, /at most/],
    [{ info: { arch: 'armv8' } }, /not made for the DS920\+/],
    [{ info: { package: '../etc' } }, /cannot be the name/],
    [{ scripts: { 'start-stop-status': null } }, /no start-stop-status/],
  ])('%j does not install', async (recipe, reason) => {
    const setup = { dsmVersion: '7.2-72806', model: 'DS920+' };
    const { state, findings } = await rehearse(planWith(recipe), { setup });
    expect([state, findings[0].text]).toEqual(['absent', expect.stringMatching(reason)]);
  });

  test('a downgrade is refused', async () => {
    const { findings } = await rehearse(planWith(), {
      older: planWith({ info: { version: '1.0.1-1' } }),
    });
    expect(findings[0].text).toMatch(/older than the installed/);
  });
});
