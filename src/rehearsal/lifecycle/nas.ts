import type { ContentReader } from '../../base/content';
import { file, type Entry } from '../../base/entry';
import { writeInfo } from '../../dsm/info/info';
import { asText, objectsIn } from '../../dsm/json-object';
import { runAs } from '../../dsm/conf/privilege';
import type { DsmMajor } from '../../dsm/target';
import { compareDsmVersions, parseDsmVersion } from '../../dsm/versions';
import { WIZARD_MEMBERS_FOLDER } from '../../dsm/wizard/files';
import { ROOT_OWNED, type Ownership } from '../shell/disk';
import { Machine, ROOT, type Account } from '../shell/machine';
import { Trace } from '../shell/trace';
import { FileError, UserFiles } from '../shell/user-files';
import type { Package } from './package';
import { majorOf, platformOf, releaseName, type Setup } from './setup';

export const VOLUME = '/volume1';
export const UNPACKED = `${VOLUME}/@tmp/pkginstall`;
export const UPGRADE_FOLDER = `${VOLUME}/@tmp/pkgupgrade`;
export const WEB_PACKAGES = `${VOLUME}/web_packages`;
/** Holds the files through which a script talks to Package Center. */
export const EXCHANGE = '/tmp/synopkg';

const PACKAGE_USER_ID = 190_000;
const HARDWARE = {
  x86_64: 'x86_64',
  i686: 'i686',
  armv8: 'aarch64',
  armv7: 'armv7l',
  armv5: 'armv5tel',
  ppc: 'ppc',
};
// prettier-ignore
const FOLDERS = [
  '/usr/local/bin', '/usr/local/etc', '/usr/local/lib', '/usr/local/sbin', '/usr/syno/bin',
  '/usr/syno/sbin', '/usr/syno/etc/packages', '/usr/syno/synoman/webman/3rdparty', '/var/packages',
  '/var/log/packages', `${VOLUME}/web`,
];

export interface Folders {
  /** `/var/packages/<name>`, which links to the others. */
  readonly links: string;
  readonly target: string;
  readonly etc: string;
  readonly var?: string;
  readonly tmp?: string;
  readonly home?: string;
}

/** A machine that is laid out like one DSM release. */
export class Nas extends Machine {
  readonly dsm: DsmMajor;
  /** The shared folders that workers have made. */
  readonly shares = new Set<string>();

  constructor(
    readonly setup: Setup,
    reader: ContentReader,
  ) {
    super(reader, HARDWARE[platformOf(setup.model)?.cpu ?? 'x86_64']);
    this.dsm = majorOf(setup);
    const { disk } = this;
    for (const folder of FOLDERS) disk.addFolder(folder);
    disk.addFolder(`${VOLUME}/@tmp`, 0o1777);
    disk.add('/var/services/web', { type: 'link', target: `${VOLUME}/web` });
    disk.add('/var/services/tmp', { type: 'link', target: `${VOLUME}/@tmp` });
    if (this.dsm === 7) {
      disk.addFolder(WEB_PACKAGES);
      disk.add('/var/services/web_packages', { type: 'link', target: WEB_PACKAGES });
    }
    const { major, minor, build } = parseDsmVersion(setup.dsmVersion);
    const product = releaseName(setup).replace('DSM ', '');
    const version = `majorversion="${major}"\nminorversion="${minor}"\nproductversion="${product}"\nbuildnumber="${build}"\n`;
    for (const folder of ['/etc', '/etc.defaults']) disk.add(`${folder}/VERSION`, file(version));
    disk.takeChanges();
  }

  /** What root finds at a path, following links. */
  lookUp(path: string) {
    try {
      return new UserFiles(this, ROOT, new Trace()).find(path);
    } catch (error) {
      if (error instanceof FileError) return undefined;
      throw error;
    }
  }

  isAtLeast(version: string): boolean {
    return compareDsmVersions(this.setup.dsmVersion, version) >= 0;
  }

  foldersOf({ name, plan }: Package): Folders {
    const isOnSystem = plan.info.get('install_type')?.startsWith('system');
    const under = (folder: string) =>
      `${isOnSystem ? '/usr/local/packages' : VOLUME}/${folder}/${name}`;
    const hasEtcOnVolume = this.dsm === 7 && !isOnSystem;
    return {
      links: `/var/packages/${name}`,
      target: under('@appstore'),
      etc: hasEtcOnVolume ? under('@appconf') : `/usr/syno/etc/packages/${name}`,
      ...(this.dsm === 7 && {
        var: under('@appdata'),
        tmp: under('@apptemp'),
        home: under('@apphome'),
      }),
    };
  }

  /** The folders that outlive upgrades and uninstalls. */
  keptFoldersOf(pack: Package): string[] {
    const folders = this.foldersOf(pack);
    return [folders.var, folders.etc, folders.home].filter((folder) => folder !== undefined);
  }

  /** Who runs a script, by its name or by the argument to start-stop-status. */
  accountFor(pack: Package, action?: string): Account {
    const isRoot = runAs(pack.privilege, action) === 'root';
    return (isRoot ? undefined : this.accounts.get(pack.user)) ?? ROOT;
  }

  ownershipOf(pack: Package): Ownership {
    const role = runAs(pack.privilege);
    if (role === 'root') return ROOT_OWNED;
    return { owner: pack.user, group: role === 'system' ? 'system' : pack.group };
  }

  /** Makes the package's user, and unpacks it where the first scripts run. */
  unpack(pack: Package): void {
    const { plan, privilege, name, user, group } = pack;
    this.ownNames.add(name);
    if (privilege && !this.accounts.has(user)) {
      const { home, target } = this.foldersOf(pack);
      const joined = asText(privilege['join-groupname']);
      const groups = joined ? ([group, joined] as const) : ([group] as const);
      this.accounts.set(user, { name: user, id: PACKAGE_USER_ID, groups, home: home ?? target });
    }
    this.disk.remove(UNPACKED);
    this.addMembers(UNPACKED, plan.members, pack);
    this.disk.addFolder(`${UNPACKED}/package`, 0o755, this.ownershipOf(pack));
    this.addEntries(`${UNPACKED}/package`, plan.payload, this.ownershipOf(pack));
  }

  /** Moves the unpacked files to where they stay. */
  place(pack: Package): void {
    const { disk } = this;
    const { links, target, ...others } = this.foldersOf(pack);
    disk.move(`${UNPACKED}/package`, target);
    for (const folder of ['scripts', 'conf', WIZARD_MEMBERS_FOLDER])
      disk.remove(`${links}/${folder}`);
    this.addMembers(links, pack.plan.members, pack);
    for (const [name, folder] of Object.entries({ target, ...others })) {
      if (!disk.get(folder))
        disk.addFolder(folder, name === 'home' ? 0o700 : 0o755, this.ownershipOf(pack));
      if (!disk.get(`${links}/${name}`))
        disk.add(`${links}/${name}`, { type: 'link', target: folder });
    }
    const oldEtc = `/usr/syno/etc/packages/${pack.name}`;
    if (!disk.get(oldEtc)) disk.add(oldEtc, { type: 'link', target: others.etc });
    for (const tool of objectsIn(pack.privilege?.tool)) {
      const path = `${target}/${asText(tool.relpath)}`;
      const [node, mode] = [disk.get(path), parseInt(asText(tool.permission) ?? '', 8)];
      if (!node || node.type === 'link') continue;
      const owner = tool.user === 'root' ? 'root' : pack.user;
      const group = tool.group === 'root' ? 'root' : pack.group;
      disk.put(path, { ...node, owner, group, mode: Number.isNaN(mode) ? node.mode : mode });
    }
  }

  removePayload(pack: Package): void {
    const { target, tmp } = this.foldersOf(pack);
    this.disk.remove(target);
    if (tmp) this.disk.remove(tmp);
  }

  /** Removes the package's entry and its user. */
  forget(pack: Package): void {
    this.disk.remove(this.foldersOf(pack).links);
    if (this.accounts.get(pack.user)?.id === PACKAGE_USER_ID) this.accounts.delete(pack.user);
  }

  /** Ends every process and empties what lives in memory. */
  restart(): void {
    for (const pid of [...this.daemons.keys()]) this.endDaemon(pid);
    for (const folder of ['/tmp', '/run']) {
      for (const name of this.disk.list(folder)) this.disk.remove(`${folder}/${name}`);
    }
    this.disk.addFolder('/run/lock');
  }

  private addMembers(folder: string, members: readonly Entry[], { plan }: Package): void {
    this.addEntries(folder, members, ROOT_OWNED);
    this.disk.add(`${folder}/INFO`, file(writeInfo(plan.info)));
  }

  private addEntries(folder: string, entries: readonly Entry[], ownership: Ownership): void {
    for (const { path, ...node } of entries) {
      // The install clears setuid and setgid.
      const cleared = node.type === 'link' ? node : { ...node, mode: node.mode & 0o1777 };
      this.disk.add(`${folder}/${path}`, cleared, ownership);
    }
  }
}
