import ScienceOutlined from '@mui/icons-material/ScienceOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'rehearse',
  title: 'Rehearse',
  group: 'Test',
  order: 90,
  Icon: ScienceOutlined,
  Screen: lazy(() => import('./RehearseScreen')),
  fields: () =>
    Promise.resolve([
      {
        field: 'rehearse.model',
        label: 'Model to rehearse on',
        keywords: 'simulate test install virtual NAS',
      },
      { field: 'rehearse.older', label: 'Rehearse an upgrade from an older package' },
    ]),
} satisfies Section;
