import Inventory2Outlined from '@mui/icons-material/Inventory2Outlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'build',
  title: 'Build',
  group: 'Release',
  order: 110,
  Icon: Inventory2Outlined,
  Screen: lazy(() => import('./BuildScreen')),
  fields: () =>
    Promise.resolve([{ field: 'targets', label: 'Targets', keywords: 'CPU DSM arch models skip' }]),
} satisfies Section;
