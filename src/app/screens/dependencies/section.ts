import AccountTreeOutlined from '@mui/icons-material/AccountTreeOutlined';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'dependencies',
  title: 'Dependencies',
  group: 'On the NAS',
  order: 74,
  Icon: AccountTreeOutlined,
  Screen: lazy(() => import('./DependenciesScreen')),
  fields: () =>
    Promise.resolve([
      {
        field: 'info.install_dep_packages',
        label: 'Needed packages, by version or DSM',
        keywords: 'PKG_DEPS',
      },
      {
        field: 'info.install_conflict_packages',
        label: 'Conflicting packages, by version or DSM',
        keywords: 'PKG_CONX',
      },
    ]),
} satisfies Section;
