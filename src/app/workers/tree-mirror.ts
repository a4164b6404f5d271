import type { Remote } from 'comlink';
import type { Tree, TreeNode } from '../../base/entry';
import { changedPaths } from '../../project/tree-changes';

// Copying this many nodes takes the page a few milliseconds.
const NODES_PER_MESSAGE = 2000;

/** A path with its new node, or with none if it is gone. */
type Change = [path: string, node: TreeNode | undefined];

/** Returns once the changes have arrived. */
export type ReceiveChanges = (changes: Change[]) => unknown;

/** A copy of a tree that lives on another thread. A worker spreads `api` into what it exposes. */
export function treeMirror() {
  const nodes = new Map<string, TreeNode>();
  // What is derived from a tree is cached, so each state is one object that never changes.
  let snapshot: Tree | undefined;
  return {
    tree: (): Tree => (snapshot ??= new Map(nodes)),
    api: {
      receiveChanges: (changes: Change[]): void => {
        for (const [path, node] of changes) {
          if (node) nodes.set(path, node);
          else nodes.delete(path);
        }
        snapshot = undefined;
      },
    },
  };
}

/** In parts, as one message of 50,000 nodes, in either direction, would freeze the page. */
export async function sendChanges(
  tree: Tree,
  receive: ReceiveChanges,
  since: Tree = new Map(),
): Promise<void> {
  const paths = [...changedPaths(since, tree)];
  for (let start = 0; start < paths.length; start += NODES_PER_MESSAGE) {
    const part = paths.slice(start, start + NODES_PER_MESSAGE);
    await receive(part.map((path) => [path, tree.get(path)]));
  }
}

type MirrorApi = Pick<Remote<ReturnType<typeof treeMirror>['api']>, 'receiveChanges'>;

/** What each worker will hold once all that is under way has arrived. */
const sentTrees = new WeakMap<MirrorApi, Promise<Tree>>();

/** Brings a worker's mirror up to date. */
export async function sendTree(api: MirrorApi, tree: Tree): Promise<void> {
  const earlier = sentTrees.get(api);
  const send = async () => {
    await sendChanges(tree, (changes) => api.receiveChanges(changes), await earlier);
    return tree;
  };
  const sending = send();
  sentTrees.set(api, sending);
  await sending;
}
