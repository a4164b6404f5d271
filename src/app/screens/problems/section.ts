import FactCheckRounded from '@mui/icons-material/FactCheckRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'problems',
  title: 'Problems',
  group: 'Test',
  order: 85,
  Icon: FactCheckRounded,
  Screen: lazy(() => import('./ProblemsScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'findings', label: 'Errors and warnings', keywords: 'check lint rules fix' },
      { field: 'runs', label: 'Where it runs', keywords: 'glibc kernel models compile go rust' },
      { field: 'waivers', label: 'Waived rules', keywords: 'ignore suppress' },
    ]),
} satisfies Section;
