import { describe, expect, it } from 'vitest';
import { findingsFor, wizardOf } from '../../testing/checks';
import { describeRules } from '../../testing/describe-rules';
import { lacks, run } from '../../testing/tools';

const script = (name) => (body, more) => ({
  ...more,
  members: { [`scripts/${name}`]: `#!/bin/sh\n${body}\n`, ...more?.members },
});
const [postinst, postuninst, control] = ['postinst', 'postuninst', 'start-stop-status'].map(script);
const dispatch = (arms, functions = '') =>
  control(`${functions}\ncase "$1" in\n  start) exit 0 ;;\n  ${arms}\nesac`);
const ASKED = { wizard: wizardOf({ key: 'password' }) };
const AS_ROOT = { dsm: 6, privilege: { defaults: { 'run-as': 'root' } } };
const UNINSTALL_WIZARD = {
  members: {
    'WIZARD_UIFILES/uninstall_uifile': [
      { items: [{ type: 'multiselect', subitems: [{ key: 'erase' }] }] },
    ],
  },
};
const SOURCES_SETTINGS = {
  ...ASKED,
  members: { 'scripts/start-stop-status': '#!/bin/sh\n. "${SYNOPKG_PKGVAR}/env"\n' },
};
const WITH_STRINGS = {
  info: { dsmuidir: 'ui' },
  payload: {
    'ui/texts/enu/strings': '[note]\ndone="Done"\n',
    'ui/config': { '.url': { a: { preloadTexts: ['note:done'] } } },
  },
};

// prettier-ignore
describeRules({
  'script-syntax': {
    fails: [[postinst('if true; then\n  echo'), 'error', "'fi'"], [postinst('echo "a'), 'error', 'echo "a'], [{ members: { 'WIZARD_UIFILES/install_uifile.sh': '#!/bin/bash\nx=$(fi)\n' } }, 'error', 'install_uifile.sh']],
    passes: [postinst("cat <<'EOF'\nif (\nEOF\ncase a in (a) ;; esac"), { members: { 'scripts/postinst': '#!/usr/bin/env python3\nprint(1)\n', 'scripts/notes': "don't" } }],
  },
  'script-interpreter': {
    fails: [[{ members: { 'scripts/postinst': 'exit 0\n' } }, 'warning', '"exit 0"'], [{ members: { 'scripts/postinst': '#!/usr/local/bin/bash\n' } }, 'warning', '/usr/local/bin/bash']],
    passes: [{ members: { 'scripts/postinst': '#! /bin/sh -e\n', 'scripts/preinst': '#!/usr/bin/env bash\n' } }],
  },
  'script-bashism': {
    fails: [
      ['[[ -f a ]]'], ['a=(1 2)', '(1 2)'], ['cat <<<a', '<<<a'], ['diff <(a) b', '<(a)'], ['echo ${a/b/c}', '${a/b/c}'], ['echo ${a:1:2}', '${a:1:2}'],
      ['function f { :; }', 'function f'], ['source a', 'source'], ['[ a == b ]', '=='], ['a &>b', '&>b'], ['(( a++ ))'], ['a+=b'], ['echo {a,b}', '{a,b}'], ['x="$(echo $BASH_SOURCE)"', '$BASH_SOURCE'],
    ].map(([line, part = line]) => [postinst(line), 'warning', part]),
    passes: [postinst('f() { local a="${1:-x}" b=${2%.*}; echo $((a == 1)) "[[ ${#a} ]]" {}; } # source a'), { members: { 'scripts/postinst': '#!/bin/bash\n[[ -f a ]]\n' } }],
  },
  'script-unquoted-answer': {
    fails: [[postinst('echo $password', ASKED), 'warning', '$password'], [postinst('[ ${wizard_x} = true ]'), 'warning', '${wizard_x}'], [postinst('echo "$(ls $password)"', ASKED), 'warning', '$password']],
    passes: [postinst(`a=$password; export b=$password; echo "$password" '$password' \${#password} $other; case $password in a) ;; esac`, ASKED)],
  },
  'script-answer-as-code': {
    fails: [
      [postinst('f=$SYNOPKG_PKGVAR/env\necho "PASS=\\"$password\\"" >"$f"', SOURCES_SETTINGS), 'warning', '$SYNOPKG_PKGVAR/env'],
      [postinst('cat >"$SYNOPKG_PKGVAR/env" <<EOF\nPASS=$password\nEOF', SOURCES_SETTINGS), 'warning', '$password'],
      [postinst('eval "a=$password"', ASKED), 'warning', 'eval'],
      [postinst('sed -i "s/@pw@/$password/" a', ASKED), 'warning', 'sed'],
    ],
    passes: [postinst('printf %s "$password" >"$SYNOPKG_PKGVAR/password"; sh -c \'echo "$1"\' sh "$password"', SOURCES_SETTINGS)],
  },
  'script-answer-unset': {
    fails: [[control('echo "$password"', ASKED), 'warning', 'preinst and postinst'], [postinst('echo "$wizard_prot"', ASKED), 'warning', '$wizard_prot']],
    passes: [postinst('echo "$password" "${wizard_port:-80}"', ASKED), control('. ./saved; echo "$password"', ASKED)],
  },
  'script-variable': {
    fails: [[postinst('mkdir "$SYNOPKG_PKGVAR/a"', { dsm: 6 }), 'warning', '$SYNOPKG_PKGVAR is not set on DSM 6'], [postinst('cd "$SYNOPKG_PKGDIR"'), 'warning', 'SYNOPKG_PKGDIR']],
    passes: [
      postinst('mkdir "$SYNOPKG_PKGVAR/a"'),
      ...['cd "${SYNOPKG_PKGVAR:-/a}"', '[ -n "$SYNOPKG_PKGVAR" ] && cd "$SYNOPKG_PKGVAR"', 'if [ "$SYNOPKG_DSM_VERSION_MAJOR" -ge 7 ]; then cd "$SYNOPKG_PKGHOME"; fi'].map((body) => postinst(body, { dsm: 6 })),
    ],
  },
  'script-status': {
    fails: [
      [dispatch('status) pidof demo && exit 0; exit 1 ;;'), 'warning', '"exit 1"'],
      [dispatch('status) check ;;', 'check() { [ -f a ] || exit 1; }'), 'warning', '"exit 1"'],
      [dispatch('status) pidof demo; exit $? ;;'), 'warning', 'pidof demo'],
      [dispatch('*) exit 1 ;;'), 'warning', '"exit 1"'],
    ],
    passes: [dispatch('status) exit 0 ;;'), dispatch('status) [ -f pid ] && exit 1; exit "$STOPPED" ;;', 'STOPPED=3'), dispatch('status) check; exit $? ;;', 'check() { pidof a || return 3; }')],
  },
  'script-prestart': {
    fails: [[dispatch('*) exit 1 ;;'), 'warning', 'prestart and prestop'], [dispatch('*) usage ;;', 'usage() { exit 2; }'), 'warning', '"exit 2"']],
    passes: [dispatch('prestart|prestop) ;;\n  *) exit 1 ;;'), dispatch('*) exit 0 ;;'), { ...dispatch('*) exit 1 ;;'), info: { precheckstartstop: 'no' } }],
  },
  'script-root-path': {
    fails: [
      [control('PID_FILE=/var/run/demo.pid\necho $! >"${PID_FILE}"'), 'warning', '/var/run/demo.pid'],
      [control('demo --log=/var/log/demo.log'), 'warning', '"/var/log/demo.log"'],
      [postinst('ln -s "$SYNOPKG_PKGDEST/a" /usr/local/bin/a', { dsm: 6 }), 'warning', '/usr/local/bin/a'],
    ],
    passes: [control('echo $! >/var/run/demo.pid', AS_ROOT), postinst('cp /etc/VERSION "$SYNOPKG_PKGVAR" 2>/dev/null\n[ "$(id -u)" = 0 ] && touch /etc/a')],
  },
  'script-root-command': { fails: [[postinst('/usr/syno/sbin/synouser --add a'), 'warning', 'synouser']], passes: [postinst('insmod a.ko', AS_ROOT), postinst('mount | grep a')] },
  'script-upgrade-deletes': {
    fails: [
      [postuninst('rm -rf "$SYNOPKG_PKGVAR"/*'), 'warning', '$SYNOPKG_PKGVAR/*'],
      [postuninst('D=/volume1/demo\nwipe() { rm -r "$D"; }\nwipe'), 'warning', '/volume1/demo'],
      [postuninst('echo "$SYNOPKG_PKG_STATUS"\nmysql -e "DROP DATABASE demo"'), 'warning', 'DROP DATABASE'],
      [postuninst('. "$(dirname "$0")/installer"', { members: { 'scripts/installer': 'postuninst() { rm -rf /volume1/demo; }\n' } }), 'warning', 'installer'],
    ],
    passes: [
      postuninst('if [ "$SYNOPKG_PKG_STATUS" = UNINSTALL ]; then rm -rf /volume1/demo; fi'),
      postuninst('[ "$SYNOPKG_PKG_STATUS" = UPGRADE ] && exit 0\nrm -rf /volume1/demo'),
      postuninst('wipe() { rm -rf /volume1/demo; }\ncase $SYNOPKG_PKG_STATUS in UNINSTALL) wipe ;; esac'),
      postuninst('[ "$erase" = true ] && rm -rf /volume1/demo', UNINSTALL_WIZARD),
      postuninst('rm -f /usr/local/bin/demo "$SYNOPKG_PKGVAR/demo.pid"; rm -rf "$SYNOPKG_PKGDEST/cache" /tmp/demo'),
    ],
  },
  'script-missing-program': {
    fails: [[control('nohup "$SYNOPKG_PKGDEST/bin/demo" &'), 'warning', 'bin/demo']],
    passes: [control('"$SYNOPKG_PKGDEST/bin/demo" &', { payload: { 'bin/demo': '#!/bin/sh\n' } })],
  },
  'script-timing': {
    fails: [
      [script('preinst')('"$SYNOPKG_PKGDEST/bin/demo" --check'), 'warning', 'bin/demo'],
      [postinst('mkdir /var/packages/demo/shares/data/in'), 'warning', 'shares/data"'],
      [postinst('cp "$SYNOPKG_TEMP_UPGRADE_FOLDER/a" .'), 'warning', 'outlive'],
    ],
    passes: [postinst('"$SYNOPKG_PKGDEST/bin/demo"\n[ "$SYNOPKG_PKG_STATUS" = UPGRADE ] && cp "$SYNOPKG_TEMP_UPGRADE_FOLDER/a" .')],
  },
  'script-notification': {
    fails: [[postinst('synodsmnotify @administrators Demo "It is done"'), 'warning', 'It is done'], [postinst('synodsmnotify -c a admin demo:note:done demo:note:gone', WITH_STRINGS), 'warning', 'note:gone']],
    passes: [postinst('synodsmnotify @administrators Demo "It is done"', { dsm: 6 }), postinst('synodsmnotify -c a admin demo:note:done demo:note:done', WITH_STRINGS)],
  },
  'script-network': {
    fails: [[postinst('curl -O https://example.com/a'), 'warning', 'example.com'], [postinst('env/bin/pip install a'), 'warning', 'pip install']],
    passes: [postinst('curl http://127.0.0.1:8080/; pip install --no-index a'), control('wget https://example.com/a')],
  },
  'script-leftovers': {
    fails: [[postinst('cp a /etc/demo.conf', AS_ROOT), 'warning', '/etc/demo.conf']],
    passes: [postinst('cp a /etc/demo.conf', { ...AS_ROOT, members: { 'scripts/postuninst': '#!/bin/sh\nrm -f /etc/demo.conf\n' } })],
  },
});

describe.skipIf(lacks('bash'))('against bash -n', () => {
  const LINES = [
    'f() {',
    '  case "$1" in',
    '    a | b) echo "$(date)" ;;',
    '  esac',
    '}',
    'for a in 1 2; do',
    '  if f "$a"; then',
    '    cat <<EOF',
    "it's $a",
    'EOF',
    '  fi',
    'done',
  ];

  it.each(LINES.map((line, index) => [line, index]))(
    'agrees on a script that lacks %s',
    async (_line, index) => {
      const given = postinst(LINES.toSpliced(index, 1).join('\n'));
      const { status } = run('bash', ['-n'], { input: given.members['scripts/postinst'] });
      expect((await findingsFor(given)).some(({ rule }) => rule === 'script-syntax')).toBe(
        status !== 0,
      );
    },
  );
});

it('marks the very characters at fault', async () => {
  expect(await findingsFor(postinst('# é😀\necho a $password', ASKED))).toMatchObject([
    { path: 'scripts/postinst', line: 3, column: 8, length: 9 },
  ]);
});

it('ends on a script that is nested thousands deep', async () => {
  const findings = await findingsFor(postinst(`${'echo $('.repeat(5000)}${')'.repeat(5000)}`));
  expect(findings.every(({ rule }) => rule === 'script-syntax')).toBe(true);
});
