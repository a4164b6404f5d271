import type { Bytes } from '../../base/bytes';
import { readBytes, sizeOf, type ContentStore } from '../../base/content';
import { file, isFile, type FileNode, type TreeNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import { LARGE_ICON_SIZE, MEMBER, SMALL_ICON_SIZE } from '../../dsm/members';
import type { DsmMajor } from '../../dsm/target';
import type { TidyLog } from '../tidy-log';

const MAX_ICON_BYTES = 16 * 1024 * 1024;

/** Takes the icons out of each package's members where the master, which is returned, will give the same. */
export async function takeMasterIcon(
  packages: readonly { dsm: DsmMajor; members: Map<string, TreeNode> }[],
  store: ContentStore,
  log: TidyLog,
): Promise<FileNode | undefined> {
  const [{ renderIcon }, { pngDimensions }] = await Promise.all([
    import('../../image/icon'),
    import('../../image/png'),
  ]);
  const icons = [];
  for (const { dsm, members } of packages) {
    for (const [path, size] of [
      [MEMBER.largeIcon, LARGE_ICON_SIZE],
      [MEMBER.smallIcon, SMALL_ICON_SIZE[dsm]],
    ] as const) {
      const node = members.get(path);
      if (!node) log.add('Missing icons will be made', path);
      if (!isFile(node) || sizeOf(node.content) > MAX_ICON_BYTES) continue;
      const png = await readBytes(node.content, store);
      try {
        renderIcon({ png }, [size]);
        icons.push({ members, path, size, png, width: 0, height: 0, ...pngDimensions(png) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        log.add('Icons that are not sound PNG files were kept as they are', path);
      }
    }
  }

  const [master] = icons.toSorted((a, b) => b.width - a.width);
  if (!master) return undefined;
  const rendered = renderIcon({ png: master.png }, [...new Set(icons.map(({ size }) => size))]);
  const isSame = (a: Bytes, b?: Bytes) =>
    a.length === b?.length && a.every((byte, index) => byte === b[index]);
  for (const { members, path, size, png, width, height } of icons) {
    const fits = width === size && height === size;
    if (!fits)
      log.add(
        'Icons will be scaled to the size that DSM asks for',
        `${path} (${width} × ${height})`,
      );
    if (!fits || isSame(png, rendered.get(size))) members.delete(path);
  }
  return file(await store.write([master.png]));
}
