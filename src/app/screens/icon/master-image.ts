import { useEffect, useState } from 'react';
import { formatSize } from '../../../base/bytes';
import { readBytes, sliceContent, type Content } from '../../../base/content';
import { file, type TreeNode } from '../../../base/entry';
import { InputError } from '../../../base/errors';
import { joinPath } from '../../../base/paths';
import { LARGE_ICON_SIZE, MEMBER } from '../../../dsm/members';
import { PNG_HEADER_BYTES, pngDimensions } from '../../../image/png';
import type { Dimensions } from '../../../image/raster';
import { layersOf } from '../../../project/layers';
import { ICON_PATH, MEMBERS_FOLDER, withFiles, type Project } from '../../../project/project';
import { blobStore } from '../../store/blobs';
import { editProject } from '../../store/project-store';
import { editWithNewFiles } from '../../store/session';
import type { Dropped } from '../../ui/dropped';
import { workerBridge } from '../../workers/bridge';
import type { ConvertApi } from './convert.worker';

const MAX_IMAGE_BYTES = 100_000_000;

const callWorker = workerBridge<ConvertApi>(
  () => new Worker(new URL('./convert.worker.ts', import.meta.url), { type: 'module' }),
);

/** Icons that came with an opened package. They are packed as they are, in place of ours. */
export function keptIconPaths({ files }: Project): string[] {
  return [...layersOf(files, MEMBERS_FOLDER)].flatMap(([layer, members]) =>
    [MEMBER.smallIcon, MEMBER.largeIcon]
      .filter((name) => members.has(name))
      .map((name) => joinPath(MEMBERS_FOLDER, layer, name)),
  );
}

function withMaster(project: Project, master: TreeNode | undefined): Project {
  const removals = keptIconPaths(project).map((path) => [path, undefined] as const);
  return withFiles(project, [...removals, [ICON_PATH, master]]);
}

export function dropKeptIcons(): void {
  editProject('replace the kept icons', (project) =>
    withMaster(project, project.files.get(ICON_PATH)),
  );
}

/** Makes the dropped image the icon, and returns what its conversion changed. */
export async function chooseImage(
  dropped: readonly Dropped[],
  signal: AbortSignal,
): Promise<string[]> {
  const image = dropped[0]?.file;
  if (!image || dropped.length > 1)
    throw new InputError('Drop one image: every size is made from it.');
  if (image.size > MAX_IMAGE_BYTES) {
    throw new InputError(`The file is ${formatSize(image.size)}, which is too large for an icon.`);
  }
  const { png, notes } = await callWorker((api) => api.convert(image), signal);
  const master = file(blobStore.add(png));
  await editWithNewFiles('change the icon', (project) => withMaster(project, master));
  return notes;
}

export function removeImage(): void {
  editProject('remove the icon', (project) => withMaster(project, undefined));
}

export function useDimensions(png: Content | undefined): Dimensions | undefined {
  const [known, setKnown] = useState<{ png: Content; dimensions?: Dimensions }>();
  useEffect(() => {
    if (png === undefined) return;
    readBytes(sliceContent(png, 0, PNG_HEADER_BYTES), blobStore).then(
      (header) => setKnown({ png, dimensions: pngDimensions(header) }),
      // The icon's renderer reports an image that cannot be read.
      () => setKnown({ png }),
    );
  }, [png]);
  return known?.png === png ? known?.dimensions : undefined;
}

export function hintsFor({ width, height }: Dimensions): string[] {
  const hints = [
    Math.max(width, height) < LARGE_ICON_SIZE &&
      `At ${width} × ${height} pixels the image is small, so the large icon is blurred. Use an SVG, or at least ${LARGE_ICON_SIZE} × ${LARGE_ICON_SIZE} pixels.`,
    width !== height &&
      'The image is not square, so it is centred on a transparent background. Nothing is cut off.',
  ];
  return hints.filter((hint) => hint !== false);
}
