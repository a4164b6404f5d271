import { DELETE_DATA_KEY, deleteDataField, passwordFields } from '../../dsm/wizard/ready-fields';
import type { Item } from '../../dsm/wizard/steps';
import { databaseNameFor } from '../../dsm/workers/databases';
import { withNeededPackage } from '../conf/relations';
import { withWorker } from '../conf/workers';
import { displayNameOf, withDocument, type Project } from '../project';
import { samplePage } from './page';
import { packageIdIn, withPayloadIn, withSamples, withScript } from './payload';
import type { Template } from './template';
import { SITE_FOLDER, withWebsite } from './website';

const PHP_8_2 = 11;
const [ROOT_PASSWORD, PASSWORD, CREATE] = [
  'wizard_db_root_password',
  'wizard_db_password',
  'wizard_db_create',
];
const PASSWORD_FILE = 'db-password.php';
const SAVED_PASSWORD = `"/var/packages/$SYNOPKG_PKGNAME/etc/${PASSWORD_FILE}"`;

const POSTINST = `#!/bin/sh
# Saves the database password in etc, which upgrades keep. As Base64, no password can become PHP code.

[ -n "\${${PASSWORD}:-}" ] || exit 0
saved=${SAVED_PASSWORD}
encoded=$(printf '%s' "$${PASSWORD}" | base64)
: >"$saved" && chmod 600 "$saved" || exit 1
printf "<?php return base64_decode('%s');\\n" "$encoded" >"$saved"
`;

const POSTUNINST = `#!/bin/sh
# DSM drops the database if the wizard was told to. Its password goes with it.

if [ "$SYNOPKG_PKG_STATUS" = UNINSTALL ] && [ "\${${DELETE_DATA_KEY}:-}" = true ]; then
  rm -f ${SAVED_PASSWORD}
fi
`;

const COPY_PASSWORD = ` || return 1
  # Here PHP runs as http, and opens nothing outside the web share.
  saved=${SAVED_PASSWORD}
  [ -f "$saved" ] || return 0
  cp "$saved" "$site/" && chown http "$site/${PASSWORD_FILE}"`;

const connector = (database: string) => `<?php
// The connection to the database that DSM made for this package.
function database()
{
    // DSM 6 keeps the password beside this file, and DSM 7 in the package's etc folder.
    $saved = __DIR__ . '/${PASSWORD_FILE}';
    if (!is_file($saved)) {
        $saved = '/var/packages/' . basename(__DIR__) . '/etc/${PASSWORD_FILE}';
    }
    return new PDO(
        'mysql:unix_socket=/run/mysqld/mysqld10.sock;dbname=${database};charset=utf8mb4',
        '${database}',
        is_file($saved) ? require $saved : '',
        [PDO::ATTR_ERRMODE => PDO::ERRMODE_EXCEPTION]
    );
}
`;

const COUNT_VISITS = `<?php
// A sample. Replace this file with your own application.
require __DIR__ . '/database.php';

try {
    $database = database();
    $database->exec('CREATE TABLE IF NOT EXISTS visits (seen TIMESTAMP DEFAULT CURRENT_TIMESTAMP)');
    $database->exec('INSERT INTO visits () VALUES ()');
    $message = 'Visits so far: ' . $database->query('SELECT COUNT(*) FROM visits')->fetchColumn();
} catch (PDOException $error) {
    error_log($error->getMessage());
    http_response_code(500);
    $message = 'The database cannot be reached. On DSM 6, turn on pdo_mysql in Web Station.';
}
?>
`;

function withWizards(project: Project): Project {
  const rootPassword = (desc: string): Item => ({
    type: 'password',
    desc,
    subitems: [{ key: ROOT_PASSWORD, desc: 'MariaDB root password' }],
  });
  // The worker's steps run on upgrades too, where nobody is asked for a password.
  const create = (defaultValue: boolean): Item => ({
    type: 'multiselect',
    subitems: [{ key: CREATE, desc: 'Create the database', defaultValue, hidden: true }],
  });
  const page = (step_title: string, ...items: Item[]) => ({
    steps: [{ step_title, invalid_next_disabled: true, items }],
  });
  const help =
    'Choose one for this application. MariaDB asks for 10 characters, with upper and lower case, a digit and a symbol.';
  return withDocument(project, (document) => {
    document.wizards = {
      install: page(
        'Database',
        rootPassword('It is used once, to create the database, and is not saved.'),
        passwordFields({ key: PASSWORD, label: 'Database password', help }),
        create(true),
      ),
      upgrade: page('Database', { desc: 'Your database stays as it is.' }, create(false)),
      uninstall: page(
        'Database',
        deleteDataField({ label: 'Delete the database. This cannot be undone.' }),
        rootPassword('It is needed only to delete the database.'),
      ),
    };
  });
}

export const phpApp: Template = {
  id: 'php-app',
  title: 'PHP application',
  summary: 'A PHP site on Web Station, with its own MariaDB database.',
  apply(blank) {
    const [id, title] = [packageIdIn(blank), displayNameOf(blank.document)];
    const database = databaseNameFor(id);
    let project = withSamples(withPayloadIn(blank, SITE_FOLDER), {
      [`${SITE_FOLDER}/index.php`]:
        COUNT_VISITS + samplePage(title, '<p><?= htmlspecialchars($message) ?></p>'),
      [`${SITE_FOLDER}/database.php`]: connector(database),
    });
    project = withDocument(project, ({ targets }) => {
      // Older releases may lack these versions of PHP.
      targets.dsm6.info.os_min_ver = '6.2-25556';
      targets.dsm7.info.os_min_ver = '7.2-63134';
    });
    const php = {
      profile_name: id,
      profile_desc: `PHP for ${title}`,
      backend: PHP_8_2,
      user: id,
      group: 'http',
      extensions: ['pdo_mysql'],
    };
    project = withWebsite(project, {
      service: { type: 'nginx_php', php },
      afterCopy: COPY_PASSWORD,
      rootScripts: ['postinst', 'postuninst'],
    });
    project = withNeededPackage(project, 'PHP7.4', [6]);
    const step = { flag: `{{${CREATE}}}`, 'db-name': database };
    project = withWorker(project, 'mariadb10-db', {
      'admin-account-m10': 'root',
      'admin-pw-m10': `{{${ROOT_PASSWORD}}}`,
      'create-db': { ...step, 'db-collision': 'skip' },
      'grant-user': {
        ...step,
        'user-name': database,
        host: 'localhost',
        'user-pw': `{{${PASSWORD}}}`,
      },
      'drop-db-uninst': `{{${DELETE_DATA_KEY}}}`,
      'drop-user-uninst': `{{${DELETE_DATA_KEY}}}`,
    });
    return withScript(
      withScript(withWizards(project), 'postinst', POSTINST),
      'postuninst',
      POSTUNINST,
    );
  },
};
