import PublicRounded from '@mui/icons-material/PublicRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'publish',
  title: 'Publish',
  group: 'Release',
  order: 120,
  Icon: PublicRounded,
  Screen: lazy(() => import('./PublishScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'publish.source', label: 'Package source', keywords: 'feed repository url host' },
      { field: 'publish.workflow', label: 'Build on every tag', keywords: 'ci github workflow' },
      { field: 'publish.toolkit', label: 'Compile from source', keywords: 'toolkit make kernel' },
      { field: 'publish.checklist', label: 'Submit to Synology', keywords: 'review checklist' },
    ]),
} satisfies Section;
