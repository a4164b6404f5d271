import KeyRounded from '@mui/icons-material/KeyRounded';
import { lazy } from 'react';
import type { Section } from '../../shell/sections';

export default {
  id: 'signing',
  title: 'Signing',
  group: 'Release',
  order: 100,
  Icon: KeyRounded,
  Screen: lazy(() => import('./SigningScreen')),
  fields: () =>
    Promise.resolve([
      { field: 'signing.new', label: 'Make a signing key', keywords: 'generate gpg pgp rsa' },
      { field: 'signing.import', label: 'Import a signing key', keywords: 'gpg pgp private' },
    ]),
} satisfies Section;
