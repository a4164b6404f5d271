import { baseName } from '../../../base/paths';
import { childOf, folderOf, isWithin } from '../disk';
import { failed, type Process, type Program, type Result } from '../process';
import { absolutePath, FileError, type UserFiles } from '../user-files';
import { octalMode } from './folders';
import { forEachOperand, readOptions, type Options } from './options';

interface CopyRules {
  readonly followLinks: boolean;
  readonly preserve?: boolean;
  readonly keepExisting?: boolean;
}

/** A copy shares its source's content, so even a huge payload is copied without being read. */
export function copy(files: UserFiles, from: string, to: string, rules: CopyRules): void {
  const { path: source, node } = files.find(from, rules.followLinks);
  const existing = files.peek(to, node.type !== 'link');
  if (node.type === 'folder') {
    if (isWithin(files.locate(to).path, source)) throw new FileError('EINVAL', to);
    if (existing?.type !== 'folder') files.create(to, { type: 'folder', mode: node.mode | 0o700 });
    for (const name of files.list(from)) copy(files, childOf(from, name), childOf(to, name), rules);
  } else if (existing && rules.keepExisting) return;
  else if (node.type === 'file') files.write(to, files.content(from), node.mode & 0o777);
  else {
    if (existing) files.remove(to);
    files.create(to, { type: 'link', target: node.target });
  }
  if (!rules.preserve || node.type === 'link') return;
  const { owner, group, mode, modified } = node;
  files.alter(to, files.account.id === 0 ? { owner, group, mode, modified } : { mode, modified });
}

/** Pairs each source with its destination, as cp, mv, ln and install all do. */
function forEachPair(
  [program, verb]: [string, string],
  options: Options,
  { files, cwd }: Process,
  work: (source: string, destination: string) => void,
  followTarget = true,
): Result {
  const sources = [...options.operands];
  const target = options.value('t') ?? sources.pop();
  if (target === undefined || sources.length === 0)
    return failed(`${program}: missing file operand`);
  const path = absolutePath(cwd, target);
  const isFolder = !options.has('T') && files.peek(path, followTarget)?.type === 'folder';
  if (!isFolder && sources.length > 1)
    return failed(`${program}: target '${target}': Not a directory`);
  const complaint = (source: string) => `cannot ${verb} '${source}' to '${target}'`;
  return forEachOperand(program, sources, complaint, (source) => {
    work(source, isFolder ? childOf(path, baseName(source.replace(/\/+$/, ''))) : path);
  });
}

export const cp: Program = (args, process) => {
  const options = readOptions(args, 'adfLnpPrRTuvt:');
  const { files, cwd } = process;
  const rules = {
    followLinks: options.has('L') || !options.has('adPrR'),
    preserve: options.has('ap'),
    keepExisting: options.has('n'),
  };
  return forEachPair(['cp', 'copy'], options, process, (source, to) => {
    // "link/." means the folder behind the link.
    const from = absolutePath(cwd, source.replace(/\/\.$/, '/'));
    const isFolder = files.find(from, rules.followLinks).node.type === 'folder';
    if (isFolder && !options.has('arR')) throw new FileError('EISDIR', source);
    if (!isFolder && to.endsWith('/')) throw new FileError('ENOTDIR', to);
    copy(files, from, to, rules);
  });
};

export const mv: Program = (args, process) => {
  const options = readOptions(args, 'fnTuvt:');
  const { files, cwd } = process;
  return forEachPair(['mv', 'move'], options, process, (source, to) => {
    if (!options.has('n') || !files.peek(to, false)) files.rename(absolutePath(cwd, source), to);
  });
};

export const ln: Program = (args, process) => {
  const options = readOptions(args, 'fhnsTvt:');
  const { files, cwd, trace } = process;
  if (options.operands.length === 1 && !options.has('t')) options.operands.push('.');
  const link = (source: string, to: string) => {
    if (options.has('f') && files.peek(to, false)) files.remove(to);
    if (options.has('s')) return files.create(to, { type: 'link', target: source });
    if (files.peek(to, false)) throw new FileError('EEXIST', to);
    trace.doubt('A hard link was played as a copy.');
    copy(files, absolutePath(cwd, source), to, { followLinks: false, preserve: true });
  };
  return forEachPair(['ln', 'link'], options, process, link, !options.has('hn'));
};

export const install: Program = (args, process) => {
  const options = readOptions(args, 'cdDpTvg:m:o:t:');
  const { files, cwd } = process;
  const [owner, group] = [options.value('o'), options.value('g')];
  const mode = octalMode(options.value('m') ?? '755');
  const finish = (path: string) =>
    files.alter(path, { mode, ...(owner && { owner }), ...(group && { group }) });
  if (options.has('d')) {
    return forEachOperand(
      'install',
      options.operands,
      (name) => `cannot create directory '${name}'`,
      (name) => {
        files.createFolders(absolutePath(cwd, name));
        finish(absolutePath(cwd, name));
      },
    );
  }
  return forEachPair(['install', 'copy'], options, process, (source, to) => {
    const content = files.content(absolutePath(cwd, source));
    if (options.has('D')) files.createFolders(folderOf(to));
    if (files.peek(to, false)) files.remove(to);
    files.write(to, content);
    finish(to);
  });
};
