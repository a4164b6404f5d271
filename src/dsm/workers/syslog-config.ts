import { FILE, group, list, REQUIRED, setting, text } from '../shapes/shapes';
import { WHILE_ENABLED, WHILE_RUNNING, type Worker } from './worker';

// prettier-ignore
export const syslogConfig: Worker = {
  id: 'syslog-config',
  title: 'Logging',
  topic: 'System',
  summary: 'Installs your syslog-ng rules, and has your log files rotated.',
  since: '6.0-5911',
  timings: [{ ...WHILE_ENABLED, only: 6 }, { ...WHILE_RUNNING, only: 7 }],
  shape: group(
    setting('patterndb-relpath', 'syslog-ng rules', FILE, { since: '6.0-7145', help: 'Copied to /usr/local/etc/syslog-ng/patterndb.d.' }),
    setting('logrotate-relpath', 'logrotate rules', FILE, { help: 'Copied to /usr/local/etc/logrotate.d.' }),
    setting('patterninc', 'Included rules', list('included file', group(
      setting('target-dir', 'Include folder', text({ suggestions: ['not2msg'] }), { ...REQUIRED, help: 'Under patterndb.d/include.' }),
      setting('conf-relpath', 'File', FILE, REQUIRED),
    )), { since: '6.1-7610' }),
  ),
};
