import WidgetsOutlined from '@mui/icons-material/WidgetsOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'resources',
  title: 'Resources',
  group: 'On the NAS',
  order: 70,
  Icon: WidgetsOutlined,
  Screen: lazy(() => import('./ResourcesScreen')),
  async fields() {
    const { WORKERS } = await import('../../../dsm/workers');
    return WORKERS.map(({ id, title, summary }) => ({
      field: `conf.resource.${id}`,
      label: title,
      keywords: `${id} worker ${summary}`,
    }));
  },
} satisfies Section;
