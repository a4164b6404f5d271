import { asObject, objectsIn } from '../json-object';
import { MAX_PORT } from '../conf/ports';
import { FILE_MODE } from '../conf/privilege';
import { ADVANCED, choice, FILE, flag, FOLDER_PATH, group, list, REQUIRED } from '../shapes/shapes';
import { installedPath, numberedChoice, setting, text, TEXT } from '../shapes/shapes';
import type { ListShape, PathShape, Shape } from '../shapes/shapes';
import { WHILE_ENABLED, type Worker } from './worker';

const APACHE = numberedChoice({ 1: 'Apache 2.2', 2: 'Apache 2.4' });
// prettier-ignore
const PHP = numberedChoice({
  3: 'PHP 5.6', 4: 'PHP 7.0', 5: 'PHP 7.1', 6: 'PHP 7.2', 7: 'PHP 7.3', 8: 'PHP 7.4',
  9: 'PHP 8.0', 10: 'PHP 8.1', 11: 'PHP 8.2', 12: 'PHP 8.3', 13: 'PHP 8.4',
});
// prettier-ignore
const EXTENSIONS = [
  'apcu', 'bcmath', 'bz2', 'curl', 'exif', 'ftp', 'gd', 'gettext', 'gmp', 'iconv', 'imagick', 'imap',
  'intl', 'ldap', 'memcached', 'mysqli', 'openssl', 'pdo_mysql', 'pdo_pgsql', 'pdo_sqlite', 'pgsql',
  'phar', 'posix', 'redis', 'sodium', 'sqlite3', 'zip', 'zlib',
];

const SECONDS: Shape = { kind: 'integer', min: 1, fallback: 60 };
const PORT: ListShape = {
  ...list('port', { kind: 'integer', min: 1, max: MAX_PORT }),
  single: true,
};
const TEMPLATE: PathShape = { ...FILE, installed: true };
const SERVICE_ID = text({ names: 'webService' });
const USER = text({ names: 'user' });
const GROUP = text({ names: 'group' });

const forType = (...is: string[]) => ({ when: { key: 'type', is } });
const WITH_FILES = forType('static', 'nginx_php', 'apache_php');
const WITH_PROXY = forType('reverse_proxy');
const TIMEOUT = {
  ...ADVANCED,
  ...forType('nginx_php', 'apache_php', 'reverse_proxy'),
  help: 'In seconds.',
};

// prettier-ignore
const PHP_PROFILE = group(
  setting('profile_name', 'Profile name', TEXT, REQUIRED),
  setting('profile_desc', 'Profile description', TEXT, REQUIRED),
  setting('backend', 'PHP version', PHP, { ...REQUIRED, initial: 11 }),
  setting('user', 'Runs as', USER, { providerSince: '3.0.0-0256', help: 'The owner of the web folder.' }),
  setting('group', 'Runs in group', GROUP, { providerSince: '3.0.0-0256', initial: 'http' }),
  setting('open_basedir', 'Folders that PHP may open', TEXT, { help: 'Separated by colons.' }),
  setting('extensions', 'Extensions', list('extension', text({ suggestions: EXTENSIONS }))),
  setting('php_settings', 'php.ini values', { kind: 'map' }),
);

// prettier-ignore
const SERVICE = group(
  setting('service', 'Service ID', TEXT, REQUIRED),
  setting('display_name', 'Name in Web Station', TEXT, REQUIRED),
  setting('type', 'Kind', choice({ static: 'Static files', nginx_php: 'PHP with nginx', apache_php: 'PHP with Apache', reverse_proxy: 'Reverse proxy' }), { ...REQUIRED, initial: 'static' }),
  setting('root', 'Document root', TEXT, { ...REQUIRED, ...WITH_FILES, help: 'A web folder from below, or an absolute path.' }),
  setting('backend', 'Apache version', APACHE, { ...REQUIRED, ...forType('apache_php'), initial: 2 }),
  setting('proxy_target', 'Forward to', text({ example: 'http://127.0.0.1:8080' }), { ...REQUIRED, ...WITH_PROXY, help: 'An http, https or unix address.' }),
  setting('php', 'PHP profile', PHP_PROFILE, { ...REQUIRED, ...forType('nginx_php', 'apache_php') }),
  setting('proxy_headers', 'Headers to send', list('header', group(
    setting('name', 'Header', TEXT, REQUIRED),
    setting('value', 'Value', TEXT, REQUIRED),
  )), WITH_PROXY),
  setting('icon', 'Icon', { ...FILE, sized: true }, { ...ADVANCED, help: 'A PNG; write {0} for its size.' }),
  setting('display_name_i18n', 'Key of a translated name', TEXT, ADVANCED),
  setting('connect_timeout', 'Time to connect', SECONDS, TIMEOUT),
  setting('read_timeout', 'Time to read', SECONDS, TIMEOUT),
  setting('send_timeout', 'Time to send', SECONDS, TIMEOUT),
  setting('proxy_http_version', 'HTTP version', numberedChoice({ 0: '1.0', 1: '1.1' }, 1), { ...ADVANCED, ...WITH_PROXY }),
  setting('index', 'Index files', list('file name', text({ suggestions: ['index.html', 'index.htm', 'index.php'] })), { ...ADVANCED, ...WITH_FILES }),
  setting('support_alias', 'May be served under a path', flag(true), ADVANCED),
  setting('support_server', 'May be served on its own port', flag(true), ADVANCED),
  setting('intercept_errors', "Use Web Station's error pages", flag(true), { ...ADVANCED, ...forType('apache_php'), providerSince: '3.0.0-0284' }),
  setting('proxy_intercept_errors', "Use Web Station's error pages", flag(false), { ...ADVANCED, ...WITH_PROXY, providerSince: '3.0.0-0284' }),
  setting('custom_rule', 'Server rule templates', group(
    setting('global_rule', 'For any kind', TEMPLATE),
    setting('fastcgi_rule', 'For PHP with nginx', TEMPLATE),
    setting('apache_rule', 'For PHP with Apache', TEMPLATE),
    setting('proxy_rule', 'For a reverse proxy', TEMPLATE),
  ), { ...ADVANCED, help: 'Mustache templates.' }),
);

// prettier-ignore
const PORTAL = group(
  setting('service', 'Service', SERVICE_ID, REQUIRED),
  setting('name', 'Portal name', TEXT, REQUIRED),
  setting('type', 'Reached by', choice({ alias: 'A path on ports 80 and 443', server: 'Its own port' }), { ...REQUIRED, initial: 'alias' }),
  setting('alias', 'Path', TEXT, { ...REQUIRED, ...forType('alias') }),
  setting('http_port', 'HTTP port', PORT, forType('server')),
  setting('https_port', 'HTTPS port', PORT, forType('server')),
  setting('display_name', 'Shown as', TEXT, { ...ADVANCED, providerSince: '3.0.0-0302' }),
  setting('app', 'Main-menu entry', text({ names: 'app' }), ADVANCED),
);

// prettier-ignore
const WEB_FOLDER = group(
  setting('source', 'Filled from', { ...FOLDER_PATH, installed: true }, { help: 'Moved there. Leave empty for an empty folder.' }),
  setting('target', 'Web folder', TEXT, { ...REQUIRED, help: 'Under /var/services/web_packages.' }),
  setting('user', 'Owner', USER, REQUIRED),
  setting('group', 'Group', GROUP, { ...REQUIRED, initial: 'http' }),
  setting('mode', 'Mode', FILE_MODE, { ...REQUIRED, initial: '0755' }),
);

// prettier-ignore
const MIGRATION = group(
  setting('root', 'Moved folders', list('moved folder', group(
    setting('old', 'In the web share', TEXT, REQUIRED),
    setting('new', 'In web_packages', TEXT, REQUIRED),
  ))),
  setting('vhost', 'Virtual hosts', list('virtual host', group(
    setting('root', 'Old document root', TEXT, REQUIRED),
    setting('service', 'Service', SERVICE_ID, REQUIRED),
  )), { providerSince: '3.0.0-0222' }),
);

// prettier-ignore
export const webservice: Worker = {
  id: 'webservice',
  title: 'Website',
  topic: 'Web',
  summary: 'Has Web Station serve your static files or PHP app, or forward to your program.',
  caution: 'Web folders are deleted on every upgrade, so keep user data elsewhere.',
  only: 7,
  since: '7.0-40000',
  provider: { name: 'WebStation', since: '3.0.0-0214' },
  timings: [{ acquire: 'PREINST', release: 'PREUNINST' }, WHILE_ENABLED],
  shape: group(
    setting('services', 'Services', list('service', SERVICE), { ...REQUIRED, help: 'What is served.' }),
    setting('portals', 'Portals', list('portal', PORTAL), { help: 'Where visitors find a service.' }),
    setting('pkg_dir_prepare', 'Web folders', list('web folder', WEB_FOLDER), { providerSince: '3.0.0-0256', help: 'Where the served files are put.' }),
    setting('migrate', 'Take over from DSM 6', MIGRATION, ADVANCED),
  ),
  starter: ({ id, title, user }) => ({
    services: [{ service: id, display_name: title, type: 'static', root: id }],
    portals: [{ service: id, name: id, type: 'alias', alias: id }],
    pkg_dir_prepare: [{ source: installedPath(id, 'web'), target: id, mode: '0755', user, group: 'http' }],
  }),
  // Each back end's package is named like its label, without the space.
  alsoNeeds: ({ services }) => objectsIn(services)
    .flatMap(({ type, backend, php }) => [
      ...APACHE.choices.filter(({ value }) => type === 'apache_php' && value === backend),
      ...PHP.choices.filter(({ value }) => value === asObject(php).backend),
    ])
    .map(({ label }) => label.replace(' ', '')),
};
