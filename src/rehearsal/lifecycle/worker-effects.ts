import { readAsText } from '../../base/content';
import { InputError } from '../../base/errors';
import type { Json, JsonObject } from '../../base/json';
import { baseName } from '../../base/paths';
import { parseIni } from '../../dsm/conf/ini';
import { asObject, objectsIn } from '../../dsm/json-object';
import { scalarText } from '../../dsm/wizard/fields';
import { shareNameProblem } from '../../dsm/workers/data-share';
import { UNITS_FOLDER, USER_UNIT_PREFIX } from '../../dsm/workers/systemd-user-unit';
import type { Moment } from '../../dsm/workers/worker';
import { WEB_PACKAGES, VOLUME } from './nas';
import type { WorkerCall } from './worker-call';

type Effect = (settings: JsonObject, call: WorkerCall) => void | Promise<void>;

const text = scalarText;
const texts = (list: Json | undefined) => (Array.isArray(list) ? list.map(text) : []);
const isOn = (flag: Json | undefined) => text(flag) === 'true';

function copyEach(call: WorkerCall, entries: Json | undefined, suffix: string, folder: string) {
  for (const relpath of objectsIn(entries).map((entry) => text(entry.relpath))) {
    if (relpath.endsWith(suffix)) call.copy(relpath, folder);
    else call.warn(`DSM ignores ${relpath}, as its name does not end in ${suffix}.`);
  }
}

const linker: Effect = (settings, call) => {
  for (const folder of ['bin', 'lib', 'etc']) {
    for (const relpath of texts(settings[folder])) {
      const [source, link] = [
        `${call.target}/${relpath}`,
        `/usr/local/${folder}/${baseName(relpath)}`,
      ];
      if (!call.find(source)) call.warn(`${relpath} is not in the package, so it is not linked.`);
      else {
        call.hold(link, { type: 'link', target: source });
        call.say(`Links ${link} to ${source}.`);
      }
    }
  }
};

const dataShare: Effect = ({ shares }, call) => {
  const { nas, pack } = call;
  for (const share of objectsIn(shares)) {
    const name = text(share.name);
    const problem = shareNameProblem(name);
    if (problem) throw new InputError(problem.message);
    if (name.startsWith('.'))
      throw new InputError(`The shared folder "${name}" may not start with a dot.`);
    const { rw, ro } = asObject(share.permission);
    const [writers, readers, path] = [texts(rw), texts(ro), `${VOLUME}/${name}`];
    call.say(`${nas.disk.get(path) ? 'Finds' : 'Creates'} the shared folder ${path}.`);
    if (writers[0]) call.say(`Lets ${writers.join(', ')} read and write there.`);
    if (readers[0]) call.say(`Lets ${readers.join(', ')} read there.`);
    for (const user of [...writers, ...readers].filter((each) => !nas.accounts.has(each))) {
      call.warn(
        `No account here is named ${user}, and DSM ignores such a name. The package's user is ${pack.user}.`,
      );
    }
    // The package's group stands in for the access list.
    const mode = writers.includes(pack.user) ? 0o770 : readers.includes(pack.user) ? 0o750 : 0o700;
    nas.disk.addFolder(path, mode, { owner: 'root', group: pack.group });
    nas.shares.add(path);
    if (nas.dsm === 7)
      call.hold(`${nas.foldersOf(pack).links}/shares/${name}`, { type: 'link', target: path });
  }
};

const portConfig: Effect = async (settings, call) => {
  const relpath = text(settings['protocol-file']);
  const content = call.copy(relpath, '/usr/local/etc/services.d');
  const { sections } = parseIni(await readAsText(content, call.nas.reader), relpath);
  for (const { name, title = name, ...rule } of sections) {
    call.say(`Lists ${rule['dst.ports'] ?? 'no port'} in the firewall as "${title}".`);
  }
};

const syslogConfig: Effect = (settings, call) => {
  const patterns = '/usr/local/etc/syslog-ng/patterndb.d';
  const folders = {
    'patterndb-relpath': patterns,
    'logrotate-relpath': '/usr/local/etc/logrotate.d',
  };
  for (const [key, folder] of Object.entries(folders)) {
    if (settings[key]) call.copy(text(settings[key]), folder);
  }
  for (const each of objectsIn(settings.patterninc)) {
    call.copy(text(each['conf-relpath']), `${patterns}/include/${text(each['target-dir'])}`);
  }
};

const webservice: Effect = (settings, call) => {
  if (call.moment !== 'ENABLE') {
    // The source is in the payload, so the folder can be filled only once that is in place.
    for (const { source, target, mode, user, group } of objectsIn(settings.pkg_dir_prepare)) {
      const [path, ownership] = [
        `${WEB_PACKAGES}/${text(target)}`,
        { owner: text(user), group: text(group) },
      ];
      call.hold(path, { type: 'folder', mode: parseInt(text(mode), 8) || 0o755 }, ownership);
      if (source) call.copyTree(text(source), path, ownership);
      call.say(
        `Prepares ${path} for ${ownership.owner}:${ownership.group}${source ? `, from ${text(source)}` : ''}.`,
      );
    }
    return;
  }
  for (const { service, type, root, proxy_target } of objectsIn(settings.services)) {
    call.say(
      `Web Station serves ${text(service)} (${text(type)}) from ${text(root ?? proxy_target)}.`,
    );
  }
  for (const { service, alias, http_port, https_port } of objectsIn(settings.portals)) {
    const where = alias
      ? `/${text(alias)}/`
      : `port ${[...texts(http_port), ...texts(https_port)].join(' and ')}`;
    call.say(`Opens ${text(service)} at ${where}.`);
  }
};

const webConfig: Effect = (settings, call) => {
  const { enable, disable } = asObject(settings['nginx-static-config']);
  for (const { type, relpath } of objectsIn(call.moment === 'STARTUP' ? enable : disable)) {
    if (relpath) call.require(text(relpath));
    const when = call.moment === 'STARTUP' ? 'runs' : 'is stopped';
    call.say(
      `Gives nginx ${text(relpath) || 'its ports'} (${text(type)}) while the package ${when}.`,
    );
  }
};

const NO_DATABASE = 'No database server runs here, so the password and the names are not checked.';

const mariadb: Effect = (settings, call) => {
  if (call.moment !== 'POSTINST') return;
  const stage = (key: string, words: (values: JsonObject) => string) => {
    if (isOn(asObject(settings[key]).flag)) call.say(words(asObject(settings[key])));
  };
  stage('migrate-db', (each) => `Moves the database ${text(each['m5-db-name'])} to MariaDB 10.`);
  stage('create-db', (each) => `Creates the database ${text(each['db-name'])}.`);
  stage(
    'grant-user',
    (each) => `Lets ${text(each['user-name'])} use the database ${text(each['db-name'])}.`,
  );
  stage('drop-db-inst', (each) => `Drops the database ${text(each['db-name'])}.`);
  const creation = asObject(settings['create-db']);
  if (call.isUpgrade && isOn(creation.flag) && creation['db-collision'] === 'replace') {
    call.warn('create-db runs on upgrades too, and "replace" destroys the database that is there.');
  }
  call.doubt(NO_DATABASE);
};

const mysql: Effect = (settings, call) => {
  if (call.isUpgrade) return;
  const name = text(asObject(settings.info)['db-name']);
  if (settings['create-db']) call.say(`Creates the database ${name}.`);
  if (settings['grant-user']) {
    call.say(
      `Lets ${text(asObject(settings['grant-user'])['user-name']) || call.pack.name} use the database ${name}.`,
    );
  }
  call.doubt(NO_DATABASE);
};

function containers(call: WorkerCall, names: string[]): void {
  const isStart = call.moment === 'STARTUP';
  for (const name of names) call.say(`${isStart ? 'Starts' : 'Creates'} ${name}.`);
  if (isStart) call.doubt('No container runs here.');
}

export const WORKER_EFFECTS = new Map<string, Effect>(
  Object.entries<Effect>({
    'usr-local-linker': linker,
    'data-share': dataShare,
    'port-config': portConfig,
    'syslog-config': syslogConfig,
    webservice,
    'web-config': webConfig,
    'mariadb10-db': mariadb,
    'mysql-db': mysql,
    apache22: (settings, call) =>
      copyEach(call, settings['sites-enabled'], '.conf', '/usr/local/etc/httpd/sites-enabled'),
    php(settings, call) {
      copyEach(call, settings['php-ini'], '.ini', '/usr/local/etc/php56/conf.d');
      copyEach(call, settings['fpm-conf'], '.conf', '/usr/local/etc/php56/fpm.d');
    },
    indexdb(settings, call) {
      for (const index of Object.values(settings)) {
        const relpath = text(asObject(index)['conf-relpath']);
        call.require(relpath);
        call.say(`Adds ${relpath} to DSM's search.`);
      }
    },
    sysnotify({ texts_dir }, call) {
      call.require(text(texts_dir));
      call.say(`Loads the notification texts in ${text(texts_dir)}.`);
    },
    'systemd-user-unit'(_settings, call) {
      const { links, home } = call.nas.foldersOf(call.pack);
      const units = call.nas.disk.list(`${links}/${UNITS_FOLDER}`);
      for (const unit of units.filter((name) => name.startsWith(USER_UNIT_PREFIX))) {
        call.copy(`${links}/${UNITS_FOLDER}/${unit}`, `${home}/.config/systemd/user`);
      }
    },
    docker: ({ services }, call) =>
      containers(
        call,
        objectsIn(services).map(
          ({ service, image, tag }) =>
            `the container ${text(service)} from ${text(image)}:${text(tag)}`,
        ),
      ),
    'docker-project'({ projects }, call) {
      for (const { path } of objectsIn(projects)) {
        if (!call.find(`${call.target}/${text(path)}/compose.yml`))
          call.require(`${text(path)}/compose.yaml`);
      }
      containers(
        call,
        objectsIn(projects).map(({ name }) => `the project ${text(name)}`),
      );
    },
  }),
);

/** What a release does beyond taking the worker's files away. */
export function releaseWords(
  id: string,
  settings: JsonObject,
  moment: Moment,
  isUpgrade: boolean,
): string[] {
  if (id === 'data-share') return ['Keeps the shared folder.'];
  if (id.startsWith('docker'))
    return [moment === 'HALT' ? 'Stops the containers.' : 'Removes the containers.'];
  const dropsAt = new Map([
    ['mariadb10-db', 'POSTUNINST'],
    ['mysql-db', 'PREUNINST'],
  ]).get(id);
  if (moment !== dropsAt) return [];
  const fate = (key: string) => (!isUpgrade && isOn(settings[key]) ? 'Drops' : 'Keeps');
  return [`${fate('drop-db-uninst')} the database.`, `${fate('drop-user-uninst')} its user.`];
}
