import type { FileContent, FsStat, IFileSystem } from 'just-bash/browser';
import { utf8, type Bytes } from '../../base/bytes';
import { sizeOf } from '../../base/content';
import { baseName } from '../../base/paths';
import { strictUtf8 } from '../../base/text';
import { childOf, type DiskNode } from './disk';
import { isHook } from './hooks';
import { copy } from './programs/copying';
import { removeTree } from './programs/folders';
import type { Trace } from './trace';
import { absolutePath, FileError, type UserFiles } from './user-files';

type Encoding = Parameters<IFileSystem['readFile']>[1];

const WIDE = /[\u0100-\uffff]/;

const isBinary = (options: Encoding) =>
  ['binary', 'latin1'].includes((typeof options === 'string' ? options : options?.encoding) ?? '');

/** The interpreter carries bytes as strings with one character for each. */
const fromByteString = (text: string): Bytes =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

export function fromBytesIfUtf8(text: string): string {
  return (WIDE.test(text) ? undefined : strictUtf8(fromByteString(text))) ?? text;
}

function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return text;
}

function bytesOf(content: FileContent, options: Encoding): Bytes {
  if (typeof content !== 'string') return new Uint8Array(content);
  // It calls text binary after looking only at its start.
  return isBinary(options) && !WIDE.test(content) ? fromByteString(content) : utf8(content);
}

const HOOK_STAT: FsStat = {
  isFile: true,
  isDirectory: false,
  isSymbolicLink: false,
  mode: 0o755,
  size: 0,
  mtime: new Date(0),
};

const later = <Result>(work: () => Result) => Promise.resolve().then(work);

/** Presents an account's files to just-bash. */
export class InterpreterFiles implements IFileSystem {
  /** A redirection that must fail. The interpreter survives that only when `stat` reports it. */
  refusal: FileError | undefined;

  constructor(
    private readonly files: UserFiles,
    private readonly trace: Trace,
    /** Its `test -r`, `-w` and `-x` read the owner's bits, so the shell sees its own rights there. */
    private readonly viewer: 'shell' | 'tool',
  ) {}

  resolvePath = absolutePath;

  async readFile(path: string, options?: Encoding) {
    const bytes = await this.files.read(path);
    if (isBinary(options)) return toByteString(bytes);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }

  readFileBuffer(path: string) {
    return this.files.read(path);
  }

  writeFile(path: string, content: FileContent, options?: Encoding) {
    return later(() => this.files.write(path, this.counted(content, options)));
  }

  async appendFile(path: string, content: FileContent, options?: Encoding) {
    await this.files.append(path, this.counted(content, options));
  }

  async exists(path: string) {
    if (this.refusal?.path === path) return true;
    return this.stat(path).then(Boolean, () => false);
  }

  stat(path: string) {
    return later(() => {
      const { refusal } = this;
      if (refusal?.path !== path) return this.describe(path, true);
      this.refusal = undefined;
      throw refusal;
    });
  }

  lstat(path: string) {
    return later(() => this.describe(path, false));
  }

  mkdir(path: string, options?: { recursive?: boolean }) {
    return later(() => {
      if (options?.recursive) this.files.createFolders(path);
      else this.files.create(path, { type: 'folder', mode: 0o777 });
    });
  }

  createExclusive(path: string, { mode, directory }: { mode: number; directory?: boolean }) {
    return later(() =>
      this.files.create(
        path,
        directory ? { type: 'folder', mode } : { type: 'file', mode, content: '' },
      ),
    );
  }

  readdir(path: string) {
    return later(() => this.files.list(path));
  }

  readdirWithFileTypes(path: string) {
    return later(() =>
      this.files.list(path).map((name) => {
        return { name, ...kindOf(this.files.find(childOf(path, name), false).node) };
      }),
    );
  }

  rm(path: string, options?: { recursive?: boolean; force?: boolean }) {
    return later(() => {
      if (options?.force && !this.files.peek(path, false)) return;
      if (options?.recursive) removeTree(this.files, path);
      else this.files.remove(path);
    });
  }

  cp(from: string, to: string) {
    return later(() => copy(this.files, from, to, { followLinks: true }));
  }

  mv(from: string, to: string) {
    return later(() => this.files.rename(from, to));
  }

  chmod(path: string, mode: number) {
    return later(() => this.files.alter(path, { mode: mode & 0o7777 }));
  }

  symlink(target: string, path: string) {
    return later(() => this.files.create(path, { type: 'link', target }));
  }

  link(from: string, to: string) {
    return this.cp(from, to);
  }

  readlink(path: string) {
    return later(() => {
      const { node } = this.files.find(path, false);
      if (node.type !== 'link') throw new FileError('EINVAL', path);
      return node.target;
    });
  }

  realpath(path: string) {
    return later(() => this.files.find(path).path);
  }

  utimes(path: string, _accessed: Date, modified: Date) {
    return later(() => this.files.alter(path, { modified: modified.getTime() }));
  }

  getAllPaths() {
    return [];
  }

  private counted(content: FileContent, options: Encoding): Bytes {
    const bytes = bytesOf(content, options);
    this.trace.countWrite(bytes.length);
    return bytes;
  }

  private describe(path: string, followLast: boolean): FsStat {
    if (isHook(baseName(path))) return HOOK_STAT;
    const { path: real, node } = this.files.inspect(path, followLast);
    const mode = node.type === 'link' ? 0o777 : node.mode;
    return {
      ...kindOf(node),
      mode: this.viewer === 'shell' ? (mode & ~0o700) | (this.files.rights(node) << 6) : mode,
      size: node.type === 'file' ? sizeOf(node.content) : 4096,
      mtime: new Date(node.modified),
      identity: real,
    };
  }
}

function kindOf({ type }: DiskNode) {
  return {
    isFile: type === 'file',
    isDirectory: type === 'folder',
    isSymbolicLink: type === 'link',
  };
}
