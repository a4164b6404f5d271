import { ADVANCED, choice, flag, group, REQUIRED, setting, text, TEXT } from '../shapes/shapes';
import type { Setting } from '../shapes/shapes';
import { databaseNameFor, HOST, ON_UNINSTALL, PASSWORD } from './databases';
import type { Worker } from './worker';

const stage = (...fields: Setting[]) =>
  group(setting('flag', 'Do this step', flag(), { initial: true }), ...fields);

const DATABASE = setting('db-name', 'Database name', TEXT, REQUIRED);
const REPLACE = 'Delete it first';

// prettier-ignore
export const mariadb10Db: Worker = {
  id: 'mariadb10-db',
  title: 'MariaDB 10 database',
  topic: 'Databases',
  summary: 'Creates a database and its user in MariaDB 10, or moves one over from MariaDB 5.',
  caution: "The steps run on upgrades too, and each needs the administrator's password.",
  provider: { name: 'MariaDB10', since: '10.0.30-0005' },
  timings: [{ acquire: 'PREINST', release: 'PREUNINST' }, { acquire: 'POSTINST', release: 'POSTUNINST' }],
  shape: group(
    setting('admin-account-m10', 'Administrator', text({ example: 'root' })),
    setting('admin-pw-m10', 'Administrator password', PASSWORD),
    setting('create-db', 'Create the database', stage(
      DATABASE,
      setting('db-collision', 'If it exists', choice({ skip: 'Keep it', error: 'Fail', replace: REPLACE }), { initial: 'skip' }),
    )),
    setting('grant-user', 'Create a user', stage(
      DATABASE,
      setting('user-name', 'User name', TEXT, REQUIRED),
      setting('host', 'Connects from', HOST),
      setting('user-pw', 'User password', PASSWORD),
    )),
    ...ON_UNINSTALL,
    setting('admin-account-m5', 'MariaDB 5 administrator', text({ example: 'root' }), ADVANCED),
    setting('admin-pw-m5', 'MariaDB 5 password', PASSWORD, ADVANCED),
    setting('migrate-db', 'Move a database from MariaDB 5', stage(
      setting('m5-db-name', 'Name in MariaDB 5', TEXT, REQUIRED),
      setting('m10-db-name', 'Name in MariaDB 10', TEXT, REQUIRED),
      setting('db-collision', 'If it exists', choice({ error: 'Fail', replace: REPLACE }), { initial: 'error' }),
    ), ADVANCED),
    setting('drop-db-inst', 'Delete a database on install', stage(
      setting('ver', 'From', choice({ m5: 'MariaDB 5', m10: 'MariaDB 10' }), { ...REQUIRED, initial: 'm5' }),
      DATABASE,
    ), ADVANCED),
  ),
  starter: ({ id }) => ({
    'admin-account-m10': 'root',
    'create-db': { flag: true, 'db-name': databaseNameFor(id), 'db-collision': 'skip' },
  }),
};
