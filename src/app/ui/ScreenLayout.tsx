import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** One sentence on what the screen is for. */
  intro: ReactNode;
  actions?: ReactNode;
  /** The live result. It stays in view beside the form, or follows it where there is no room. */
  aside?: ReactNode;
  asideWidth?: string;
  children: ReactNode;
}

const SIDE_BY_SIDE = '@container screen (min-width: 760px)';

export function ScreenLayout({
  title,
  intro,
  actions,
  aside,
  asideWidth = 'clamp(300px, 37%, 480px)',
  children,
}: Props) {
  return (
    <Box sx={{ container: 'screen / inline-size', maxWidth: 1600, mx: 'auto' }}>
      <Stack direction="row" sx={{ gap: 2, mb: 2.5, alignItems: 'center', flexWrap: 'wrap' }}>
        <Box sx={{ flex: '1 1 320px', minWidth: 0 }}>
          <Typography variant="h1">{title}</Typography>
          <Typography sx={{ color: 'text.secondary', mt: 0.25 }}>{intro}</Typography>
        </Box>
        {actions && (
          <Stack direction="row" sx={{ gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
            {actions}
          </Stack>
        )}
      </Stack>
      <Box
        sx={{
          display: 'grid',
          gap: 2.5,
          alignItems: 'start',
          gridTemplateColumns: 'minmax(0, 1fr)',
          [SIDE_BY_SIDE]: aside ? { gridTemplateColumns: `minmax(0, 1fr) ${asideWidth}` } : {},
        }}
      >
        <Stack sx={{ gap: 2 }}>{children}</Stack>
        {aside && (
          <Stack
            component="aside"
            aria-label="Live result"
            sx={{
              gap: 2,
              '& > *': { flexShrink: 0 },
              [SIDE_BY_SIDE]: {
                position: 'sticky',
                top: 0,
                maxHeight: 'calc(100dvh - 104px)',
                overflowY: 'auto',
              },
            }}
          >
            {aside}
          </Stack>
        )}
      </Box>
    </Box>
  );
}
