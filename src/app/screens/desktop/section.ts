import AppsRounded from '@mui/icons-material/AppsRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'desktop',
  title: 'Desktop',
  group: 'On the NAS',
  order: 80,
  Icon: AppsRounded,
  Screen: lazy(() => import('./DesktopScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'desktop.entries', label: 'Main-menu entries', keywords: 'icon shortcut config' },
      { field: 'desktop.strings', label: 'Strings', keywords: 'texts translations' },
      { field: 'desktop.help', label: 'Help pages', keywords: 'helptoc.conf' },
      { field: 'desktop.keywords', label: 'Search words', keywords: 'index.conf' },
      { field: 'desktop.folder', label: 'UI folder', keywords: 'dsmuidir' },
    ]),
} satisfies Section;
