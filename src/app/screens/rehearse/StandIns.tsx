import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import TextField from '@mui/material/TextField';
import { useForm } from 'react-hook-form';
import type { NotRunCall } from '../../../rehearsal/shell/trace';
import { Panel } from '../../ui/Panel';
import { useRehearsal } from './rehearsal-store';

const EXIT_CODE = { pattern: /^\d*$/, max: 255 };

function StandInForm({ calls }: { calls: readonly NotRunCall[] }) {
  const standIns = useRehearsal((state) => state.standIns);
  const rows = calls.map(({ program }) => {
    const chosen = standIns.get(program);
    return { program, exitCode: String(chosen?.exitCode ?? ''), output: chosen?.output ?? '' };
  });
  const { register, handleSubmit, formState } = useForm({ values: { rows } });
  const submit = handleSubmit((draft) => {
    const next = new Map(standIns);
    for (const { program, exitCode, output } of draft.rows) {
      if (exitCode || output) next.set(program, { exitCode: Number(exitCode), output });
      else next.delete(program);
    }
    useRehearsal.setState({ standIns: next });
  });

  return (
    <Stack component="form" onSubmit={(event) => void submit(event)} sx={{ gap: 1.75 }}>
      {calls.map(({ program, exitCode }, index) => {
        const isWrong = Boolean(formState.errors.rows?.[index]?.exitCode);
        return (
          <Box
            key={program}
            role="group"
            aria-label={program}
            sx={{
              display: 'grid',
              gap: 1,
              gridTemplateColumns: '120px minmax(0, 1fr)',
              alignItems: 'start',
            }}
          >
            <Box sx={{ gridColumn: '1 / -1', typography: 'body1', overflowWrap: 'anywhere' }}>
              <code>{program}</code>
            </Box>
            <TextField
              label="Exit code"
              placeholder={exitCode === undefined ? 'runs on' : String(exitCode)}
              error={isWrong}
              helperText={isWrong && '0 to 255'}
              slotProps={{
                inputLabel: { shrink: true },
                htmlInput: {
                  inputMode: 'numeric',
                  ...register(`rows.${index}.exitCode`, EXIT_CODE),
                },
              }}
            />
            <TextField
              label="Output"
              multiline
              maxRows={4}
              slotProps={{ inputLabel: { shrink: true } }}
              {...register(`rows.${index}.output`)}
            />
          </Box>
        );
      })}
      <Button type="submit" size="small" variant="outlined" sx={{ alignSelf: 'flex-end' }}>
        Play again with these
      </Button>
    </Stack>
  );
}

export function StandIns() {
  const timeline = useRehearsal((state) => state.timeline);
  const all = timeline.flatMap(({ steps }) => steps).flatMap(({ script }) => script?.notRun ?? []);
  const calls = [...new Map(all.map((call) => [call.program, call])).values()];
  if (calls.length === 0) return null;
  return (
    <Panel
      title="Programs that cannot run here"
      help="Say what each would answer. Its steps stay “not known”."
    >
      <StandInForm calls={calls} />
    </Panel>
  );
}
