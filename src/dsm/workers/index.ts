import { apache22 } from './apache22';
import { dataShare } from './data-share';
import { docker } from './docker';
import { dockerProject } from './docker-project';
import { indexdb } from './indexdb';
import { mariadb10Db } from './mariadb10-db';
import { mysqlDb } from './mysql-db';
import { php } from './php';
import { portConfig } from './port-config';
import { syslogConfig } from './syslog-config';
import { sysnotify } from './sysnotify';
import { systemdUserUnit } from './systemd-user-unit';
import { usrLocalLinker } from './usr-local-linker';
import { webConfig } from './web-config';
import { webservice } from './webservice';
import type { Worker } from './worker';

/** In the order that they are offered. */
export const WORKERS: readonly Worker[] = [
  dataShare,
  usrLocalLinker,
  portConfig,
  syslogConfig,
  systemdUserUnit,
  sysnotify,
  indexdb,
  webservice,
  webConfig,
  apache22,
  php,
  mariadb10Db,
  mysqlDb,
  dockerProject,
  docker,
];

export function findWorker(id: string): Worker | undefined {
  return WORKERS.find((worker) => worker.id === id);
}
