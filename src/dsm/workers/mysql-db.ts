import { ADVANCED, choice, flag, group, REQUIRED, setting, text, TEXT } from '../shapes/shapes';
import { databaseNameFor, HOST, ON_UNINSTALL, PASSWORD } from './databases';
import type { Worker } from './worker';

// prettier-ignore
export const mysqlDb: Worker = {
  id: 'mysql-db',
  title: 'MariaDB 5 database',
  topic: 'Databases',
  summary: 'Creates a database and its user in the older MariaDB package.',
  caution: 'Nothing is created or deleted during an upgrade.',
  only: 6,
  provider: { name: 'MariaDB', since: '5.5.47-0062' },
  timings: [{ acquire: 'PREINST', release: 'PREUNINST' }],
  shape: group(
    setting('info', 'Database', group(
      setting('db-name', 'Database name', TEXT, REQUIRED),
      setting('conf', 'File that holds the name', TEXT, { ...ADVANCED, help: 'Read only when there is no name above.' }),
      setting('key', 'Key in that file', TEXT, ADVANCED),
    ), REQUIRED),
    setting('root-pw', 'Password of root', PASSWORD, REQUIRED),
    setting('create-db', 'Create the database', group(
      setting('char-set', 'Character set', text({ fallback: 'utf8' })),
      setting('collate', 'Collation', text({ fallback: 'utf8_unicode_ci' })),
      setting('db-collision', 'If it exists', choice({ skip: 'Keep it', error: 'Fail', drop: 'Delete it first' }), { initial: 'skip' }),
    )),
    setting('grant-user', 'Create a user', group(
      setting('user-name', 'User name', TEXT, { help: 'The package ID, if empty.' }),
      setting('host', 'Connects from', HOST),
      setting('user-pw', 'User password', PASSWORD),
      setting('rand-pw', 'Make up a password', flag(false), { initial: true, help: 'Unless one is given. Scripts get it as SYNOPKG_DB_USER_RAND_PW.' }),
    )),
    ...ON_UNINSTALL,
  ),
  starter: ({ id }) => ({ info: { 'db-name': databaseNameFor(id) }, 'create-db': { 'db-collision': 'skip' } }),
};
