import { lazy } from 'react';
import type { Page } from '../../shell/sections';

export default { id: 'inspect', Screen: lazy(() => import('./InspectScreen')) } satisfies Page;
