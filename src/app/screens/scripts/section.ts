import TerminalRounded from '@mui/icons-material/TerminalRounded';
import { lazy } from 'react';
import { LIFECYCLE_SCRIPTS } from '../../../dsm/scripts';
import type { Section } from '../../shell/sections';

export default {
  id: 'scripts',
  title: 'Scripts',
  group: 'On the NAS',
  order: 60,
  Icon: TerminalRounded,
  Screen: lazy(() => import('./ScriptsScreen')),
  fields: () =>
    Promise.resolve(
      LIFECYCLE_SCRIPTS.map(({ name, title }) => ({
        field: `scripts/${name}`,
        label: title,
        keywords: name,
      })),
    ),
} satisfies Section;
