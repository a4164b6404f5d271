import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { cpusToCompileFor, type RunRow } from '../../../check/run-table';
import { COMPILE_TARGETS, compileCommands } from '../../../dsm/platforms/compile-targets';
import { cpuLabel, type Cpu } from '../../../dsm/platforms/cpus';
import { CopyButton } from '../../ui/CopyButton';
import { Panel } from '../../ui/Panel';

export function CompileTargets({ rows }: { rows: RunRow[] }) {
  const [wanted, setWanted] = useState<Cpu>();
  const cpus = cpusToCompileFor(rows);
  const cpu = cpus.find((one) => one === wanted) ?? cpus[0];
  if (!cpu) return null;
  return (
    <Panel
      title="Reach more models"
      help="A static program runs on every DSM for its CPU. Compile one like this, and add it under Files."
    >
      <ToggleButtonGroup
        exclusive
        aria-label="CPU to compile for"
        value={cpu}
        onChange={(_event, chosen: Cpu | null) => chosen && setWanted(chosen)}
        sx={{ overflowX: 'auto' }}
      >
        {cpus.map((one) => (
          <ToggleButton key={one} value={one} sx={{ px: 1.5, py: 0.5, whiteSpace: 'nowrap' }}>
            {cpuLabel(one)}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      <Stack sx={{ gap: 0.75 }}>
        {compileCommands(cpu).map(([language, command]) => (
          <Stack
            key={language}
            direction="row"
            sx={{
              gap: 1,
              pl: 1.5,
              pr: 0.5,
              py: 0.25,
              alignItems: 'center',
              borderRadius: 1,
              bgcolor: 'background.default',
            }}
          >
            <Typography variant="body2" sx={{ width: 40, flexShrink: 0, fontWeight: 580 }}>
              {language}
            </Typography>
            <Box
              component="code"
              sx={{ flex: 1, minWidth: 0, fontSize: 12.5, overflowWrap: 'anywhere' }}
            >
              {command}
            </Box>
            <CopyButton text={command} label={`Copy the ${language} command`} />
          </Stack>
        ))}
        <Typography
          variant="body2"
          sx={{ color: 'text.secondary', '&:empty': { display: 'none' } }}
        >
          {COMPILE_TARGETS[cpu].caution}
        </Typography>
      </Stack>
    </Panel>
  );
}
