import ImageOutlined from '@mui/icons-material/ImageOutlined';
import { lazy } from 'react';
import { ICON_PATH } from '../../../project/project';
import type { Section } from '../../shell/sections';

export default {
  id: 'icon',
  title: 'Icon',
  group: 'Contents',
  order: 20,
  Icon: ImageOutlined,
  Screen: lazy(() => import('./IconScreen')),
  fields: () =>
    Promise.resolve([{ field: ICON_PATH, label: 'Icon', keywords: 'logo image PACKAGE_ICON' }]),
} satisfies Section;
