import { createHash } from '../../archive/hashes';
import { sizeOf, streamContents, type ContentReader } from '../../base/content';
import { isFile, type TreeNode } from '../../base/entry';
import { readHeads } from '../../base/heads';
import type { JobControl } from '../../base/job';

const SMALL_BYTES = 64 * 1024;
const SMALL_FILES_AT_ONCE = 500;

/** The SHA-256 of each file among the nodes. */
export async function digestsOf(
  nodes: readonly TreeNode[],
  reader: ContentReader,
  { signal, onProgress }: JobControl = {},
): Promise<Map<TreeNode, string>> {
  const hash = await createHash('sha256');
  const digests = new Map<TreeNode, string>();
  const files = nodes.filter(isFile);
  for (let start = 0; start < files.length; start += SMALL_FILES_AT_ONCE) {
    onProgress?.({ label: 'Comparing files', fraction: start / files.length });
    const batch = files.slice(start, start + SMALL_FILES_AT_ONCE);
    const heads = await readHeads(
      batch.map(({ content }) => content),
      SMALL_BYTES,
      reader,
    );
    for (const [index, node] of batch.entries()) {
      const chunks =
        sizeOf(node.content) <= SMALL_BYTES
          ? heads.slice(index, index + 1)
          : streamContents([node.content], reader);
      for await (const chunk of chunks) {
        signal?.throwIfAborted();
        hash.update(chunk);
      }
      digests.set(node, hash.finish());
    }
  }
  return digests;
}

/** Equal for nodes that would be packed alike. */
export function fingerprint(node: TreeNode, digests: ReadonlyMap<TreeNode, string>): string {
  return node.type === 'link'
    ? `link ${node.target}`
    : `${node.type} ${node.mode} ${digests.get(node)}`;
}
