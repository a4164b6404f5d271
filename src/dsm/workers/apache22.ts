import { FILE, group, list, REQUIRED, setting } from '../shapes/shapes';
import { WHILE_ENABLED, type Worker } from './worker';

// prettier-ignore
export const apache22: Worker = {
  id: 'apache22',
  title: 'Apache 2.2 site',
  topic: 'Web',
  summary: "Adds your site configuration to Web Station's Apache 2.2.",
  provider: { name: 'WebStation', since: '1.0-0049' },
  timings: [WHILE_ENABLED],
  shape: group(
    setting('sites-enabled', 'Sites', list('site', group(
      setting('relpath', 'Site file', { ...FILE, suffix: '.conf' }, REQUIRED),
    )), { ...REQUIRED, help: 'Copied to /usr/local/etc/httpd/sites-enabled.' }),
  ),
  starter: () => ({ 'sites-enabled': [{}] }),
};
