import { describe, expect, test } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { file } from '../../base/entry';
import { planTargets } from '../../plan/plan-target';
import { targetsOf } from '../../project/targets';
import { TEMPLATES } from '../../project/templates';
import { makeElf } from '../../testing/elf';
import { projectWith } from '../../testing/projects';
import { planWith, rehearse, wizardWith } from '../../testing/rehearsals';

const payload = { 'bin/app': makeElf({ cpu: 'x86_64' }) };
const kinds = ({ findings }) =>
  findings
    .filter(({ severity }) => severity !== 'note')
    .map(({ severity, kind }) => `${severity} ${kind}`);

test.each(TEMPLATES)(
  'the $id template rehearses without a failure or a warning',
  async (template) => {
    const project = template.apply(projectWith());
    const targets = targetsOf(project).filter(
      ({ dsm }, index, all) => all.findIndex((other) => other.dsm === dsm) === index,
    );
    expect(targets).not.toEqual([]);
    for (const plan of await planTargets(project, targets, new BlobStore())) {
      const played = await rehearse(plan);
      expect(played.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
      expect(played.timeline.map(({ state }) => state)).toEqual([
        'stopped',
        'running',
        'running',
        'stopped',
        'absent',
      ]);
    }
  },
);

test('a failing preinst shows its message and leaves nothing', async () => {
  const preinst = 'echo "Needs more memory." >"$SYNOPKG_TEMP_LOGFILE"; exit 1';
  const { failed, timeline, nas } = await rehearse(planWith({ scripts: { preinst }, payload }));
  expect(failed).toMatchObject([{ name: 'preinst', script: { message: 'Needs more memory.' } }]);
  expect(timeline).toHaveLength(1);
  expect([...nas.disk.walk('/')].filter(([path]) => /demo|app$/.test(path))).toEqual([]);
});

describe('data across an upgrade', () => {
  const save = 'cp -a "$SYNOPKG_PKGDEST/var" "$SYNOPKG_TEMP_UPGRADE_FOLDER/"';
  const restore = 'cp -a "$SYNOPKG_TEMP_UPGRADE_FOLDER/var/." "$SYNOPKG_PKGDEST/var/"';
  const postinst = 'mkdir -p "$SYNOPKG_PKGDEST/var"';
  const wipe = 'rm -rf "$SYNOPKG_PKGVAR"/*';

  test.each([
    [7, { postuninst: wipe }, /postuninst removed it/],
    [
      7,
      { postinst: 'mkdir -p "$SYNOPKG_PKGVAR/db"', preuninst: 'rm -r "$SYNOPKG_PKGVAR/db"' },
      /preuninst removed it/,
    ],
    [6, { postinst }, /DSM empties that folder/],
    [6, { postinst, preupgrade: save }, /DSM empties that folder/],
  ])('is lost on DSM %i with %j', async (dsm, scripts, cause) => {
    const { failed, findings } = await rehearse(planWith({ dsm, scripts }));
    expect(failed.map(({ name }) => name)).toEqual(['data']);
    expect(findings[0]).toMatchObject({ kind: 'data-lost', text: expect.stringMatching(cause) });
  });

  test.each([
    [7, { postuninst: `[ "$SYNOPKG_PKG_STATUS" != UNINSTALL ] || ${wipe}` }],
    [7, { postupgrade: 'mv "$SYNOPKG_PKGHOME"/* "$SYNOPKG_PKGHOME/.moved"' }],
    [6, { postinst, preupgrade: save, postupgrade: restore }],
  ])('survives on DSM %i with %j', async (dsm, scripts) => {
    expect(kinds(await rehearse(planWith({ dsm, scripts })))).toEqual([]);
  });

  test('is not known where rsync would have saved it', async () => {
    const played = await rehearse(
      planWith({ dsm: 6, scripts: { postinst, preupgrade: 'rsync -a x y' } }),
    );
    expect([kinds(played), played.failed]).toEqual([['warning data-lost'], []]);
  });

  test('a setting that the upgrade blanks is pointed out', async () => {
    const members = { 'WIZARD_UIFILES/install_uifile': wizardWith('textfield', { port: '81' }) };
    const scripts = { postinst: 'echo "port=$port" >"$SYNOPKG_PKGVAR/conf"' };
    expect(kinds(await rehearse(planWith({ scripts, members })))).toEqual([
      'warning data-rewritten',
    ]);
  });
});

describe('a pid file in /var/run', () => {
  const control = `case $1 in
  start) "$SYNOPKG_PKGDEST/bin/app" &
    echo $! >/var/run/demo.pid; exit 0 ;;
  stop) kill "$(cat /var/run/demo.pid)"; rm -f /var/run/demo.pid ;;
  status) [ -f /var/run/demo.pid ] || exit 3 ;;
esac`;
  const on = (dsm) =>
    rehearse(planWith({ dsm, payload, scripts: { 'start-stop-status': control } }));

  test('fails on DSM 7, though the script exits with 0', async () => {
    expect((await on(7)).findings[0]).toMatchObject({
      kind: 'permission-denied',
      severity: 'error',
      text: expect.stringContaining('demo may not create /var/run/demo.pid'),
      at: { line: 4 },
    });
  });

  test('works for root on DSM 6', async () => expect(kinds(await on(6))).toEqual([]));
});

describe('a password', () => {
  const members = { 'WIZARD_UIFILES/install_uifile': wizardWith('password', { pw: '' }) };
  const load = '[ "$1" != start ] || . "$SYNOPKG_PKGVAR/env"';
  const played = (postinst, control = '') =>
    rehearse(planWith({ members, payload, scripts: { postinst, 'start-stop-status': control } }), {
      actions: ['install'],
    });

  test.each([
    ['"$SYNOPKG_PKGDEST/bin/app" --password $pw', ''],
    ['echo $pw >"$SYNOPKG_PKGVAR/secret"', ''],
    ['[ -z $pw ]; true', ''],
    ['echo "PW=$pw" >"$SYNOPKG_PKGVAR/env"', load],
    [`echo "PW='$pw'" >"$SYNOPKG_PKGVAR/env"`, load],
    ['echo "PW=\\"$pw\\"" >"$SYNOPKG_PKGVAR/env"', load],
    ['echo @PW@ | sed "s/@PW@/$pw/"', ''],
    ['sh -c "echo $pw"', ''],
  ])('is unquoted in %s', async (postinst, control) => {
    expect(kinds(await played(postinst, control))).toEqual(['error unquoted-password']);
  });

  test.each([
    ['"$SYNOPKG_PKGDEST/bin/app" --password "$pw"', ''],
    [`printf 'PW=%q\\n' "$pw" >"$SYNOPKG_PKGVAR/env"`, load],
    ['case $pw in *" "*) echo "No spaces." >"$SYNOPKG_TEMP_LOGFILE"; exit 1 ;; esac', ''],
  ])('is safe in %s', async (postinst, control) => {
    expect(kinds(await played(postinst, control))).toEqual([]);
  });
});

describe('status codes', () => {
  const withStatus = (status) => {
    const control = `pid=$SYNOPKG_PKGVAR/pid
case $1 in
  start) "$SYNOPKG_PKGDEST/bin/app" & echo $! >"$pid" ;;
  stop) kill "$(cat "$pid")"; rm "$pid" ;;
  status) ${status} ;;
esac`;
    return rehearse(planWith({ payload, scripts: { 'start-stop-status': control } }), {
      actions: ['install', 'start', 'stop'],
    });
  };

  test.each([
    ['[ -f "$pid" ] || exit 1', /exits with 1 while the package is stopped/],
    ['exit 0', /exits with 0 while the package is stopped/],
    ['exit 3', /exits with 3 while the package is running/],
  ])('%s is wrong', async (status, text) => {
    expect((await withStatus(status)).findings).toMatchObject([
      { kind: 'wrong-status', severity: 'error', text: expect.stringMatching(text) },
    ]);
  });

  test('what rests on the native program is not known, and the rest passes', async () => {
    const { steps } = await withStatus('[ -f "$pid" ] && kill -0 "$(cat "$pid")" || exit 3');
    const outcomes = steps
      .filter(({ name }) => / (start|stop|status)$/.test(name))
      .map(({ outcome }) => outcome);
    expect(outcomes).toEqual(['passed', 'unknown', 'unknown', 'unknown', 'passed']);
  });
});

describe('a program that is not run', () => {
  const scripts = { preinst: '[ "$(synogetkeyvalue /etc/synoinfo.conf unique)" = wanted ]' };
  const outcome = async (standIns) => {
    const { timeline } = await rehearse(planWith({ scripts }), { standIns, actions: ['install'] });
    return [timeline[0].outcome, timeline[0].state];
  };

  test('never fails or passes a step, whatever it is said to answer', async () => {
    expect(await outcome({})).toEqual(['unknown', 'absent']);
    expect(await outcome({ synogetkeyvalue: { exitCode: 0, output: 'wanted' } })).toEqual([
      'unknown',
      'stopped',
    ]);
  });

  test.each([
    ['"$SYNOPKG_PKGDEST/bin/app" -V >"$SYNOPKG_PKGVAR/v"', 'grep -q 2 "$SYNOPKG_PKGVAR/v"'],
    ['"$SYNOPKG_PKGDEST/bin/app" --init', '[ -f "$SYNOPKG_PKGVAR/db" ]'],
  ])('casts doubt on a later script: %s', async (postinst, preuninst) => {
    const { steps } = await rehearse(planWith({ payload, scripts: { postinst, preuninst } }), {
      actions: ['install', 'uninstall'],
    });
    expect(steps.find(({ name }) => name === 'preuninst')).toMatchObject({
      outcome: 'unknown',
      script: { exitCode: 1 },
    });
  });
});

test('files left after the uninstall are listed', async () => {
  const postinst =
    'mkdir -p /opt/demo/a; ln -sf x /usr/local/bin/demo; : >/tmp/x; : >/var/packages/demo/etc/conf';
  const { findings } = await rehearse(planWith({ dsm: 6, scripts: { postinst } }), {
    actions: ['install', 'uninstall'],
  });
  expect(findings).toMatchObject([
    { kind: 'files-left', severity: 'warning', paths: ['/opt/demo', '/usr/local/bin/demo'] },
    { kind: 'files-left', severity: 'note', paths: ['/usr/syno/etc/packages/demo/conf'] },
  ]);
});

test('a payload is never read unless a script reads it', async () => {
  const huge = file({ blob: 'absent', offset: 0, size: 2 ** 30 });
  const scripts = { postinst: 'cp "$SYNOPKG_PKGDEST/huge" "$SYNOPKG_PKGVAR/"' };
  expect((await rehearse(planWith({ scripts, payload: { huge } }))).failed).toEqual([]);
});
