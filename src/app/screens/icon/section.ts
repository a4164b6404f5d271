import ImageRounded from '@mui/icons-material/ImageRounded';
import { lazy } from 'react';
import { ICON_PATH } from '../../../project/project';
import type { Section } from '../../shell/sections';

export default {
  id: 'icon',
  title: 'Icon',
  group: 'Contents',
  order: 20,
  Icon: ImageRounded,
  Screen: lazy(() => import('./IconScreen')),
  fields: () =>
    Promise.resolve([{ field: ICON_PATH, label: 'Icon', keywords: 'logo image PACKAGE_ICON' }]),
} satisfies Section;
