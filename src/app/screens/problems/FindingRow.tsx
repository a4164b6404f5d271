import ErrorRounded from '@mui/icons-material/ErrorRounded';
import InfoOutlined from '@mui/icons-material/InfoOutlined';
import WarningRounded from '@mui/icons-material/WarningRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId } from 'react';
import { locationOf, type Finding } from '../../../check/finding';

import { MONOSPACE } from '../../theme';
import { showFinding } from './show-finding';

const ICONS = {
  error: <ErrorRounded color="error" fontSize="small" titleAccess="Error" />,
  warning: <WarningRounded color="warning" fontSize="small" titleAccess="Warning" />,
  note: <InfoOutlined color="info" fontSize="small" titleAccess="Note" />,
};

interface Props {
  finding: Finding;
  /** False where the row above has already said what DSM would do. */
  isExplained: boolean;
  isInEveryTarget: boolean;
  onFix: () => void;
  onWaive: () => void;
}

export function FindingRow({ finding, isExplained, isInEveryTarget, onFix, onWaive }: Props) {
  const { severity, message, explanation, rule, targets, fix } = finding;
  const messageId = useId();
  const facts = [locationOf(finding), rule, isInEveryTarget ? 'every build' : targets.join(', ')];
  return (
    <Stack
      component="li"
      direction="row"
      sx={{ gap: 1.25, py: 1.75, borderTop: 1, borderColor: 'divider' }}
    >
      {ICONS[severity]}
      <Stack
        direction="row"
        sx={{
          flex: 1,
          minWidth: 0,
          columnGap: 3,
          rowGap: 1,
          flexWrap: 'wrap',
          alignItems: 'start',
        }}
      >
        <Stack
          sx={{
            flex: '1 1 420px',
            minWidth: 0,
            gap: 0.375,
            alignItems: 'start',
            overflowWrap: 'anywhere',
          }}
        >
          <Link
            id={messageId}
            component="button"
            underline="hover"
            onClick={() => showFinding(finding)}
            sx={{
              font: 'inherit',
              fontWeight: 560,
              lineHeight: '20px',
              color: 'text.primary',
              textAlign: 'left',
              userSelect: 'text',
            }}
          >
            {message}
          </Link>
          {isExplained && (
            <Typography variant="body2" sx={{ color: 'text.secondary', maxWidth: '88ch' }}>
              {explanation}
            </Typography>
          )}
          <Box sx={{ color: 'text.secondary', fontFamily: MONOSPACE, fontSize: 11.5 }}>
            {facts.join(' · ')}
          </Box>
        </Stack>
        <Stack direction="row" sx={{ gap: 0.5, mt: -0.5 }}>
          {fix && (
            <Button size="small" variant="outlined" aria-describedby={messageId} onClick={onFix}>
              {fix.label}
            </Button>
          )}
          <Button
            size="small"
            color="inherit"
            aria-describedby={messageId}
            onClick={onWaive}
            sx={{ color: 'text.secondary' }}
          >
            Waive
          </Button>
        </Stack>
      </Stack>
    </Stack>
  );
}
