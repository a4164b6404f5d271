import { FILE, group, list, REQUIRED, setting } from '../shapes/shapes';
import { WHILE_ENABLED, type Worker } from './worker';

const files = (noun: string, suffix: string) =>
  list(noun, group(setting('relpath', `${suffix} file`, { ...FILE, suffix }, REQUIRED)));

// prettier-ignore
export const php: Worker = {
  id: 'php',
  title: 'PHP 5.6 settings',
  topic: 'Web',
  summary: 'Adds your php.ini and FPM settings to the PHP 5.6 package.',
  provider: { name: 'PHP5.6', since: '5.6.17-0020' },
  timings: [WHILE_ENABLED],
  shape: group(
    setting('php-ini', 'PHP settings', files('settings file', '.ini'), { help: 'Copied to /usr/local/etc/php56/conf.d.' }),
    setting('fpm-conf', 'FPM pools', files('pool file', '.conf'), { help: 'Copied to /usr/local/etc/php56/fpm.d.' }),
  ),
};
