import { FOLDER_PATH, group, list, REQUIRED, setting, text, TEXT } from '../shapes/shapes';
import { WHILE_RUNNING, type Worker } from './worker';

// prettier-ignore
export const sysnotify: Worker = {
  id: 'sysnotify',
  title: 'Notifications',
  topic: 'System',
  summary: "Adds your texts to DSM's notifications by desktop, mail and phone.",
  caution: 'DSM may keep this worker from third parties.',
  since: '6.0-7393',
  timings: [WHILE_RUNNING],
  shape: group(
    setting('texts_dir', 'Folder of texts', FOLDER_PATH, { ...REQUIRED, help: 'Such as ui/texts.' }),
    setting('app_privileges', 'Who is notified', list('audience', group(
      setting('app_id', 'Users of this app', text({ names: 'app' }), { help: 'Everyone, if empty.' }),
      setting('categories', 'Categories', list('category', TEXT), { help: 'All, if empty.' }),
    )), { since: '7.0-40343' }),
  ),
};
