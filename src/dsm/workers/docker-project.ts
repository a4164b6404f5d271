import { FILE, flag, FOLDER_PATH, group, list, REQUIRED, setting, TEXT } from '../shapes/shapes';
import { WHILE_RUNNING, type Worker } from './worker';

// prettier-ignore
export const dockerProject: Worker = {
  id: 'docker-project',
  title: 'Compose project',
  topic: 'Containers',
  summary: 'Runs your compose file in Container Manager. It starts and stops with the package.',
  only: 7,
  since: '7.2-69057',
  provider: { name: 'ContainerManager', since: 'build 1432' },
  timings: [{ acquire: 'POSTINST', release: 'PREUNINST' }, WHILE_RUNNING],
  shape: group(
    setting('projects', 'Projects', list('project', group(
      setting('name', 'Project name', TEXT, REQUIRED),
      setting('path', 'Folder', FOLDER_PATH, { ...REQUIRED, help: 'It holds compose.yaml or compose.yml.' }),
      setting('build_params', 'On install and upgrade', group(
        setting('force_pull', 'Always pull the images', flag(false)),
        setting('force_recreate', 'Always recreate the containers', flag(true)),
        setting('build', 'Build the images', flag(true)),
      )),
    )), REQUIRED),
    setting('preload-image', 'Image archive to load', FILE, { help: 'From docker save, for installs without a download.' }),
  ),
  starter: ({ id }) => ({ projects: [{ name: id.toLowerCase() }] }),
};
