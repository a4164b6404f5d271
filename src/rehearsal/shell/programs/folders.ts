import { childOf } from '../disk';
import { printed, Unsupported, type Program } from '../process';
import { absolutePath, FileError, type UserFiles } from '../user-files';
import { forEachOperand, readOptions } from './options';

export function octalMode(text: string): number {
  if (!/^[0-7]{1,5}$/.test(text)) throw new Unsupported();
  return parseInt(text, 8);
}

/** Removes all that it may, then throws the first refusal. */
export function removeTree(files: UserFiles, path: string): void {
  const refusals: FileError[] = [];
  const remove = (current: string) => {
    try {
      if (files.find(current, false).node.type === 'folder') {
        for (const name of files.list(current)) remove(childOf(current, name));
      }
      files.remove(current);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      refusals.push(error);
    }
  };
  remove(path);
  if (refusals[0]) throw refusals[0];
}

export const mkdir: Program = (args, { files, cwd }) => {
  const options = readOptions(args, 'pm:v');
  const mode = options.value('m');
  const complaint = (name: string) => `cannot create directory '${name}'`;
  return forEachOperand('mkdir', options.operands, complaint, (name) => {
    const path = absolutePath(cwd, name);
    if (path === '') throw new FileError('ENOENT', name);
    const isNew = !files.peek(path);
    if (options.has('p')) files.createFolders(path);
    else files.create(path, { type: 'folder', mode: 0o777 });
    if (mode && isNew) files.alter(path, { mode: octalMode(mode) });
  });
};

export const rmdir: Program = (args, { files, cwd }) => {
  const mayHoldFiles = args.includes('--ignore-fail-on-non-empty');
  const { operands } = readOptions(
    args.filter((arg) => !arg.startsWith('--ignore')),
    'v',
  );
  return forEachOperand(
    'rmdir',
    operands,
    (name) => `failed to remove '${name}'`,
    (name) => {
      const path = absolutePath(cwd, name);
      if (files.find(path, false).node.type !== 'folder') throw new FileError('ENOTDIR', name);
      if (!mayHoldFiles || files.list(path).length === 0) files.remove(path);
    },
  );
};

export const rm: Program = (args, { files, cwd }) => {
  const options = readOptions(args, 'fdrRv');
  if (options.has('f') && options.operands.length === 0) return printed();
  return forEachOperand(
    'rm',
    options.operands,
    (name) => `cannot remove '${name}'`,
    (name) => {
      const path = absolutePath(cwd, name);
      if (options.has('f') && !files.peek(path, false)) return;
      const found = files.find(path, false);
      if (found.node.type === 'folder' && !options.has('rRd')) throw new FileError('EISDIR', name);
      if (found.path === '/' || /(^|\/)\.\.?\/*$/.test(name)) throw new FileError('EINVAL', name);
      if (options.has('rR')) removeTree(files, path);
      else files.remove(path);
    },
  );
};

export const touch: Program = (args, { files, cwd }) => {
  const options = readOptions(args, 'acm');
  return forEachOperand(
    'touch',
    options.operands,
    (name) => `cannot touch '${name}'`,
    (name) => {
      const path = absolutePath(cwd, name);
      const node = files.peek(path);
      if (node?.type === 'folder') files.alter(path, { modified: Date.now() });
      else if (node?.type === 'file') files.write(path, node.content);
      else if (!options.has('c')) files.write(path, '');
    },
  );
};

export const realpath: Program = (args, { files, cwd }) => {
  const options = readOptions(args, 'efnq');
  return forEachOperand('realpath', options.operands, String, (name) => {
    const path = absolutePath(cwd, name);
    const found = options.has('e') ? files.find(path) : files.locate(path);
    return options.has('n') ? found.path : `${found.path}\n`;
  });
};

export const readlink: Program = async (args, process) => {
  const options = readOptions(args, 'efnq');
  if (options.has('ef')) return { ...(await realpath(args, process)), stderr: '' };
  const result = forEachOperand('readlink', options.operands, String, (name) => {
    const { node } = process.files.find(absolutePath(process.cwd, name), false);
    if (node.type !== 'link') throw new FileError('EINVAL', name);
    return options.has('n') ? node.target : `${node.target}\n`;
  });
  return { ...result, stderr: '' };
};

export const pwd: Program = (args, { files, cwd }) =>
  printed(`${args.includes('-P') ? files.locate(cwd).path : cwd}\n`);
