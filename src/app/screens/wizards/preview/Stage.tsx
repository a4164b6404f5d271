import Box from '@mui/material/Box';
import type { ReactNode } from 'react';
import type { DsmMajor } from '../../../../dsm/target';

const WALLPAPERS = {
  6: 'radial-gradient(120% 90% at 10% 0%, #3fa2dc 0%, #1a5f9e 55%, #123e73 100%)',
  7: 'radial-gradient(90% 80% at 100% 0%, #8a7be0 0%, transparent 60%), linear-gradient(160deg, #2c4f9e, #3d83c9)',
};

/** The desktop on which the dialog lies. */
export function Stage({ dsm, children }: { dsm: DsmMajor; children: ReactNode }) {
  return (
    <Box
      sx={{
        '--dialog-height': 'clamp(380px, 100dvh - 440px, 560px)',
        display: 'grid',
        gap: 1,
        gridTemplateColumns: 'minmax(0, 1fr)',
        p: { xs: 1, lg: 2 },
        borderRadius: 1.5,
        overflow: 'hidden',
        background: WALLPAPERS[dsm],
      }}
    >
      {children}
    </Box>
  );
}
