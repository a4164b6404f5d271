import AutoFixHighRounded from '@mui/icons-material/AutoFixHighRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'wizards',
  title: 'Wizards',
  group: 'Contents',
  order: 40,
  Icon: AutoFixHighRounded,
  Screen: lazy(() => import('./WizardsScreen')),
  fields: () => import('./search').then(({ wizardFields }) => wizardFields()),
} satisfies Section;
