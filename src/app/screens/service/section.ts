import PlayCircleOutlineRounded from '@mui/icons-material/PlayCircleOutlineRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'service',
  title: 'Service',
  group: 'On the NAS',
  order: 50,
  Icon: PlayCircleOutlineRounded,
  Screen: lazy(() => import('./ServiceScreen')),
  fields: () => import('./search').then(({ FIELDS }) => FIELDS),
} satisfies Section;
