import { withWorker } from '../conf/workers';
import { SERVICE_PORT } from '../desktop/desktop';
import { withDocument } from '../project';
import { packageIdIn, withPayloadIn, withPayloadMoved, withSamples } from './payload';
import type { Template } from './template';

const FOLDER = 'project';
const COMPOSE_FILE = `${FOLDER}/compose.yaml`;
const OTHER_NAMES = new RegExp(`^${FOLDER}/(docker-)?compose\\.ya?ml$`);

const SAMPLE = `# A sample. Replace it with your own services.
services:
  web:
    image: nginx:stable-alpine
    restart: unless-stopped
    ports:
      # PORT is the service's port. It comes from an .env file that is packed beside this one.
      - "\${PORT}:80"
    volumes:
      # An upgrade wipes the package's own folder, so data belongs in a named volume.
      - data:/usr/share/nginx/html

volumes:
  data:
`;

export const dockerCompose: Template = {
  id: 'docker-compose',
  title: 'Docker Compose project',
  summary: 'Containers for Container Manager, on DSM 7.2.1 and newer.',
  apply(blank) {
    let project = withPayloadIn(blank, FOLDER);
    const own = [...project.files.keys()].filter((path) =>
      OTHER_NAMES.test(path.split('/').slice(2).join('/')),
    );
    if (own.length === 1) {
      project = withPayloadMoved(project, (layer, path) => [
        layer,
        OTHER_NAMES.test(path) ? COMPOSE_FILE : path,
      ]);
    }
    if (own.length === 0) project = withSamples(project, { [COMPOSE_FILE]: SAMPLE });
    project = withDocument(project, (document) => {
      document.targets.dsm6.enabled = false;
      // Only the sample is known to listen on a port.
      if (own.length > 0) return;
      document.service = { port: 8080 };
      document.desktop = { entries: [{ port: SERVICE_PORT, allUsers: true }] };
    });
    const name = packageIdIn(blank)
      .toLowerCase()
      .replace(/[^\w-]/g, '-');
    return withWorker(project, 'docker-project', { projects: [{ name, path: FOLDER }] });
  },
};
