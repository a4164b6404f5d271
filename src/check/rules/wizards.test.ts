import { wizardOf } from '../../testing/checks';
import { describeRules } from '../../testing/describe-rules';

const asking = (...fields) => ({ wizard: wizardOf(...fields) });
const named = (name, content, more) => ({
  ...more,
  members: { [`WIZARD_UIFILES/${name}`]: content },
});
const VUE = { custom_render_fn: 'x', custom_render_name: 'a' };
const WRITES_STEPS = '#!/bin/sh\necho [] >"$SYNOPKG_TEMP_LOGFILE"\n';

// prettier-ignore
describeRules({
  'wizard-syntax': {
    fails: [[{ wizard: '[{\n  "step_title": "A "b" c"\n}]' }, 'error', 'line 2, column 21'], [{ wizard: {} }, 'error', 'line 1'], [{ wizard: '[{"items": []},]' }, 'warning', 'strict']],
    passes: [{ wizard: '[{"step_title": "Two\nlines", "items": []}]' }, { wizard: [] }],
  },
  'wizard-duplicate-key': {
    fails: [[asking({ key: 'a' }, { key: 'a' }), 'error', '"a"']],
    passes: [named('upgrade_uifile', wizardOf({ key: 'a' }), asking({ key: 'a' }, {}, {}))],
  },
  'wizard-regex': {
    fails: [[asking({ key: 'a', validator: { regex: { expr: '/[a-/' } } }), 'error', '/[a-/']],
    passes: [asking({ key: 'a', validator: { regex: { expr: '/^[^/]+$/' } } })],
  },
  'wizard-key': { fails: [[asking({ key: 'my-port' }), 'warning', 'my-port'], [asking({ key: 'PATH' }), 'warning', 'PATH']], passes: [asking({ key: 'port_2' })] },
  'wizard-field': {
    fails: [[{ wizard: [{ items: [{ type: 'text', subitems: [{ key: 'a' }] }] }] }, 'warning', '"text"']],
    passes: [{ wizard: [{ items: [{ desc: 'A paragraph' }] }] }],
  },
  'wizard-spelling': {
    fails: [[asking({ key: 'a', defaultVaule: 'b' }), 'warning', 'defaultVaule'], [{ wizard: [{ activeate: '{}', items: [] }] }, 'note', 'activate_v2']],
    passes: [{ dsm: 6, wizard: [{ activeate: '{}', items: [] }] }],
  },
  'wizard-file': {
    fails: [[named('install_uifile.json', []), 'warning', 'install_uifile.json'], [named('install_uifile_fre', []), 'warning', 'other languages'], [named('install_uifile.sh', WRITES_STEPS, { wizard: [] }), 'warning', 'Both']],
    passes: [named('install_uifile_fre', [], { wizard: [] })],
  },
  'wizard-translation': {
    fails: [[named('install_uifile_ger', wizardOf({ key: 'b' }), asking({ key: 'a' })), 'warning', 'lacks "a", and adds "b"']],
    passes: [named('install_uifile_ger', wizardOf({ key: 'a', desc: 'Name' }), asking({ key: 'a' }))],
  },
  'wizard-script': { fails: [[named('install_uifile.sh', '#!/bin/sh\necho []\n'), 'warning', 'SYNOPKG_TEMP_LOGFILE']], passes: [named('install_uifile.sh', WRITES_STEPS)] },
  'wizard-vue': {
    fails: [[{ wizard: [VUE] }, 'warning', '7.2.2'], [{ wizard: [VUE, { items: [] }] }, 'warning', 'classic']],
    passes: [{ wizard: [VUE], info: { os_min_ver: '7.2-72806' } }],
  },
});
