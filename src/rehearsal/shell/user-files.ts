import { concatBytes, formatSize, type Bytes } from '../../base/bytes';
import { readBytes, sizeOf, type Content } from '../../base/content';
import { file, type TreeNode } from '../../base/entry';
import { childOf, folderOf, isWithin, type DiskNode, type Ownership } from './disk';
import type { Account, Machine } from './machine';
import { LIMITS, type Trace } from './trace';

const REASONS = {
  EACCES: 'Permission denied',
  EEXIST: 'File exists',
  EFBIG: 'File too large',
  EINVAL: 'Invalid argument',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENOENT: 'No such file or directory',
  ENOSPC: 'No space left on device',
  ENOTDIR: 'Not a directory',
  ENOTEMPTY: 'Directory not empty',
  EPERM: 'Operation not permitted',
};

export class FileError extends Error {
  readonly reason: string;

  constructor(
    readonly code: keyof typeof REASONS,
    readonly path: string,
  ) {
    // The interpreter's commands look for the code in the message.
    super(`${code}: ${REASONS[code]}, '${path}'`);
    this.reason = REASONS[code];
  }
}

const [READ, WRITE] = [4, 2];
export const ENTER = 1;
const STICKY = 0o1000;
const MAX_LINKS = 40;
const MAX_PATH_LENGTH = 4096;
const STREAMS = ['/dev/null', '/dev/stdout', '/dev/stderr'];

export interface Located {
  /** With every link resolved. */
  readonly path: string;
  readonly node: DiskNode | undefined;
}

/** The disk as one account sees it, by Unix's rules. Every path given is absolute. */
export class UserFiles {
  umask = 0o022;

  constructor(
    private readonly machine: Machine,
    readonly account: Account,
    private readonly trace: Trace,
  ) {}

  private get isRoot(): boolean {
    return this.account.id === 0;
  }

  /** Which of `READ`, `WRITE` and `ENTER` the account has. */
  rights(node: DiskNode): number {
    if (node.type === 'link') return 7;
    if (this.isRoot) return node.type === 'folder' || node.mode & 0o111 ? 7 : 6;
    if (node.owner === this.account.name) return (node.mode >> 6) & 7;
    return (this.account.groups.includes(node.group) ? node.mode >> 3 : node.mode) & 7;
  }

  /** The last part need not exist; all before it must. */
  locate(path: string, followLast = true): Located {
    if (path.length > MAX_PATH_LENGTH) throw new FileError('ENAMETOOLONG', path);
    if (path === '') throw new FileError('ENOENT', path);
    const { disk } = this.machine;
    const ahead = path.split('/').filter(Boolean);
    let [real, links] = ['/', 0];
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      const folder = disk.get(real);
      if (!folder) throw this.missing([real, name, ...ahead].join('/'), path);
      if (folder.type !== 'folder') throw new FileError('ENOTDIR', path);
      if (!(this.rights(folder) & ENTER)) throw new FileError('EACCES', path);
      const next = name === '.' ? real : name === '..' ? folderOf(real) : childOf(real, name);
      const node = disk.get(next);
      if (node?.type === 'link' && (ahead.length > 0 || followLast || path.endsWith('/'))) {
        if (++links > MAX_LINKS) throw new FileError('ELOOP', path);
        ahead.unshift(...node.target.split('/').filter(Boolean));
        if (node.target.startsWith('/')) real = '/';
      } else real = next;
    }
    return { path: real, node: disk.get(real) };
  }

  find(path: string, followLast = true): Located & { node: DiskNode } {
    const { path: real, node } = this.locate(path, followLast);
    if (!node) throw this.missing(real, path);
    return { path: real, node };
  }

  /** The node, if the account can see one there. Unlike `find`, this leaves no doubt behind. */
  peek(path: string, followLast = true): DiskNode | undefined {
    const kept = this.trace.doubts.length;
    try {
      return this.locate(path, followLast).node;
    } catch (error) {
      if (error instanceof FileError) return undefined;
      throw error;
    } finally {
      this.trace.doubts.length = kept;
    }
  }

  /** Like `find`, for a script that will act on what it learns. */
  inspect(path: string, followLast = true): Located & { node: DiskNode } {
    const found = this.find(path, followLast);
    if (found.node.doubtful) this.trace.doubt(`${found.path} comes from a step that is not known.`);
    return found;
  }

  content(path: string): Content {
    const { node } = this.inspect(path);
    if (node.type !== 'file') throw new FileError('EISDIR', path);
    this.require(READ, node, path, 'read');
    return node.content;
  }

  async read(path: string): Promise<Bytes> {
    const content = this.content(path);
    if (sizeOf(content) <= LIMITS.valueBytes) return readBytes(content, this.machine.reader);
    this.trace.doubt(`${path} is over ${formatSize(LIMITS.valueBytes)}, too large to read here.`);
    throw new FileError('EFBIG', path);
  }

  list(path: string): string[] {
    const { path: real, node } = this.find(path);
    if (node.type !== 'folder') throw new FileError('ENOTDIR', path);
    this.require(READ, node, path, 'list');
    return this.machine.disk.list(real);
  }

  /** Throws what opening the path for writing would. */
  checkWrite(path: string): Located {
    const found = this.locate(path);
    if (found.node?.type === 'folder') throw new FileError('EISDIR', path);
    if (found.node) this.require(WRITE, found.node, path, 'write to');
    else this.requireFolderOf(found.path, path, 'create');
    return found;
  }

  write(path: string, content: Content, modeIfNew = 0o666): void {
    const { path: real, node } = this.checkWrite(path);
    if (STREAMS.includes(real)) return;
    if (node?.type === 'file') this.store(real, { ...node, content, modified: Date.now() });
    else this.store(real, this.owned(file(content, modeIfNew & ~this.umask)));
  }

  async append(path: string, bytes: Bytes): Promise<void> {
    const { node } = this.checkWrite(path);
    if (node?.type !== 'file') return this.write(path, bytes);
    if (bytes.length === 0) return;
    if (sizeOf(node.content) > LIMITS.diskBytes) return this.trace.stop('disk');
    this.write(path, concatBytes([await readBytes(node.content, this.machine.reader), bytes]));
  }

  create(path: string, node: TreeNode): void {
    const found = this.locate(path.replace(/(.)\/+$/, '$1'), false);
    if (found.node) throw new FileError('EEXIST', path);
    this.requireFolderOf(found.path, path, 'create');
    const masked = node.type === 'link' ? node : { ...node, mode: node.mode & ~this.umask };
    this.store(found.path, this.owned(masked));
  }

  createFolders(path: string): void {
    const parts = path.split('/').filter(Boolean);
    for (let depth = 1; depth <= parts.length; depth++) {
      const folder = `/${parts.slice(0, depth).join('/')}`;
      if (this.peek(folder)?.type !== 'folder')
        this.create(folder, { type: 'folder', mode: 0o777 });
    }
  }

  /** Removes a file, a link or an empty folder. */
  remove(path: string): void {
    const found = this.find(path, false);
    this.requireRemoval(found, path);
    if (this.machine.disk.list(found.path).length > 0) throw new FileError('ENOTEMPTY', path);
    this.machine.disk.remove(found.path);
  }

  rename(from: string, to: string): void {
    const source = this.find(from, false);
    const target = this.locate(to, false);
    if (source.path === target.path) return;
    if (isWithin(target.path, source.path)) throw new FileError('EINVAL', to);
    if (target.node && (target.node.type === 'folder') !== (source.node.type === 'folder')) {
      throw new FileError(target.node.type === 'folder' ? 'EISDIR' : 'ENOTDIR', to);
    }
    this.requireRemoval(source, from);
    if (target.node) this.remove(to);
    else this.requireFolderOf(target.path, to, 'create');
    this.machine.disk.move(source.path, target.path);
  }

  /** Changes what only the owner may; giving a file away takes root. */
  alter(
    path: string,
    change: Partial<Ownership & { mode: number; modified: number }>,
    followLast = true,
  ): void {
    const { path: real, node } = this.find(path, followLast);
    const { name, groups } = this.account;
    const givesAway =
      (change.owner ?? name) !== name ||
      (change.group !== undefined && change.group !== node.group && !groups.includes(change.group));
    if (!this.isRoot && (node.owner !== name || givesAway)) {
      const what = (change.owner ?? change.group) ? 'owner' : 'mode';
      this.trace.deny(path, `The user ${name} may not change the ${what} of ${path}.`);
      throw new FileError('EPERM', path);
    }
    this.machine.disk.put(real, { ...node, ...change });
  }

  private owned(node: TreeNode): DiskNode {
    const { name: owner, groups } = this.account;
    return { ...node, owner, group: groups[0], modified: Date.now() };
  }

  private store(path: string, node: DiskNode): void {
    this.trace.countWrite(LIMITS.entryBytes);
    if (this.trace.stoppedBy === 'disk') throw new FileError('ENOSPC', path);
    const doubtful = this.trace.doubts.length > 0 && node.type === 'file';
    this.machine.disk.put(path, { ...node, byScript: true, doubtful });
  }

  private missing(real: string, asked: string): FileError {
    this.trace.missedFile = true;
    if (this.machine.mightExist(real)) {
      this.trace.doubt(`${asked} is not on the virtual NAS, but may be on a real one.`);
    }
    return new FileError('ENOENT', asked);
  }

  private require(right: number, node: DiskNode | undefined, path: string, verb: string): void {
    if (node && this.rights(node) & right) return;
    this.trace.deny(path, `The user ${this.account.name} may not ${verb} ${path}.`);
    throw new FileError('EACCES', path);
  }

  private requireFolderOf(real: string, asked: string, verb: string): void {
    this.require(WRITE, this.machine.disk.get(folderOf(real)), asked, verb);
  }

  private requireRemoval({ path, node }: Located, asked: string): void {
    this.requireFolderOf(path, asked, 'remove');
    const folder = this.machine.disk.get(folderOf(path));
    const owners = [folder?.owner, node?.owner];
    if (folder?.type !== 'folder' || !(folder.mode & STICKY) || this.isRoot) return;
    if (!owners.includes(this.account.name)) this.require(WRITE, undefined, asked, 'remove');
  }
}

export function absolutePath(folder: string, path: string): string {
  if (path === '' || path.startsWith('/')) return path;
  // ".." stays, since only the disk knows where it leads after a link.
  const parts = path.split('/').filter((part) => part !== '.');
  return parts.length === 0 ? folder : childOf(folder, parts.join('/'));
}
