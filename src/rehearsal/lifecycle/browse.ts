import { readBytes, sizeOf, sliceContent } from '../../base/content';
import { decodeText, looksBinary } from '../../base/text';
import { childOf, type DiskNode } from '../shell/disk';
import type { Nas } from './nas';

const MAX_ROWS = 1000;
const MAX_SHOWN_BYTES = 100_000;

export interface NasEntry {
  readonly name: string;
  readonly type: DiskNode['type'];
  readonly owner: string;
  readonly mode?: number;
  readonly size?: number;
  readonly target?: string;
}

export type NasView = { readonly path: string } & (
  | { readonly type: 'missing' }
  | { readonly type: 'folder'; readonly entries: NasEntry[]; readonly unlisted: number }
  | {
      readonly type: 'file';
      readonly entry: NasEntry;
      readonly text: string | undefined;
      readonly isCut: boolean;
    }
);

function entryOf(name: string, node: DiskNode): NasEntry {
  const common = { name, type: node.type, owner: `${node.owner}:${node.group}` };
  if (node.type === 'link') return { ...common, target: node.target };
  return {
    ...common,
    mode: node.mode,
    size: node.type === 'file' ? sizeOf(node.content) : undefined,
  };
}

/** What is at a path, following links. */
export async function browse(nas: Nas, asked: string): Promise<NasView> {
  const found = nas.lookUp(asked);
  if (!found) return { type: 'missing', path: asked };
  const { path, node } = found;
  if (node.type === 'file') {
    const bytes = await readBytes(sliceContent(node.content, 0, MAX_SHOWN_BYTES), nas.reader);
    const text = looksBinary(bytes) ? undefined : decodeText(bytes).text;
    return {
      type: 'file',
      path,
      entry: entryOf(path, node),
      text,
      isCut: sizeOf(node.content) > bytes.length,
    };
  }
  const names = nas.disk.list(path);
  const entries = names.slice(0, MAX_ROWS).flatMap((name) => {
    const child = nas.disk.get(childOf(path, name));
    return child ? entryOf(name, child) : [];
  });
  entries.sort((a, b) => Number(a.type === 'file') - Number(b.type === 'file'));
  return { type: 'folder', path, entries, unlisted: names.length - entries.length };
}
