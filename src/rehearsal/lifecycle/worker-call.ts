import type { Content } from '../../base/content';
import type { TreeNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import { baseName, pathProblem } from '../../base/paths';
import type { Moment } from '../../dsm/workers/worker';
import type { Ownership } from '../shell/disk';
import type { Note } from '../shell/trace';
import type { Nas } from './nas';
import type { Package } from './package';
import type { Finding } from './timeline';

/** One worker's turn: what it may do to the NAS, and the record of it. */
export class WorkerCall {
  readonly effects: string[] = [];
  readonly findings: Finding[] = [];
  readonly doubts: Note[] = [];
  /** What its release takes away again. */
  readonly held: string[] = [];
  readonly target: string;

  constructor(
    readonly nas: Nas,
    readonly pack: Package,
    readonly moment: Moment,
    readonly isUpgrade: boolean,
  ) {
    this.target = nas.foldersOf(pack).target;
  }

  say(effect: string): void {
    this.effects.push(effect);
  }

  warn(text: string): void {
    this.findings.push({ kind: 'worker', severity: 'warning', text });
  }

  doubt(text: string): void {
    this.doubts.push({ text, at: undefined });
  }

  find(path: string) {
    return this.nas.lookUp(path);
  }

  /** The path is in the payload, unless it is absolute. */
  require(path: string) {
    const found = path && this.find(path.startsWith('/') ? path : `${this.target}/${path}`);
    if (!found) throw new InputError(`"${path}" is not in the package.`);
    return found;
  }

  hold(path: string, node: TreeNode, ownership?: Ownership): void {
    const plain = path.replace(/\/+$/, '');
    if (pathProblem(plain.slice(1)))
      throw new InputError(`"${path}" is not a path that DSM can create.`);
    this.nas.disk.add(plain, node, ownership);
    this.held.push(plain);
  }

  copy(path: string, folder: string): Content {
    const { node } = this.require(path);
    if (node.type !== 'file') throw new InputError(`"${path}" is a folder, not a file.`);
    this.hold(`${folder}/${baseName(path)}`, { type: 'file', mode: 0o644, content: node.content });
    this.say(`Copies ${baseName(path)} to ${folder}.`);
    return node.content;
  }

  copyTree(from: string, to: string, ownership: Ownership): void {
    const { path } = this.require(from);
    for (const [inside, node] of [...this.nas.disk.walk(path)].slice(1)) {
      this.nas.disk.add(to + inside.slice(path.length), node, ownership);
    }
  }
}
