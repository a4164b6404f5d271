import BadgeOutlined from '@mui/icons-material/BadgeOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'package',
  title: 'Package',
  group: 'Contents',
  order: 10,
  Icon: BadgeOutlined,
  Screen: lazy(() => import('./PackageScreen')),
  async fields() {
    const { INFO_KEYS } = await import('../../../dsm/info/info-keys');
    return [
      ...INFO_KEYS.map(({ key, label }) => ({ field: `info.${key}`, label, keywords: key })),
      { field: 'translations', label: 'Name and description in other languages' },
      { field: 'license.txt', label: 'Licence', keywords: 'license' },
      { field: 'move-to-dsm7', label: 'Move to DSM 7', keywords: 'migrate upgrade' },
      { field: 'custom', label: 'Custom INFO keys' },
    ];
  },
} satisfies Section;
