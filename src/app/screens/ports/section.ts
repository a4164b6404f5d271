import LanOutlined from '@mui/icons-material/LanOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'ports',
  title: 'Ports',
  group: 'On the NAS',
  order: 72,
  Icon: LanOutlined,
  Screen: lazy(() => import('./PortsScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'conf.ports', label: 'Firewall rules', keywords: 'port forwarding .sc dst.ports' },
    ]),
} satisfies Section;
