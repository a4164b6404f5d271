import { BlobStore } from '../base/blob-store';
import { file, sortedEntries } from '../base/entry';
import { checkPlans } from '../check/check-plans';
import { REQUIRED_SCRIPTS } from '../dsm/scripts';
import { DEFAULT_MINIMUM } from '../dsm/versions';
import { encodePng } from '../image/png';

export const blankPng = (size) =>
  encodePng({ width: size, height: size, data: new Uint8Array(size * size * 4) });
const ICONS = Object.fromEntries([64, 72, 256].map((size) => [size, blankPng(size)]));

/** Files by path: text, bytes, JSON or a whole node. What starts like a program is executable. */
export function nodesFor(files) {
  const nodeOf = (value) => {
    if (['file', 'folder', 'link'].includes(value.type)) return value;
    if (value instanceof Uint8Array) return file(value, value[0] === 0x7f ? 0o755 : 0o644);
    if (typeof value !== 'string') return file(JSON.stringify(value, null, 2));
    return file(value, value.includes('#!') ? 0o755 : 0o644);
  };
  const given = Object.entries(files).filter(([, value]) => value !== undefined);
  return new Map(given.map(([path, value]) => [path, nodeOf(value)]));
}

/** A faultless package but for the given values and files; undefined takes one away. */
export function planWith({
  dsm = 7,
  cpu = 'x86_64',
  info,
  members,
  payload,
  resource,
  privilege,
  wizard,
} = {}) {
  const values = {
    ...{ package: 'demo', version: '1.0-1', description: 'A demo', maintainer: 'Demo' },
    ...{ os_min_ver: DEFAULT_MINIMUM[dsm], arch: cpu, ...info },
  };
  const outer = {
    ...Object.fromEntries(
      REQUIRED_SCRIPTS.map((name) => [`scripts/${name}`, '#!/bin/sh\nexit 0\n']),
    ),
    'PACKAGE_ICON.PNG': ICONS[dsm === 7 ? 64 : 72],
    'PACKAGE_ICON_256.PNG': ICONS[256],
    'conf/privilege': privilege ?? { defaults: { 'run-as': 'package' } },
    'conf/resource': resource,
    'WIZARD_UIFILES/install_uifile': wizard,
    ...members,
  };
  return {
    target: { dsm, cpu },
    fileName: 'demo.spk',
    time: 0,
    info: new Map(Object.entries(values).filter(([, value]) => value !== undefined)),
    members: sortedEntries(nodesFor(outer)),
    payload: sortedEntries(nodesFor({ README: 'A demo.\n', ...payload })),
  };
}

export function findingsFor(given) {
  return checkPlans([planWith(given)], { reader: new BlobStore() });
}

export const wizardOf = (...subitems) => [{ items: [{ type: 'textfield', subitems }] }];
