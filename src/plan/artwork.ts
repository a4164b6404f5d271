import type { Bytes } from '../base/bytes';
import { readBytes, type ContentReader } from '../base/content';
import { file, isFile } from '../base/entry';
import { InputError, messageOf } from '../base/errors';
import { ICON_SIZES, LARGE_ICON_SIZE, MEMBER, SMALL_ICON_SIZE } from '../dsm/members';
import { displayNameOf, ICON_PATH, type Project } from '../project/project';
import type { IconSource, Planner } from './part';

export type Icons = ReadonlyMap<number, Bytes>;

/** Equal for projects that have the same icon. */
export function iconKey({ document, files }: Project): string {
  const master = files.get(ICON_PATH);
  return JSON.stringify(isFile(master) ? master.content : displayNameOf(document));
}

async function render(project: Project, reader: ContentReader): Promise<Icons> {
  const { renderIcon } = await import('../image/icon');
  const master = project.files.get(ICON_PATH);
  if (!isFile(master)) return renderIcon({ name: displayNameOf(project.document) }, ICON_SIZES);
  const png = await readBytes(master.content, reader);
  try {
    return renderIcon({ png }, ICON_SIZES);
  } catch (error) {
    throw new InputError(`${ICON_PATH}: ${messageOf(error)}`);
  }
}

let latest: { key: string; icons: Icons } | undefined;

/** Every size, from icon.png or else from the name. */
export async function renderIcons(project: Project, reader: ContentReader): Promise<Icons> {
  const key = iconKey(project);
  if (latest?.key === key) return latest.icons;
  const icons = await render(project, reader);
  latest = { key, icons };
  return icons;
}

/** With no icons yet, as in a live preview, each is an empty file. */
export function iconSource(icons?: Icons): IconSource {
  return (size) => icons?.get(size) ?? new Uint8Array();
}

export const planIcons: Planner = ({ target, icon }) => ({
  members: new Map([
    [MEMBER.smallIcon, file(icon(SMALL_ICON_SIZE[target.dsm]))],
    [MEMBER.largeIcon, file(icon(LARGE_ICON_SIZE))],
  ]),
});
