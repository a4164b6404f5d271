import Box from '@mui/material/Box';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { CopyButton } from './CopyButton';

interface Props {
  name: string;
  /** Undefined when the package gets no such file. */
  text: string | undefined;
  actions?: ReactNode;
}

/** A file as it will be packed. */
export function GeneratedFile({ name, text, actions }: Props) {
  return (
    <Paper variant="outlined" sx={{ borderRadius: 1.5, overflow: 'hidden' }}>
      <Stack
        direction="row"
        sx={{
          pl: 2,
          pr: 1,
          minHeight: 42,
          gap: 1,
          alignItems: 'center',
          borderBottom: 1,
          borderColor: 'divider',
        }}
      >
        <Box
          component="code"
          sx={{ flex: 1, fontWeight: 600, fontSize: 13, overflowWrap: 'anywhere' }}
        >
          {name}
        </Box>
        {actions}
        {text !== undefined && <CopyButton text={text} label={`Copy ${name}`} />}
      </Stack>
      {text === undefined ? (
        <Typography variant="body2" sx={{ p: 2, color: 'text.secondary' }}>
          This package needs no such file.
        </Typography>
      ) : (
        <Box
          component="pre"
          role="region"
          aria-label={`Generated ${name}`}
          tabIndex={0}
          sx={{
            m: 0,
            p: 2,
            fontSize: 12.5,
            lineHeight: 1.6,
            whiteSpace: 'pre-wrap',
            overflowWrap: 'anywhere',
          }}
        >
          {text}
        </Box>
      )}
    </Paper>
  );
}
