import { wizardOf } from '../../testing/checks';
import { describeRules } from '../../testing/describe-rules';

const asPackage = (more) => ({ privilege: { defaults: { 'run-as': 'package' }, ...more } });
const ROOT = { privilege: { defaults: { 'run-as': 'root' } } };
const TOOL = { relpath: 'README', user: 'package', group: 'package', permission: '0750' };
const worker = (id, settings, more) => ({ resource: { [id]: settings }, ...more });
const share = (name, more, rw = ['demo']) =>
  worker('data-share', { shares: [{ name, permission: { rw } }] }, more);
const database = (settings, more) =>
  worker('mariadb10-db', { 'admin-pw-m10': '{{pw}}', ...settings }, more);
const creating = (collision) =>
  database({ 'create-db': { flag: true, 'db-name': 'demo', 'db-collision': collision } });
const site = (portal) =>
  worker('webservice', {
    services: [{ service: 'a', display_name: 'A', type: 'static', root: 'a' }],
    portals: [{ name: 'A', ...portal }],
  });
const compose = (more) =>
  worker('docker-project', { projects: [{ name: 'a', path: 'app' }] }, more);
const menu = (port) => ({
  'ui/config': { '.url': { a: { type: 'url', title: 'A', icon: 'a.png', url: '/', port } } },
});
const ports = (list, { info, payload } = {}) =>
  worker(
    'port-config',
    { 'protocol-file': 'a.sc' },
    {
      info,
      payload: { 'a.sc': `[demo]\ntitle="Demo"\ndesc="Demo"\ndst.ports="${list}"\n`, ...payload },
    },
  );
const deps = (text, info) => ({ info, members: { 'conf/PKG_DEPS': text } });
const UNIT = { members: { 'conf/systemd/pkguser-demo.service': '[Unit]\n' } };

// prettier-ignore
describeRules({
  'conf-syntax': {
    fails: [[{ resource: '{\n"a": 1\n"b": 2}' }, 'error', 'line 3, column 1'], [{ privilege: '' }, 'error', 'empty'], [{ resource: '{"video-driver": {},}' }, 'warning', 'strict']],
    passes: [{ resource: {} }],
  },
  'privilege-missing': {
    fails: [[{ members: { 'conf/privilege': undefined } }, 'error', 'conf/privilege'], [{ privilege: { username: 'a' } }, 'error', 'defaults']],
    passes: [{ dsm: 6, members: { 'conf/privilege': undefined } }],
  },
  'privilege-root': {
    fails: [[ROOT, 'error', '"root"'], [asPackage({ 'ctrl-script': [{ action: 'postuninst', 'run-as': 'root' }] }), 'error', 'postuninst'], [asPackage({ tool: [{ ...TOOL, user: 'root' }] }), 'error', 'README']],
    passes: [{ ...ROOT, dsm: 6 }, asPackage({ tool: [TOOL], 'join-groupname': 'http' })],
  },
  'privilege-section': {
    fails: [[asPackage({ tool: [{ ...TOOL, capabilities: 'cap_net_raw' }] }), 'error', 'capabilities'], [asPackage({ 'ctrl-script': [{ action: 'start', 'run-as': 'package' }] }), 'warning', 'ctrl-script']],
    passes: [{ ...asPackage({ 'ctrl-script': [] }), dsm: 6 }],
  },
  'privilege-value': {
    fails: [[asPackage({ tool: [{ ...TOOL, permission: '750' }] }), 'warning', '"750"'], [{ ...asPackage({ tool: [{ ...TOOL, capabilities: 'cap_chown' }] }), dsm: 6 }, 'warning', 'cap_chown']],
    passes: [asPackage({ tool: [TOOL] })],
  },
  'account-name': { fails: [[{ info: { package: 'mysql' } }, 'warning', '"mysql"']], passes: [{ ...asPackage({ username: 'sc-mysql' }), info: { package: 'mysql' } }] },
  'worker-unknown': { fails: [[worker('data-shares', {}), 'warning', 'data-shares']], passes: [worker('video-driver', {})] },
  'worker-too-new': {
    fails: [[compose(), 'warning', '7.2-69057'], [compose({ dsm: 6 }), 'warning', 'DSM 6'], [worker('certificate-config', {}), 'warning', 'certificate-config']],
    passes: [compose({ info: { os_min_ver: '7.2-69057' } })],
  },
  'worker-setting': {
    fails: [
      [worker('data-share', []), 'warning', '[]'],
      [site({ service: 'b', type: 'alias', alias: 'a' }), 'warning', '"b"'],
      [site({ service: 'a', type: 'server' }), 'warning', 'http_port'],
      [worker('mariadb10-db', { 'create-db': { flag: true, 'db-name': 'a' } }), 'warning', 'admin-pw-m10'],
      [worker('web-config', { 'nginx-static-config': { enable: [{ type: 'www' }] } }), 'warning', 'nginx.service'],
    ],
    passes: [site({ service: 'a', type: 'server', http_port: [8080] }), database({ 'create-db': { flag: '{{create}}', 'db-name': 'a' } })],
  },
  'share-name': { fails: [[share('/volume1/data'), 'error', '/volume1/data'], [share('a*b'), 'error', 'a*b']], passes: [share('My data$'), share('{{share}}')] },
  'worker-user': { fails: [[share('a', {}, ['sc-demo']), 'warning', 'sc-demo']], passes: [share('a', asPackage({ username: 'sc-demo' }), ['sc-demo', 'http'])] },
  'worker-password': { fails: [[database({ 'admin-pw-m10': 'secret' }), 'warning', 'admin-pw-m10']], passes: [database({})] },
  'database-replaced': { fails: [[creating('replace'), 'warning', '"demo"']], passes: [creating('skip')] },
  'systemd-unit': {
    fails: [[UNIT, 'warning', 'systemd-user-unit'], [{ members: { 'conf/systemd/demo.service': '' } }, 'warning', 'pkguser-demo.service']],
    passes: [worker('systemd-user-unit', {}, UNIT)],
  },
  'port-file': {
    fails: [[ports('8000-8010'), 'error', '8000-8010'], [ports('70000/tcp'), 'error', '70000'], [ports('1', { payload: { 'a.sc': 'title="A"\n' } }), 'warning', 'line 1']],
    passes: [ports('8100,8200:8210/tcp')],
  },
  'port-reserved': {
    fails: [[{ info: { adminport: '5000' } }, 'warning', '5000 is used by DSM'], [ports('6680:6699'), 'warning', '6690'], [site({ service: 'a', type: 'server', http_port: [5001] }), 'warning', '5001']],
    passes: [{ info: { adminport: '8080' } }, { info: { adminport: '80', install_dep_packages: 'WebStation' } }, { info: { dsmuidir: 'ui' }, payload: menu('80') }],
  },
  'port-privileged': {
    fails: [[{ info: { adminport: '80' } }, 'warning', 'port 80'], [{ ...ports('667/tcp'), dsm: 6 }, 'warning', '667']],
    passes: [{ ...ROOT, dsm: 6, info: { adminport: '80' } }, { info: { adminport: '1024' } }],
  },
  'port-mismatch': {
    fails: [[ports('8081/tcp', { info: { adminport: '8080' } }), 'warning', '8081/tcp, but adminport has 8080'], [{ info: { adminport: '8080', dsmuidir: 'ui' }, payload: menu('8082') }, 'warning', '8082']],
    passes: [ports('8000:8100/tcp', { info: { adminport: '8080', dsmuidir: 'ui' }, payload: menu('8080') })],
  },
  'port-unregistered': { fails: [[{ info: { adminport: '8080' } }, 'warning', '8080']], passes: [ports('8080', { info: { adminport: '8080' } })] },
  'worker-provider': {
    fails: [[database({}), 'warning', 'MariaDB10'], [database({}, deps('[Perl]\n', { install_dep_packages: 'MariaDB10' })), 'warning', 'MariaDB10']],
    passes: [database({}, { info: { install_dep_packages: 'MariaDB10>=10' } }), database({}, deps('[MariaDB10]\n'))],
  },
  'package-as-service': {
    fails: [[{ info: { install_dep_services: 'pgsql WebStation' } }, 'warning', '"WebStation"'], [{ dsm: 6, info: { start_dep_services: 'apache-web' } }, 'warning', 'apache-web']],
    passes: [{ info: { install_dep_services: 'pgsql' } }],
  },
  'dependency-file': {
    fails: [[deps('[Perl]\npkg_min=5\n'), 'warning', 'pkg_min'], [deps('[Perl]\npkg_min_ver=6\npkg_max_ver=5\n'), 'warning', 'never'], [deps('[Perl]\n', { install_dep_packages: 'Git' }), 'warning', '"Git"'], [deps('Perl\n'), 'warning', 'Perl'], [deps('[Perl]\ndsm_max_ver=7.1-42661\n'), 'note', 'os_max_ver']],
    passes: [deps('[Perl]\ndsm_min_ver=6.0\nos_min_ver=6.0\npkg_min_ver=5.24\n', { install_dep_packages: 'Perl' })],
  },
  'dependency-conflict': {
    fails: [[{ info: { install_dep_packages: 'demo' } }, 'warning', 'itself'], [{ info: { install_dep_packages: 'Git', install_conflict_packages: 'Git' } }, 'warning', '"Git"'], [{ info: { install_dep_packages: 'Git>=3:Git<2' } }, 'warning', '>=3 and <2']],
    passes: [{ info: { install_dep_packages: 'erlang>=26.0:erlang<26.3', install_conflict_packages: 'erlang=26.1' } }],
  },
  'path-missing': {
    fails: [
      [worker('port-config', { 'protocol-file': 'etc/a.sc' }), 'error', 'etc/a.sc'],
      [{ info: { dsmuidir: 'app' } }, 'error', '"app"'],
      [{ info: { dsmuidir: 'README' } }, 'error', 'README'],
      [{ info: { dsmuidir: 'One:ui/a Two:ui/b' }, payload: { 'ui/a/x': '' } }, 'error', 'ui/b'],
      [compose({ payload: { 'app/Dockerfile': '' } }), 'error', 'compose.yaml'],
      [worker('usr-local-linker', { bin: ['bin/a'] }), 'warning', 'bin/a'],
      [asPackage({ tool: [{ ...TOOL, relpath: 'bin/b' }] }), 'warning', 'bin/b'],
    ],
    passes: [worker('usr-local-linker', { bin: ['./README', 'env/bin/a'] }, { info: { dsmuidir: '/ui/' }, payload: { 'ui/a': '', env: { type: 'link', target: '/opt' } } }), compose({ payload: { 'app/compose.yml': '' } })],
  },
  'answer-undefined': {
    fails: [[share('{{folder}}'), 'error', '{{folder}}'], [share('{{SYNOPKG_PKGNAME}}'), 'warning', 'SYNOPKG_PKGNAME'], [share('{{folder}}', { members: { 'WIZARD_UIFILES/install_uifile.sh': '#!/bin/sh\n' } }), 'warning', '{{folder}}']],
    passes: [share('{{folder}}', { wizard: wizardOf({ key: 'folder' }) }), share('{{folder}}', { members: { 'WIZARD_UIFILES/install_uifile.sh': '#!/bin/sh\nKEY=folder\n' } })],
  },
  'answer-default': {
    fails: [
      [share('{{folder}}', { wizard: wizardOf({ key: 'folder', defaultValue: '/volume1/data' }) }), 'error', '/volume1/data'],
      [share('{{folder}}', { wizard: wizardOf({ key: 'folder' }) }), 'warning', 'left empty'],
      [database({}, { wizard: wizardOf({ key: 'pw' }), info: { silent_install: 'yes' } }), 'warning', 'silent'],
    ],
    passes: [share('{{folder}}', { wizard: wizardOf({ key: 'folder', defaultValue: 'data' }) }), database({}, { wizard: wizardOf({ key: 'pw' }) })],
  },
});
