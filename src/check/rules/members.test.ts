import { utf8 } from '../../base/bytes';
import { file } from '../../base/entry';
import { blankPng } from '../../testing/checks';
import { describeRules } from '../../testing/describe-rules';
import { REQUIRED_SCRIPTS } from '../../dsm/scripts';

const outer = (members, more) => ({ members, ...more });
const link = (target) => ({ type: 'link', target });
const NO_SCRIPTS = Object.fromEntries(
  REQUIRED_SCRIPTS.map((name) => [`scripts/${name}`, undefined]),
);
const portFile = (content) => ({
  resource: { 'port-config': { 'protocol-file': 'a.sc' } },
  payload: { 'a.sc': content },
});

// prettier-ignore
describeRules({
  'script-missing': {
    fails: [
      [outer({ 'scripts/start-stop-status': undefined }), 'error', 'start-stop-status'],
      [outer({ 'scripts/preupgrade': undefined }), 'warning', 'preupgrade'],
      [outer({ ...NO_SCRIPTS, scripts: 'a tar' }), 'error', 'folder'],
    ],
    passes: [{}],
  },
  'script-unused': {
    fails: [[outer({ 'scripts/postinst.sh': '#!/bin/sh\n' }), 'warning', 'postinst.sh'], [outer({ 'scripts/prereplace': '#!/bin/sh\n' }), 'note', 'prereplace']],
    passes: [outer({ 'scripts/postinst.sh': '#!/bin/sh\n', 'scripts/postinst': utf8('#!/bin/sh\n. ./postinst.sh\n') })],
  },
  'script-mode': {
    fails: [[outer({ 'scripts/postinst': file('#!/bin/sh\n') }), 'warning', '0644'], [outer({ 'WIZARD_UIFILES/install_uifile.sh': file('#!/bin/sh\n') }), 'warning', 'install_uifile.sh']],
    passes: [outer({ 'scripts/functions': file('#!/bin/sh\n') })],
  },
  'icon-missing': {
    fails: [[outer({ 'PACKAGE_ICON_256.PNG': undefined }), 'warning', '256'], [outer({ 'PACKAGE_ICON.PNG': undefined, 'package_icon.png': blankPng(64) }), 'warning', 'package_icon.png']],
    passes: [outer({ 'PACKAGE_ICON.PNG': undefined }, { dsm: 6, info: { package_icon: 'iVBORw0KGgo' } })],
  },
  'icon-size': {
    fails: [[outer({ 'PACKAGE_ICON.PNG': blankPng(128) }), 'warning', '128 × 128'], [outer({ 'PACKAGE_ICON.PNG': 'GIF89a' }), 'warning', 'not a PNG']],
    passes: [{}, { dsm: 6 }],
  },
  'license-size': {
    fails: [[outer({ LICENSE: 'x'.repeat(2 ** 20) }), 'error', '1.0 MB'], [outer({ LICENSE: 'x'.repeat(1_000_000) }), 'warning', '1.0 MB']],
    passes: [outer({ LICENSE: 'x'.repeat(999_999) })],
  },
  'stray-file': {
    fails: [[outer({ 'scripts/._postinst': 'x' }), 'error', '._postinst'], [outer({ 'WIZARD_UIFILES/install_uifile~': '[]' }), 'warning', 'install_uifile~'], [{ payload: { 'a/.DS_Store': 'x' } }, 'note', '.DS_Store']],
    passes: [outer({ CHANGELOG: 'x' })],
  },
  'payload-layout': {
    fails: [[{ payload: { README: undefined, 'target/a': 'x' } }, 'warning', '"target"'], [{ payload: { README: undefined } }, 'note', 'no files']],
    passes: [{ payload: { 'target/a': 'x' } }],
  },
  'broken-link': {
    fails: [[{ payload: { 'lib/libx.so': link('libx.so.1') } }, 'warning', 'libx.so.1'], [outer({ 'scripts/preinst': link('postinst') }), 'warning', 'scripts/preinst']],
    passes: [{ payload: { 'lib/a': link('../README'), b: link('/etc/passwd'), c: link('lib'), d: link('c/a') } }],
  },
  'setuid-cleared': {
    fails: [[{ payload: { a: file('x', 0o4755) } }, 'warning', '4755']],
    passes: [{ dsm: 6, payload: { a: file('x', 0o4755) }, privilege: { defaults: { 'run-as': 'package' }, tool: [{ relpath: 'a' }] } }],
  },
  'line-ends': {
    fails: [[outer({ 'scripts/postinst': '#!/bin/sh\r\nexit 0\r\n' }), 'error', '#!/bin/sh'], [outer({ 'scripts/postinst': '#!/bin/sh\nexit 0\r\n' }), 'warning', 'carriage returns']],
    passes: [{ wizard: '[\r\n]\r\n' }],
  },
  'text-encoding': {
    fails: [
      [outer({ 'scripts/postinst': '\ufeff#!/bin/sh\n' }), 'error', 'BOM'],
      [portFile('\ufeff[demo]\n'), 'error', 'a.sc'],
      [outer({ LICENSE: Uint8Array.of(0xa9, 0x20, 0x41) }), 'warning', 'windows-1252'],
      [{ wizard: new Uint8Array(Buffer.from('\ufeff[]', 'utf16le')) }, 'warning', 'utf-16le'],
    ],
    passes: [outer({ LICENSE: '© A' }), portFile('[demo]\n')],
  },
});
