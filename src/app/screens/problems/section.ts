import FactCheckOutlined from '@mui/icons-material/FactCheckOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'problems',
  title: 'Problems',
  group: 'Test',
  order: 85,
  Icon: FactCheckOutlined,
  Screen: lazy(() => import('./ProblemsScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'findings', label: 'Errors and warnings', keywords: 'check lint rules fix' },
      { field: 'runs', label: 'Where it runs', keywords: 'glibc kernel models compile go rust' },
      { field: 'waivers', label: 'Waived rules', keywords: 'ignore suppress' },
    ]),
} satisfies Section;
