import Inventory2Rounded from '@mui/icons-material/Inventory2Rounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'build',
  title: 'Build',
  group: 'Release',
  order: 110,
  Icon: Inventory2Rounded,
  Screen: lazy(() => import('./BuildScreen')),
  fields: () =>
    Promise.resolve([{ field: 'targets', label: 'Targets', keywords: 'CPU DSM arch models skip' }]),
} satisfies Section;
