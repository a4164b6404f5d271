import { parseDsmVersion } from '../../dsm/versions';
import { EXCHANGE, UNPACKED, UPGRADE_FOLDER, VOLUME, type Nas } from './nas';
import type { Package } from './package';
import { platformOf } from './setup';

export const MESSAGE_FILE = `${EXCHANGE}/message`;

/** What Package Center is doing. At boot and shutdown it says nothing. */
type Status = 'INSTALL' | 'UPGRADE' | 'UNINSTALL' | 'START' | 'STOP' | '';

export interface Occasion {
  readonly status: Status;
  /** During an upgrade, both versions. */
  readonly upgrade?: { readonly from: string; readonly to: string };
  /** By the names of the scripts that receive them. */
  readonly answers?: ReadonlyMap<string, Readonly<Record<string, string>>>;
}

export function environmentFor(
  nas: Nas,
  pack: Package,
  script: string,
  occasion: Occasion,
): Record<string, string> {
  const { status, upgrade, answers } = occasion;
  const folders = nas.foldersOf(pack);
  const { major, minor, build } = parseDsmVersion(nas.setup.dsmVersion);
  const isUnpacked = status === 'INSTALL' || status === 'UPGRADE';
  const variables = {
    SYNOPKG_PKGNAME: pack.name,
    SYNOPKG_PKGVER: upgrade?.to ?? pack.version,
    SYNOPKG_OLD_PKGVER: nas.dsm === 7 || script === 'preupgrade' ? upgrade?.from : undefined,
    SYNOPKG_PKG_STATUS: status,
    SYNOPKG_PKGDEST: folders.target,
    SYNOPKG_PKGDEST_VOL: folders.target.startsWith(VOLUME) ? VOLUME : '',
    SYNOPKG_PKGVAR: folders.var,
    SYNOPKG_PKGTMP: folders.tmp,
    SYNOPKG_PKGHOME: folders.home,
    SYNOPKG_PKGPORT: pack.plan.info.get('adminport'),
    SYNOPKG_PKGINST_TEMP_DIR: isUnpacked ? `${UNPACKED}/package` : undefined,
    SYNOPKG_TEMP_SPKFILE: isUnpacked ? `/var/services/upload/${pack.plan.fileName}` : undefined,
    SYNOPKG_TEMP_UPGRADE_FOLDER: upgrade && UPGRADE_FOLDER,
    SYNOPKG_TEMP_LOGFILE: MESSAGE_FILE,
    SYNOPKG_PKG_PROGRESS_PATH: `${EXCHANGE}/progress`,
    SYNOPKG_USERNAME: status && 'admin',
    SYNOPKG_DSM_LANGUAGE: nas.setup.language,
    SYNOPKG_DSM_VERSION_MAJOR: String(major),
    SYNOPKG_DSM_VERSION_MINOR: String(minor),
    SYNOPKG_DSM_VERSION_BUILD: String(build),
    SYNOPKG_DSM_ARCH: platformOf(nas.setup.model)?.name,
  };
  const set = Object.entries(variables).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return { ...answers?.get(script), ...Object.fromEntries(set) };
}
