import KeyOffRounded from '@mui/icons-material/KeyOffRounded';
import KeyRounded from '@mui/icons-material/KeyRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { goTo } from '../../shell/routes';
import { useActiveKey, type HeldKey } from './key-store';
import { UnlockDialog } from './PassphraseDialog';

function describe(held: HeldKey | undefined): string {
  if (!held) return 'No key is chosen, so packages are built unsigned.';
  const { owner } = held.file.info;
  return held.unlocked
    ? `Signing as ${owner}.`
    : `The key of ${owner} is locked, so packages are built unsigned.`;
}

/** One line on which key a build will use, with the way to change that. */
export function ActiveKey() {
  const held = useActiveKey();
  const [isUnlocking, setUnlocking] = useState(false);
  const isLocked = held && !held.unlocked;
  const Icon = held?.unlocked ? KeyRounded : KeyOffRounded;
  return (
    <Stack
      direction="row"
      sx={{ gap: 1, alignItems: 'center', color: isLocked ? 'warning.main' : 'text.secondary' }}
    >
      <Icon fontSize="small" />
      <Typography variant="body2" sx={{ flex: 1, overflowWrap: 'anywhere' }}>
        {describe(held)}
      </Typography>
      {isLocked ? (
        <Button size="small" variant="outlined" onClick={() => setUnlocking(true)}>
          Unlock
        </Button>
      ) : (
        <Button size="small" sx={{ flexShrink: 0 }} onClick={() => goTo('signing')}>
          {held ? 'Change key' : 'Set up signing'}
        </Button>
      )}
      {isUnlocking && held && <UnlockDialog held={held} onClose={() => setUnlocking(false)} />}
    </Stack>
  );
}
