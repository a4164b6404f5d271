import type { Remote } from 'comlink';
import { randomId } from '../../base/bytes';
import type { Tree, TreeNode } from '../../base/entry';

// Copying this many nodes takes the page a few milliseconds.
const NODES_PER_MESSAGE = 2000;

/** A worker's copy of a tree. Spread `api` into the API that the worker exposes. */
export function treeMirror() {
  let mirrored = { id: '', tree: new Map<string, TreeNode>() };
  let arriving = mirrored;
  return {
    tree: (): Tree => mirrored.tree,
    api: {
      mirroredTreeId: () => mirrored.id,
      receiveNodes(id: string, nodes: [string, TreeNode][], isLast: boolean): void {
        if (arriving.id !== id) arriving = { id, tree: new Map() };
        for (const [path, node] of nodes) arriving.tree.set(path, node);
        if (isLast) mirrored = arriving;
      },
    },
  };
}

type MirrorApi = Remote<ReturnType<typeof treeMirror>['api']>;

const treeIds = new WeakMap<Tree, string>();

export type ReceiveNodes = (nodes: [string, TreeNode][], isLast: boolean) => unknown;

/** One message of 50,000 nodes, in either direction, would freeze the page. */
export async function inParts(tree: Tree, receive: ReceiveNodes): Promise<void> {
  let nodes: [string, TreeNode][] = [];
  for (const pair of tree) {
    if (nodes.push(pair) < NODES_PER_MESSAGE) continue;
    await receive(nodes, false);
    nodes = [];
  }
  await receive(nodes, true);
}

/** Sends a tree unless the worker has it. */
export async function sendTree(
  api: Pick<MirrorApi, 'mirroredTreeId' | 'receiveNodes'>,
  tree: Tree,
): Promise<void> {
  const id = treeIds.get(tree) ?? randomId();
  treeIds.set(tree, id);
  if ((await api.mirroredTreeId()) === id) return;
  await inParts(tree, (nodes, isLast) => api.receiveNodes(id, nodes, isLast));
}
