import { ICON_SIZES } from '../../dsm/members';
import { describeRules } from '../../testing/describe-rules';

const ENTRY = { type: 'url', title: 'Demo', icon: 'icon_{0}.png', url: '3rdparty/demo/index.html' };

function desktop(settings = {}, files = {}, { info, ...more } = {}) {
  const icons = ICON_SIZES.map((size) => [`icon_${size}.png`, 'png']);
  const config = { '.url': { 'com.example.Demo': { ...ENTRY, ...settings } } };
  const inside = Object.entries({
    ...Object.fromEntries(icons),
    'index.html': '',
    config,
    ...files,
  });
  const payload = Object.fromEntries(inside.map(([name, content]) => [`ui/${name}`, content]));
  return { ...more, payload, info: { dsmuidir: 'ui', ...info } };
}

const ENGLISH = { 'texts/enu/strings': '[app]\ntitle="Demo"\nhelp="Help"\n' };
const HELP = {
  'helptoc.conf': {
    app: 'a',
    title: 'app:help',
    content: 'a.html',
    toc: [{ title: 'app:more', content: 'b.html' }],
  },
  'help/enu/a.html': '',
};

// prettier-ignore
describeRules({
  'menu-syntax': {
    fails: [[desktop({}, { config: '{".url": {"a": {"desc": "A "good" app"}}}' }), 'error', 'line 1'], [desktop({}, { 'index.conf': '{"a": 1 "b": 2}' }), 'warning', 'comma']],
    passes: [desktop({ desc: 'A "good" app' })],
  },
  'menu-entry': {
    fails: [[desktop({ url: undefined }), 'warning', '"url"'], [desktop({ type: 'legacy' }), 'warning', 'legacy'], [desktop({ port: 8080 }), 'warning', '8080']],
    passes: [desktop({ type: 'legacy' }, {}, { dsm: 6 }), desktop({ port: '8080', protocol: 'http', allUsers: true })],
  },
  'menu-file': {
    fails: [[desktop({}, { 'icon_24.png': undefined }), 'warning', '24'], [desktop({}, { 'index.html': undefined }), 'warning', 'ui/index.html'], [desktop({}, HELP), 'warning', 'ui/help/enu/b.html']],
    passes: [desktop({ url: '/webman/3rdparty/demo/index.html?a=1' }, { ...HELP, 'help/enu/b.html': '' })],
  },
  'menu-app-id': {
    fails: [[desktop({}, {}, { info: { dsmappname: 'com.example.demo' } }), 'warning', '"com.example.demo"']],
    passes: [desktop({}, {}, { info: { dsmappname: 'com.example.Demo' } }), { info: { dsmappname: 'com.example.Demo' } }],
  },
  'string-undefined': {
    fails: [[desktop({ title: 'app:name' }, ENGLISH), 'warning', 'app:name'], [desktop({}, { ...ENGLISH, ...HELP }), 'warning', 'app:more'], [desktop({}, { 'texts/enu/strings': 'Demo\n' }), 'warning', 'line 1']],
    passes: [desktop({ title: 'app:title', desc: 'Note: a demo' }, ENGLISH)],
  },
  'string-translation': {
    fails: [[desktop({}, { ...ENGLISH, 'texts/fre/strings': '[app]\ntitle="Démo"\n' }), 'warning', 'app:help'], [desktop({}, { 'texts/fre/strings': '' }), 'warning', 'none for "enu"']],
    passes: [desktop({}, { ...ENGLISH, 'texts/fre/strings': ENGLISH['texts/enu/strings'] })],
  },
  'cgi-login': {
    fails: [[desktop({}, { 'api.cgi': '#!/bin/sh\nid\n' }), 'warning', 'ui/api.cgi']],
    passes: [desktop({}, { 'api.cgi': '#!/bin/sh\nuser=$(/usr/syno/synoman/webman/modules/authenticate.cgi)\n' })],
  },
});
