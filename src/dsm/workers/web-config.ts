import { MAX_PORT } from '../conf/ports';
import { choice, FILE, group, list, REQUIRED, setting, TEXT } from '../shapes/shapes';
import { WHILE_RUNNING, type Worker } from './worker';

const RESERVATION = { since: '7.1-42446', advanced: true } as const;

// prettier-ignore
const FRAGMENTS = list('fragment', group(
  setting('type', 'Goes into', choice({
    dsm: "DSM's server (5000, 5001)",
    www: 'The web server (80, 443)',
    server: 'A server block of its own',
    http: 'The http block',
    'x-accel': 'X-Accel locations',
    main: 'Outside the http block',
  }), { initial: 'www' }),
  setting('relpath', 'nginx file', FILE),
  setting('ports', 'Reserved ports', list('port', group(
    setting('port', 'Port', { kind: 'integer', min: 1, max: MAX_PORT }, REQUIRED),
    setting('protocol', 'Protocol', choice({ tcp: 'TCP', udp: 'UDP', both: 'Both' }), { initial: 'tcp' }),
    setting('schema', 'Scheme', choice({ http: 'http', https: 'https' }), { initial: 'http' }),
  )), RESERVATION),
  setting('alias', 'Reserved paths', list('path', TEXT), { ...RESERVATION, help: 'On ports 80 and 443.' }),
));

// prettier-ignore
export const webConfig: Worker = {
  id: 'web-config',
  title: 'nginx configuration',
  topic: 'Web',
  summary: "Adds your own fragments to DSM's nginx, and reserves ports and paths.",
  caution: 'It does not reload nginx: list nginx.service among the services to reload. DSM may keep this worker from third parties.',
  only: 7,
  since: '7.2-63134',
  timings: [{ acquire: 'POSTINST', release: 'PREUNINST' }, WHILE_RUNNING],
  shape: group(
    setting('nginx-static-config', 'Fragments', group(
      setting('enable', 'While the package runs', FRAGMENTS),
      setting('disable', 'While it is stopped', FRAGMENTS, { help: 'A fragment in both lists stays until the uninstall.' }),
    ), REQUIRED),
  ),
  starter: () => ({ 'nginx-static-config': { enable: [{ type: 'www' }] } }),
};
