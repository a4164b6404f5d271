import { describeRules } from '../../testing/describe-rules';
import { makeElf } from '../../testing/elf';

const on7 = (info) => ({ info });
const on6 = (info) => ({ dsm: 6, info });

// prettier-ignore
describeRules({
  'info-required': {
    fails: [[on7({ maintainer: undefined }), 'error', 'maintainer'], [on6({ package: '' }), 'error', 'package'], [on6({ description: ' ' }), 'warning', 'description']],
    passes: [{}],
  },
  'info-quoting': {
    fails: [[on7({ description: 'One\ntwo' }), 'error', '"One\\ntwo"'], [on7({ description: 'Costs $5' }), 'warning', '$5'], [on7({ 'run-as': 'root' }), 'warning', 'run-as']],
    passes: [on7({ description: "Crème brûlée's <best>" })],
  },
  'package-id': {
    fails: [[on7({ package: 'my/tool' }), 'error', 'my/tool'], [on7({ package: 'my tool' }), 'warning', 'my tool']],
    passes: [on7({ package: 'Node.js_v22' })],
  },
  'package-version': {
    fails: [
      ...['2.7.0-2.3', '1.0-dev', 'v1.2', '1_2-3', '1.2.3.4.5.6.7-1'].map((version) => [on7({ version }), 'error', version]),
      [on6({ version: '1.0-dev' }), 'warning', '1.0-dev'],
      [on7({ version: '1.2' }), 'warning', 'no build number'],
      [on7({ version: '1.2-2147483648' }), 'warning', '2147483648'],
    ],
    passes: [on7({ version: '1.2.3.4.5-0001' })],
  },
  'dsm-version': {
    fails: [[on7({ os_min_ver: '6.1-15047' }), 'error', '6.1-15047'], [on6({ os_min_ver: '7.0-40000' }), 'error', '7.0-40000'], [on7({ os_min_ver: '7.0' }), 'error', '"7.0"'], [on7({ firmware: 'None' }), 'warning', 'None']],
    passes: [on6({ os_min_ver: '6.0.1-7445' }), on7({ os_max_ver: '' })],
  },
  'arch-name': {
    fails: [[on7({ arch: 'Geminilake' }), 'warning', 'Geminilake'], [on7({ arch: 'x64' }), 'warning', 'x64'], [on7({ model: 'DS918+' }), 'warning', 'DS918+']],
    passes: [on7({ arch: 'x86_64 icelaked', model: 'synology_apollolake_918+' })],
  },
  'package-list': {
    fails: [[on7({ install_dep_packages: 'WebStation=>3' }), 'error', 'WebStation=>3'], [on7({ install_dep_packages: 'Perl, Git' }), 'warning', 'Perl, Git']],
    passes: [on7({ install_dep_packages: 'WebStation>=3.0.0-0323:PHP7.4' })],
  },
  'service-name': {
    fails: [[on7({ start_dep_services: 'ssh' }), 'warning', '"ssh"']],
    passes: [on6({ start_dep_services: 'ssh' }), on7({ startstop_restart_services: 'nginx' }), on7({ start_dep_services: 'WebStation' })],
  },
  'info-value': {
    fails: [[on7({ adminport: '80a' }), 'error', '80a'], [on7({ beta: 'true' }), 'warning', 'true'], [on7({ helpurl: 'example.com' }), 'warning', 'example.com']],
    passes: [on7({ adminport: '8080', beta: 'yes', helpurl: 'https://example.com' })],
  },
  'dsm-minimum': {
    fails: [
      [on7({ os_min_ver: undefined }), 'error', 'os_min_ver'],
      [on7({ os_min_ver: undefined, firmware: '6.1-15047' }), 'error', '6.1-15047'],
      [on7({ os_min_ver: undefined, firmware: '7.0-40000' }), 'warning', '7.0-40000'],
      [on6({ os_min_ver: '6.0-7321' }), 'warning', '6.0-7321'],
    ],
    passes: [on6({ os_min_ver: undefined, firmware: '6.0-7321' }), {}],
  },
  'dsm-range': {
    fails: [[on7({ os_min_ver: '7.2-63134', os_max_ver: '7.1-42661' }), 'error', '7.1-42661']],
    passes: [on7({ os_max_ver: '7.0-40000' }), on6({ os_max_ver: '7.0-40000' })],
  },
  'arch-missing': { fails: [[on7({ arch: undefined }), 'error', 'arch']], passes: [on6({ arch: undefined })] },
  'arch-coverage': {
    fails: [[on7({ arch: 'apollolake braswell' }), 'warning', 'DS925+'], [on7({ arch: 'armv7' }), 'warning', 'armada38x']],
    passes: [on7({ arch: 'x86_64 armv8' }), on7({ arch: 'rtd1296 rtd1619b', exclude_arch: 'armada37xx' }), { cpu: 'apollolake', payload: { 'a.ko': makeElf({ vermagic: '4.4.180+' }) } }],
  },
  'no-model': {
    fails: [[on7({ arch: 'i686', os_min_ver: '7.2-63134' }), 'warning', 'i686'], [on7({ exclude_arch: 'x86_64' }), 'warning', 'x86_64']],
    passes: [on7({ arch: 'i686' }), on7({ os_min_ver: '7.4-90080' })],
  },
  'info-too-new': {
    fails: [[on6({ support_move: 'yes' }), 'warning', '6.2-22306'], [on7({ dsmuidir: 'One:a Two:b' }), 'warning', '7.0-40731']],
    passes: [on7({ support_move: 'yes' }), on6({ os_min_ver: '6.0-7321', ctl_stop: 'yes' })],
  },
  'info-deprecated': { fails: [[on7({ startable: 'no' }), 'warning', 'startable']], passes: [on6({ startable: 'no' })] },
  'info-unknown-key': {
    fails: [[on7({ start_stop_restart_services: 'nginx' }), 'warning', '"startstop_restart_services"'], [on7({ singleApp: 'yes' }), 'note', 'singleApp']],
    passes: [on7({ description_ger: 'Ein Test' })],
  },
  'info-conflict': {
    fails: [[on7({ report_url: 'https://example.com' }), 'warning', 'beta'], [on7({ auto_upgrade_from: '0.9' }), 'warning', 'silent_upgrade'], [on7({ model: 'synology_rtd1296_218' }), 'warning', 'rtd1296']],
    passes: [on7({ report_url: 'https://example.com', beta: 'yes' })],
  },
  'system-partition': {
    fails: [[on7({ install_type: 'system', extractsize: '500000' }), 'warning', '512 MB']],
    passes: [on7({ install_type: 'system', extractsize: '500' }), on7({ extractsize: '500000' })],
  },
});
