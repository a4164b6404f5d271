import AdminPanelSettingsOutlined from '@mui/icons-material/AdminPanelSettingsOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'privilege',
  title: 'Privilege',
  group: 'On the NAS',
  order: 76,
  Icon: AdminPanelSettingsOutlined,
  Screen: lazy(() => import('./PrivilegeScreen')),
  async fields() {
    const { PRIVILEGE } = await import('../../../dsm/conf/privilege');
    return PRIVILEGE.fields.map(({ key, label }) => ({
      field: `conf.privilege.${key}`,
      label,
      keywords: key === 'defaults' ? 'run-as root' : key,
    }));
  },
} satisfies Section;
