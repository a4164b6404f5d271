import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { OUTCOME_WORDS, type Outcome } from '../../../rehearsal/lifecycle/timeline';
import { Panel } from '../../ui/Panel';
import { OutcomeIcon } from './Outcome';

const MEANINGS: [Outcome, string][] = [
  ['passed', 'The step ran to its end, and did what DSM expects.'],
  ['failed', 'It would go wrong on a NAS too: an exit code, a forbidden write, lost data.'],
  [
    'unknown',
    "It depends on something that cannot run here, such as a native program or one of Synology's commands.",
  ],
];

export function Introduction() {
  return (
    <Panel
      title="Nothing played yet"
      help="Your scripts run in a sandbox on a virtual NAS, in the order that Synology documents. They reach neither the network nor your files. Each step gets one of three marks."
    >
      {MEANINGS.map(([outcome, meaning]) => (
        <Stack key={outcome} direction="row" sx={{ gap: 1.5 }}>
          <OutcomeIcon outcome={outcome} />
          <div>
            <Typography variant="h3">{OUTCOME_WORDS[outcome]}</Typography>
            <Typography variant="body2" sx={{ color: 'text.secondary' }}>
              {meaning}
            </Typography>
          </div>
        </Stack>
      ))}
    </Panel>
  );
}
