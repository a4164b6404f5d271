import { MAX_PORT } from '../conf/ports';
import { warning } from '../shapes/shape-problems';
import { choice, FOLDER_PATH, group, list, REQUIRED, setting, text, TEXT } from '../shapes/shapes';
import { WHILE_RUNNING, type Worker } from './worker';

/** This worker takes ports as strings. */
const portFrom = (lowest: number) =>
  text({
    judge: (port) =>
      /^\d+$/.test(port) && Number(port) >= lowest && Number(port) <= MAX_PORT
        ? undefined
        : warning(`"${port}" is not a port from ${lowest} to ${MAX_PORT}.`),
  });

const MOUNT_POINT = setting('mount_point', 'In the container', TEXT, REQUIRED);

// prettier-ignore
const CONTAINER = group(
  setting('service', 'Service name', TEXT, REQUIRED),
  setting('container_name', 'Container name', TEXT),
  setting('image', 'Image', text({ example: 'nginx' }), REQUIRED),
  setting('tag', 'Tag', TEXT, { ...REQUIRED, initial: 'latest' }),
  setting('build', 'Build from', FOLDER_PATH, { help: 'A folder with a Dockerfile.' }),
  setting('ports', 'Ports', list('port', group(
    setting('host_port', 'On the NAS', portFrom(1025), REQUIRED),
    setting('container_port', 'In the container', portFrom(1), REQUIRED),
    setting('protocol', 'Protocol', choice({ tcp: 'TCP', udp: 'UDP' }), { ...REQUIRED, initial: 'tcp' }),
  ))),
  setting('environment', 'Environment', list('variable', group(
    setting('env_var', 'Variable', TEXT, REQUIRED),
    setting('env_value', 'Value', TEXT, REQUIRED),
  ))),
  setting('shares', 'Data folders', list('data folder', group(
    setting('host_dir', 'Folder name', TEXT, REQUIRED),
    MOUNT_POINT,
  )), { help: "In the docker share, under the package's name." }),
  setting('volumes', 'Mounted files', list('mount', group(
    setting('host_dir', 'From your files', { kind: 'path', of: 'any' }, REQUIRED),
    MOUNT_POINT,
  ))),
  setting('depends', 'Starts after', list('dependency', group(
    setting('dep_service', 'Other service', text({ names: 'container' }), REQUIRED),
  ))),
);

export const docker: Worker = {
  id: 'docker',
  title: 'Docker containers',
  topic: 'Containers',
  summary: 'Runs containers that you describe here. DSM writes the compose file.',
  caution: 'Data folders outlive an upgrade, but are deleted on uninstall.',
  only: 7,
  since: '7.0-40000',
  provider: { name: 'Docker', since: '18.09.0-1018' },
  timings: [{ acquire: 'POSTINST', release: 'PREUNINST' }, WHILE_RUNNING],
  shape: group(setting('services', 'Containers', list('container', CONTAINER), REQUIRED)),
  starter: ({ id }) => ({ services: [{ service: id.toLowerCase(), tag: 'latest' }] }),
};
