import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import LinearProgress from '@mui/material/LinearProgress';
import Stack from '@mui/material/Stack';
import {
  ACTION_TITLES,
  ALLOWED_ACTIONS,
  STATE_WORDS,
  type ActionName,
} from '../../../rehearsal/lifecycle/timeline';
import { Panel } from '../../ui/Panel';
import { playNext, startOver, useRehearsal } from './rehearsal-store';
import type { Scene } from './rehearse.worker';

const STATE_COLOURS = {
  absent: 'default',
  stopped: 'default',
  running: 'success',
  broken: 'error',
} as const;

export function Controls({ scene }: { scene: Scene }) {
  const { timeline, running } = useRehearsal();
  const state = timeline.at(-1)?.state ?? 'absent';
  return (
    <Panel
      title="Package Center"
      help="One action at a time, with your wizards."
      actions={
        <>
          <Box role="status" aria-label="State of the package">
            <Chip
              variant="outlined"
              color={STATE_COLOURS[state]}
              label={running ? 'Playing…' : STATE_WORDS[state]}
            />
          </Box>
          {(running ?? timeline.length > 0) && (
            <Button size="small" onClick={startOver}>
              {running ? 'Cancel' : 'Start over'}
            </Button>
          )}
        </>
      }
    >
      <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap', position: 'relative' }}>
        {(Object.keys(ACTION_TITLES) as ActionName[]).map((name) => {
          const isOff = Boolean(running) || !ALLOWED_ACTIONS[state].includes(name);
          return (
            <Button
              key={name}
              size="small"
              variant="outlined"
              // A disabled button would drop the keyboard's focus after each action.
              aria-disabled={isOff}
              className={isOff ? 'Mui-disabled' : undefined}
              onClick={() => isOff || playNext(scene, name)}
            >
              {ACTION_TITLES[name]}
            </Button>
          );
        })}
        {running && (
          <LinearProgress
            aria-label="Playing"
            sx={{ position: 'absolute', inset: 'auto 0 -12px', height: 2 }}
          />
        )}
      </Stack>
    </Panel>
  );
}
