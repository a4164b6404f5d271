import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import {
  ACTION_TITLES,
  STATE_WORDS,
  type PlayedAction,
} from '../../../rehearsal/lifecycle/timeline';
import { OUTCOME_COLOURS, OutcomeIcon } from './Outcome';
import { StepRow } from './StepRow';

export function ActionCard({ played, startsOpen }: { played: PlayedAction; startsOpen: boolean }) {
  const { action, outcome, state, version, steps } = played;
  const [isOpen, setOpen] = useState(startsOpen);
  const hasVersion = ['install', 'silent-install', 'upgrade'].includes(action);
  return (
    <Paper
      variant="outlined"
      role="group"
      aria-label={ACTION_TITLES[action]}
      sx={{ borderRadius: 1.5, mt: -0.75 }}
    >
      <Typography variant="h2">
        <ButtonBase
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          sx={{
            width: '100%',
            px: 2.5,
            py: 1.5,
            gap: 1.5,
            font: 'inherit',
            textAlign: 'left',
            borderRadius: 1.5,
          }}
        >
          <OutcomeIcon outcome={outcome} />
          <Box component="span" sx={{ flex: 1 }}>
            {ACTION_TITLES[action]}{' '}
            <Typography
              variant="body2"
              component="span"
              sx={{ color: 'text.secondary', ml: 0.5, letterSpacing: 0 }}
            >
              {hasVersion && `${action === 'upgrade' ? 'to ' : ''}${version} `}→{' '}
              {STATE_WORDS[state].toLowerCase()}
            </Typography>
          </Box>
          <Box
            component="span"
            aria-hidden
            sx={{ display: { xs: 'none', sm: 'flex' }, gap: '2px', maxWidth: '30%' }}
          >
            {steps.map((step, index) => (
              <Box
                key={index}
                component="span"
                sx={{
                  width: 5,
                  height: 14,
                  borderRadius: '2px',
                  bgcolor:
                    step.outcome === 'unknown' ? 'action.disabled' : OUTCOME_COLOURS[step.outcome],
                }}
              />
            ))}
          </Box>
          <ExpandMoreRounded fontSize="small" sx={{ rotate: isOpen ? '180deg' : '0deg' }} />
        </ButtonBase>
      </Typography>
      {isOpen && (
        <Box
          component="ol"
          sx={{ listStyle: 'none', m: 0, px: 2.5, py: 1.25, borderTop: 1, borderColor: 'divider' }}
        >
          {steps.map((step, index) => (
            <StepRow
              key={index}
              step={step}
              showsVersion={action === 'upgrade' && step.script?.version !== version}
            />
          ))}
        </Box>
      )}
    </Paper>
  );
}
