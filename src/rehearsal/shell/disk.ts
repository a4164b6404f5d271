import type { TreeNode } from '../../base/entry';
import { baseName, comparePaths, parentOf } from '../../base/paths';

export interface Ownership {
  readonly owner: string;
  readonly group: string;
}

export type DiskNode = TreeNode &
  Ownership & {
    /** Milliseconds since 1970. */
    readonly modified: number;
    /** Made or filled by a script, as opposed to DSM or the payload. */
    readonly byScript?: boolean;
    /** Written after something that could not be rehearsed, so a NAS may hold something else. */
    readonly doubtful?: boolean;
  };

export interface Change {
  readonly path: string;
  readonly before: DiskNode | undefined;
  readonly after: DiskNode | undefined;
}

export const ROOT_OWNED: Ownership = { owner: 'root', group: 'root' };

export const folderOf = (path: string) => parentOf(path) || '/';
export const childOf = (folder: string, name: string) =>
  folder === '/' ? `/${name}` : `${folder}/${name}`;
export const isWithin = (path: string, folder: string) =>
  path === folder || path.startsWith(childOf(folder, ''));

/** Nodes by real, absolute path. It knows nothing of links or permissions; `UserFiles` does. */
export class Disk {
  private readonly nodes = new Map<string, DiskNode>([
    ['/', { type: 'folder', mode: 0o755, modified: 0, ...ROOT_OWNED }],
  ]);
  private readonly names = new Map<string, Set<string>>();
  private touched = new Map<string, DiskNode | undefined>();

  get(path: string): DiskNode | undefined {
    return this.nodes.get(path);
  }

  list(folder: string): string[] {
    return [...(this.names.get(folder) ?? [])].sort(comparePaths);
  }

  /** The node at a path and all below it, each folder before its contents. */
  *walk(path: string): Generator<[string, DiskNode]> {
    const node = this.nodes.get(path);
    if (!node) return;
    yield [path, node];
    for (const name of this.list(path)) yield* this.walk(childOf(path, name));
  }

  /** Missing folders above the path are made for root. */
  put(path: string, node: DiskNode): void {
    if (path !== '/') {
      const folder = folderOf(path);
      if (!this.nodes.has(folder)) this.addFolder(folder);
      this.names.set(folder, (this.names.get(folder) ?? new Set<string>()).add(baseName(path)));
    }
    this.touch(path);
    this.nodes.set(path, node);
  }

  add(path: string, node: TreeNode, ownership = ROOT_OWNED): void {
    this.put(path, { ...node, ...ownership, modified: Date.now() });
  }

  addFolder(path: string, mode = 0o755, ownership = ROOT_OWNED): void {
    this.add(path, { type: 'folder', mode }, ownership);
  }

  remove(path: string): void {
    for (const [inside] of [...this.walk(path)]) {
      if (inside === '/') continue;
      this.touch(inside);
      this.nodes.delete(inside);
      this.names.delete(inside);
      this.names.get(folderOf(inside))?.delete(baseName(inside));
    }
  }

  move(from: string, to: string): void {
    const moved = [...this.walk(from)];
    this.remove(from);
    this.remove(to);
    for (const [path, node] of moved) this.put(to + path.slice(from.length), node);
  }

  /** What differs since the last call. */
  takeChanges(): Change[] {
    const touched = this.touched;
    this.touched = new Map();
    return Array.from(touched, ([path, before]) => ({ path, before, after: this.get(path) }))
      .filter(({ before, after }) => before !== after)
      .sort((a, b) => comparePaths(a.path, b.path));
  }

  private touch(path: string): void {
    if (!this.touched.has(path)) this.touched.set(path, this.nodes.get(path));
  }
}
