import { FILE, group, REQUIRED, setting, text } from '../shapes/shapes';
import { WHILE_ENABLED, type Worker } from './worker';

// prettier-ignore
const index = (source: string, database: string) => group(
  setting('conf-relpath', 'Index source', FILE, { ...REQUIRED, help: `Your ${source}.` }),
  setting('db-relpath', 'Database folder', text({ example: database }), { ...REQUIRED, help: 'Where the index is kept, among your files.' }),
);

export const indexdb: Worker = {
  id: 'indexdb',
  title: 'Search index',
  topic: 'System',
  summary: "Lets DSM's search find your app and its help pages.",
  since: '6.0-5924',
  timings: [WHILE_ENABLED],
  shape: group(
    setting('app-index', 'App index', index('index.conf', 'indexdb/appindexdb')),
    setting('help-index', 'Help index', index('helptoc.conf', 'indexdb/helpindexdb')),
  ),
};
