import { group } from '../shapes/shapes';
import type { Worker } from './worker';

export const UNITS_FOLDER = 'conf/systemd';
/** The worker takes only units whose names start like this. */
export const USER_UNIT_PREFIX = 'pkguser-';

export const systemdUserUnit: Worker = {
  id: 'systemd-user-unit',
  title: 'systemd units',
  topic: 'System',
  summary: 'Installs systemd units that run as the package user.',
  caution: 'Your scripts start and stop a unit with synosystemctl.',
  only: 7,
  since: '7.0-40761',
  timings: [{ acquire: 'POSTINST', release: 'POSTUNINST' }],
  shape: group(),
};
