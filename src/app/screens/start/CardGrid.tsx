import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

export const CARD = {
  display: 'flex',
  height: '100%',
  minWidth: 0,
  border: 1,
  borderColor: 'divider',
  borderRadius: 1.5,
  bgcolor: 'background.paper',
  '&:hover': { borderColor: 'primary.main' },
};

export function CardGrid({ title, children }: { title: string; children: ReactNode }) {
  const gridTemplateColumns = 'repeat(auto-fill, minmax(min(270px, 100%), 1fr))';
  return (
    <section aria-label={title}>
      <Typography variant="h2">{title}</Typography>
      <Box
        component="ul"
        sx={{
          display: 'grid',
          gridTemplateColumns,
          gap: 1.5,
          listStyle: 'none',
          p: 0,
          m: 0,
          mt: 1.5,
        }}
      >
        {children}
      </Box>
    </section>
  );
}
