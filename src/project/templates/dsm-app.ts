import { helpPageHtml } from '../../dsm/desktop/help';
import { BASE_LANGUAGE } from '../../dsm/desktop/ui-strings';
import { helpPagePath, uiFolder, WINDOW_IF_POSSIBLE } from '../desktop/desktop';
import { displayNameOf, withDocument } from '../project';
import { samplePage } from './page';
import { withPayloadIn, withSamples } from './payload';
import type { Template } from './template';

const CGI = `#!/bin/sh
# DSM lets anyone reach this folder, signed in or not, so every CGI must check for itself.

reply() {
  printf 'Status: %s\\r\\nContent-Type: text/plain; charset=utf-8\\r\\nCache-Control: no-store\\r\\n\\r\\n%s\\n' "$1" "$2"
  exit 0
}

user=$(/usr/syno/synoman/webman/modules/authenticate.cgi </dev/null 2>/dev/null)
[ -n "$user" ] || reply '401 Unauthorized' 'Sign in to DSM first.'

# Being signed in is not being an administrator. Numbers, as a group's name may hold spaces.
administrators=$(grep '^administrators:' /etc/group | cut -d : -f 3)
id -G "$user" | tr ' ' '\\n' | grep -qx "\${administrators:-none}" ||
  reply '403 Forbidden' 'This app is for administrators.'

# Your own work goes here.
reply '200 OK' "Hello, $user. This is $(uname -n)."
`;

const SCRIPT = `// DSM's guard against forged requests wants this token beside the session's cookie.
async function sessionToken() {
  try {
    const response = await fetch('/webman/login.cgi?enable_syno_token=yes');
    return (await response.json()).SynoToken || '';
  } catch {
    return '';
  }
}

async function greet() {
  const token = await sessionToken();
  const response = await fetch(\`api.cgi?SynoToken=\${encodeURIComponent(token)}\`);
  return response.text();
}

const show = (text) => (document.getElementById('message').textContent = text);
greet().then(show, () => show('The NAS did not answer.'));
`;

export const dsmApp: Template = {
  id: 'dsm-app',
  title: 'DSM app',
  summary: 'A main-menu page with help, behind the DSM login.',
  apply(blank) {
    const [ui, title] = [uiFolder(), displayNameOf(blank.document)];
    const project = withSamples(withPayloadIn(blank, ui), {
      [`${ui}/index.html`]: samplePage(
        title,
        '<p id="message">Asking the NAS…</p>\n    <script src="greeting.js"></script>',
      ),
      [`${ui}/greeting.js`]: SCRIPT,
      [`${ui}/api.cgi`]: CGI,
      [helpPagePath({}, 'index.html')]: helpPageHtml(
        title,
        '<p>Say here what your app is for.</p>',
      ),
      [helpPagePath({}, 'first-steps.html')]: helpPageHtml(
        'First steps',
        '<p>Open the app from the main menu.</p>',
      ),
    });
    return withDocument(project, (document) => {
      document.info.ctl_stop = 'no';
      document.desktop = {
        entries: [{ type: WINDOW_IF_POSSIBLE, title: 'app:title', desc: 'app:desc' }],
        strings: {
          'app:title': { [BASE_LANGUAGE]: title },
          'app:desc': { [BASE_LANGUAGE]: `Open ${title}` },
          'help:first_steps': { [BASE_LANGUAGE]: 'First steps' },
        },
        help: {
          title: 'app:title',
          file: 'index.html',
          pages: [{ title: 'help:first_steps', file: 'first-steps.html' }],
        },
      };
    });
  },
};
