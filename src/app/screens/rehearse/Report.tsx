import ErrorOutlineRounded from '@mui/icons-material/ErrorOutlineRounded';
import InfoOutlined from '@mui/icons-material/InfoOutlined';
import WarningAmberRounded from '@mui/icons-material/WarningAmberRounded';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import {
  closingReport,
  tally,
  worstOutcome,
  type PlayedAction,
} from '../../../rehearsal/lifecycle/timeline';
import { FindingLine } from './FindingLine';
import { OUTCOME_COLOURS, OutcomeIcon } from './Outcome';

const HEADLINES = {
  passed: 'Every step passed',
  failed: 'This would go wrong on a NAS',
  unknown: 'Nothing failed, but only a NAS can settle some steps',
};

const ICONS = {
  error: <ErrorOutlineRounded titleAccess="Error" color="error" fontSize="small" />,
  warning: <WarningAmberRounded titleAccess="Warning" color="warning" fontSize="small" />,
  note: <InfoOutlined titleAccess="Note" color="info" fontSize="small" />,
};

export function Report({ timeline }: { timeline: readonly PlayedAction[] }) {
  const [outcome, findings] = [worstOutcome(timeline), closingReport(timeline)];
  const borderColor = outcome === 'unknown' ? 'divider' : OUTCOME_COLOURS[outcome];
  return (
    <Paper
      variant="outlined"
      component="section"
      aria-label="Report"
      sx={{ borderRadius: 1.5, px: 2.5, py: 2, borderColor }}
    >
      <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center' }}>
        <OutcomeIcon outcome={outcome} size={32} />
        <div aria-live="polite">
          <Typography variant="h2">{HEADLINES[outcome]}</Typography>
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            {tally(timeline)}
          </Typography>
        </div>
      </Stack>
      {findings.length > 0 && (
        <Stack component="ul" sx={{ m: 0, mt: 2, p: 0, pl: 0.75, gap: 1.5 }}>
          {findings.map((finding) => (
            <Stack key={finding.text} component="li" direction="row" sx={{ gap: 2.25 }}>
              {ICONS[finding.severity]}
              <FindingLine isPlain finding={finding} />
            </Stack>
          ))}
        </Stack>
      )}
    </Paper>
  );
}
