import { create } from 'zustand';
import { messageOf } from '../../base/errors';
import { iconKey, type Icons } from '../../plan/artwork';
import { ICON_PATH, type Project } from '../../project/project';
import { workerBridge } from '../workers/bridge';
import type { IconApi } from '../workers/icon.worker';
import { blobsFor } from './blobs';
import { useProjectStore } from './project-store';

/** The open project's icon in every size, rendered off the main thread. */
export const useIcons = create<{ icons?: Icons; error?: string }>(() => ({}));

const callWorker = workerBridge<IconApi>(
  () => new Worker(new URL('../workers/icon.worker.ts', import.meta.url), { type: 'module' }),
);

export function renderIconsOf({ document, files }: Project): Promise<Icons> {
  const master = files.get(ICON_PATH);
  const iconOnly = new Map(master ? [[ICON_PATH, master]] : []);
  return callWorker((api) => api.render({ document, files: iconOnly }, blobsFor(iconOnly)));
}

let wantedKey: string | undefined;

useProjectStore.subscribe(({ id, project }, before) => {
  const key = project && iconKey(project);
  if (!project || key === wantedKey) return;
  wantedKey = key;
  if (id !== before.id) useIcons.setState({}, true);
  const show = (state: { icons?: Icons; error?: string }) =>
    key === wantedKey && useIcons.setState(state, true);
  renderIconsOf(project).then(
    (icons) => show({ icons }),
    (error: unknown) => show({ error: messageOf(error) }),
  );
});
