import type { ContentReader } from '../../base/content';
import { EXECUTABLE_MODE, file } from '../../base/entry';
import { baseName } from '../../base/paths';
import { Disk, isWithin } from './disk';
import { PROGRAM_NAMES } from './programs';
import { isOnDsm } from './programs/lookup';

export interface Account {
  readonly name: string;
  readonly id: number;
  /** The primary group comes first. */
  readonly groups: readonly [string, ...string[]];
  readonly home: string;
}

export const ROOT: Account = { name: 'root', id: 0, groups: ['root'], home: '/root' };
const HTTP: Account = { name: 'http', id: 1023, groups: ['http'], home: '/var/services/web' };
const ADMIN: Account = { name: 'admin', id: 1024, groups: ['users', 'administrators'], home: '/' };

/** What the author says that a program would answer, by the program's base name. */
export type StandIns = ReadonlyMap<string, { readonly exitCode: number; readonly output: string }>;

/** A background job that did not come to an end, and is taken to be running. */
interface Daemon {
  readonly pid: number;
  readonly user: string;
  readonly command: string;
}

/** The places where a real DSM has far more than is laid out here. */
const SYSTEM_FOLDERS = '/dev /etc /etc.defaults /opt /proc /run /sys /usr /var'.split(' ');

/** The state that outlives a script: files, accounts and daemons. */
export class Machine {
  readonly disk = new Disk();
  readonly accounts = new Map([ROOT, HTTP, ADMIN].map((account) => [account.name, account]));
  readonly daemons = new Map<number, Daemon>();
  standIns: StandIns = new Map();
  /** Paths with one of these words are the package's business, so their absence is certain. */
  readonly ownNames = new Set<string>();
  /** The package's own programs that were called but not run. */
  readonly skippedPrograms = new Set<string>();
  private lastPid = 4000;

  constructor(
    readonly reader: ContentReader,
    /** What `uname -m` prints. */
    readonly hardware = 'x86_64',
  ) {
    const { disk } = this;
    for (const path of [...SYSTEM_FOLDERS, '/usr/sbin', '/usr/lib', '/var/log', '/volume1']) {
      disk.addFolder(path);
    }
    for (const path of ['/tmp', '/var/tmp', '/dev/fd']) disk.addFolder(path, 0o1777);
    for (const path of ['/proc/self', '/run/lock']) disk.addFolder(path);
    disk.addFolder(ROOT.home, 0o700);
    for (const name of ['bin', 'sbin', 'lib']) {
      disk.add(`/${name}`, { type: 'link', target: `usr/${name}` });
    }
    disk.add('/var/run', { type: 'link', target: '../run' });
    disk.add('/var/lock', { type: 'link', target: '../run/lock' });
    for (const name of ['null', 'stdout', 'stderr']) disk.add(`/dev/${name}`, file('', 0o666));
    disk.add('/dev/urandom', file(crypto.getRandomValues(new Uint8Array(4096)), 0o444));
    for (const name of PROGRAM_NAMES) disk.add(`/usr/bin/${name}`, file('', EXECUTABLE_MODE));
  }

  nextPid(): number {
    return ++this.lastPid;
  }

  startDaemon(daemon: Daemon): void {
    this.daemons.set(daemon.pid, daemon);
    const ownership = { owner: daemon.user, group: daemon.user };
    const node = { type: 'folder', mode: 0o555, modified: Date.now(), doubtful: true } as const;
    this.disk.put(`/proc/${daemon.pid}`, { ...node, ...ownership });
  }

  endDaemon(pid: number): void {
    this.daemons.delete(pid);
    this.disk.remove(`/proc/${pid}`);
  }

  /** Whether a real NAS might have something at a path where this one has nothing. */
  mightExist(path: string): boolean {
    const pid = /^\/proc\/(\d+)/.exec(path)?.[1];
    if (pid) return this.daemons.has(Number(pid));
    // Scripts ask `type` about functions that they may lack, and those are not named like programs.
    if (/bin\/\w+_\w+$/.test(path) && !isOnDsm(baseName(path))) return false;
    const isOwn = [...this.ownNames].some((name) => path.includes(`/${name}`));
    if (isOwn || ['/dev/fd', '/var/tmp'].some((folder) => isWithin(path, folder))) return false;
    return SYSTEM_FOLDERS.some((folder) => isWithin(path, folder));
  }
}
