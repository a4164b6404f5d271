import CancelRounded from '@mui/icons-material/CancelRounded';
import CheckCircleRounded from '@mui/icons-material/CheckCircleRounded';
import HelpRounded from '@mui/icons-material/HelpRounded';
import { OUTCOME_WORDS, type Outcome } from '../../../rehearsal/lifecycle/timeline';

const ICONS = { passed: CheckCircleRounded, failed: CancelRounded, unknown: HelpRounded };

export const OUTCOME_COLOURS = {
  passed: 'success.main',
  failed: 'error.main',
  unknown: 'text.secondary',
};

export function OutcomeIcon({ outcome, size = 20 }: { outcome: Outcome; size?: number }) {
  const Icon = ICONS[outcome];
  return (
    <Icon
      titleAccess={OUTCOME_WORDS[outcome]}
      sx={{ fontSize: size, color: OUTCOME_COLOURS[outcome], flexShrink: 0 }}
    />
  );
}
