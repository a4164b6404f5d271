import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';

interface Props {
  title: string;
  help?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

const BODY = { px: 2.5, pb: 2.5, gap: 2.25 };

/** A titled card. Its children are stacked with even gaps. */
export function Panel({ title, help, actions, children }: Props) {
  return (
    <Paper variant="outlined" component="section" aria-label={title} sx={{ borderRadius: 1.5 }}>
      <Stack
        direction="row"
        sx={{ px: 2.5, py: 2, gap: 1, alignItems: 'center', flexWrap: 'wrap' }}
      >
        <Box sx={{ flex: '1 1 140px', minWidth: 0 }}>
          <Typography variant="h2">{title}</Typography>
          {help && (
            <Typography variant="body2" component="div" sx={{ color: 'text.secondary' }}>
              {help}
            </Typography>
          )}
        </Box>
        {actions}
      </Stack>
      {children && <Stack sx={BODY}>{children}</Stack>}
    </Paper>
  );
}

interface FoldProps {
  title: string;
  /** Shown beside the title, such as "2 set". */
  summary?: ReactNode;
  /** Each time this turns true, the panel opens. */
  reveal?: boolean;
  children: ReactNode;
}

/** A panel for what few people need. Its children are rendered only while it is open. */
export function FoldedPanel({ title, summary, reveal = false, children }: FoldProps) {
  const [{ open, revealed }, setState] = useState({ open: reveal, revealed: reveal });
  if (reveal !== revealed) setState({ open: open || reveal, revealed: reveal });
  return (
    <Paper variant="outlined" component="section" aria-label={title} sx={{ borderRadius: 1.5 }}>
      <Typography variant="h2">
        <ButtonBase
          aria-expanded={open}
          onClick={() => setState({ open: !open, revealed })}
          sx={{
            width: '100%',
            px: 2.5,
            py: 1.75,
            gap: 1.5,
            font: 'inherit',
            textAlign: 'left',
            borderRadius: 1.5,
          }}
        >
          <Box component="span" sx={{ flex: 1 }}>
            {title}
          </Box>
          <Typography variant="body2" component="span" sx={{ color: 'text.secondary' }}>
            {summary}
          </Typography>
          <ExpandMoreRounded
            fontSize="small"
            sx={{ rotate: open ? '180deg' : '0deg', transition: 'rotate 150ms' }}
          />
        </ButtonBase>
      </Typography>
      {open && <Stack sx={BODY}>{children}</Stack>}
    </Paper>
  );
}
