import { sizeOf } from '../../../base/content';
import { childOf, type DiskNode, type Ownership } from '../disk';
import { failed, printed, Unsupported, type Process, type Program } from '../process';
import { absolutePath, type UserFiles } from '../user-files';
import { forEachOperand, readOptions } from './options';

/** A path and what lies below it, without following links. */
function* below(files: UserFiles, path: string): Generator<[string, DiskNode]> {
  const { node } = files.find(path, false);
  yield [path, node];
  if (node.type !== 'folder') return;
  for (const name of files.list(path)) yield* below(files, childOf(path, name));
}

const WHO: Record<string, number> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const WHAT: Record<string, number> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };
const bitsOf = (letters: string, table: Record<string, number>) =>
  [...letters].reduce((bits, letter) => bits | (table[letter] ?? 0), 0);

function changedMode(change: string, node: DiskNode & { mode: number }, umask: number): number {
  if (/^[0-7]+$/.test(change)) return parseInt(change, 8);
  let { mode } = node;
  for (const clause of change.split(',')) {
    const [, who, actions] = /^([ugoa]*)((?:[-+=][rwxXst]*)+)$/.exec(clause) ?? [];
    if (!actions) throw new Unsupported();
    const reach = who ? bitsOf(who, WHO) : 0o7777 & ~umask;
    for (const [, operator, letters = ''] of actions.matchAll(/([-+=])(\w*)/g)) {
      const isSearchable = node.type === 'folder' || mode & 0o111;
      const bits = bitsOf(letters.replace('X', isSearchable ? 'x' : ''), WHAT) & reach;
      if (operator === '=') mode &= ~reach;
      mode = operator === '-' ? mode & ~bits : mode | bits;
    }
  }
  return mode;
}

export const chmod: Program = (args, { files, cwd }) => {
  const isOption = (arg: string) => /^-([Rfv]+$|-)/.test(arg);
  const options = readOptions(args.filter(isOption), 'Rfv');
  const [change = '', ...names] = args.filter((arg) => !isOption(arg));
  return forEachOperand(
    'chmod',
    names,
    (name) => `changing permissions of '${name}'`,
    (name) => {
      const { path, node } = files.find(absolutePath(cwd, name));
      for (const [each, found] of options.has('R') ? below(files, path) : [[path, node] as const]) {
        if (found.type !== 'link')
          files.alter(each, { mode: changedMode(change, found, files.umask) });
      }
    },
  );
};

function ownershipIn(text: string, { machine, trace }: Process): Partial<Ownership> {
  const accounts = [...machine.accounts.values()];
  const find = (name?: string) =>
    accounts.find((each) => [each.name, `${each.id}`].includes(name ?? ''));
  const [user, group] = text.split(':');
  const owner = find(user)?.name ?? user;
  const groupName =
    group === ''
      ? find(user)?.groups[0]
      : /^\d+$/.test(group ?? '')
        ? find(group)?.groups[0]
        : group;
  if (user && !find(user)) trace.doubt(`The virtual NAS has no account named ${user}.`);
  return { ...(owner && { owner }), ...(groupName && { group: groupName }) };
}

const changeOwner =
  (program: 'chown' | 'chgrp'): Program =>
  (args, process) => {
    const { files, cwd } = process;
    const options = readOptions(args, 'fhRv');
    const [who = '', ...names] = options.operands;
    const ownership = ownershipIn(program === 'chgrp' ? `:${who}` : who, process);
    return forEachOperand(
      program,
      names,
      (name) => `changing ownership of '${name}'`,
      (name) => {
        const path = absolutePath(cwd, name);
        if (!options.has('R')) files.alter(path, ownership, !options.has('h'));
        else for (const [each] of below(files, path)) files.alter(each, ownership, false);
      },
    );
  };

export const chown = changeOwner('chown');
export const chgrp = changeOwner('chgrp');

export const stat: Program = (args, { files, cwd, machine }) => {
  const options = readOptions(args, 'Lc:');
  const format = options.value('c');
  if (format === undefined || /%[^aGnsuUY]/.test(format)) throw new Unsupported();
  return forEachOperand(
    'stat',
    options.operands,
    (name) => `cannot statx '${name}'`,
    (name) => {
      const { node } = files.inspect(absolutePath(cwd, name), options.has('L'));
      const fields: Record<string, string | number | undefined> = {
        a: (node.type === 'link' ? 0o777 : node.mode).toString(8),
        G: node.group,
        n: name,
        s: node.type === 'file' ? sizeOf(node.content) : 4096,
        u: machine.accounts.get(node.owner)?.id,
        U: node.owner,
        Y: Math.floor(node.modified / 1000),
      };
      return `${format.replace(/%(.)/g, (_, letter: string) => String(fields[letter] ?? ''))}\n`;
    },
  );
};

export const id: Program = (args, { files, machine, trace }) => {
  const options = readOptions(args, 'gGnru');
  const [name = files.account.name] = options.operands;
  const account = machine.accounts.get(name);
  if (!account) {
    const isOwn = [...machine.ownNames].some((own) => name.includes(own));
    if (!isOwn) trace.doubt(`The virtual NAS has no account named ${name}.`);
    return failed(`id: '${name}': no such user`);
  }
  const { id: number, groups } = account;
  if (!options.has('ugG')) return printed(`uid=${number}(${name}) gid=${number}(${groups[0]})\n`);
  if (!options.has('n')) return printed(`${number}\n`);
  return printed(`${options.has('u') ? name : options.has('g') ? groups[0] : groups.join(' ')}\n`);
};

export const whoami: Program = (_args, { files }) => printed(`${files.account.name}\n`);
