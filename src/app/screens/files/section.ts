import FolderOutlined from '@mui/icons-material/FolderOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'files',
  title: 'Files',
  group: 'Contents',
  order: 30,
  Icon: FolderOutlined,
  Screen: lazy(() => import('./FilesScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'payload', label: 'Files and programs', keywords: 'payload package.tgz mode link' },
      { field: 'targets.arch', label: 'NAS models', keywords: 'arch platform CPU' },
    ]),
} satisfies Section;
