import NativeSelect from '@mui/material/NativeSelect';
import OutlinedInput from '@mui/material/OutlinedInput';
import Stack from '@mui/material/Stack';
import ToggleButton from '@mui/material/ToggleButton';
import ToggleButtonGroup from '@mui/material/ToggleButtonGroup';
import { cpuLabel } from '../../dsm/platforms/cpus';
import { DSM_MAJORS, type DsmMajor } from '../../dsm/target';
import { choosePreviewTarget, previewableTargets, usePreviewTarget } from '../store/preview';
import { useProject } from '../store/project-store';

/** Chooses the target that all live previews show. */
export function TargetPicker({ withCpu = true }: { withCpu?: boolean }) {
  const targets = previewableTargets(useProject());
  const chosen = usePreviewTarget();
  const cpus = targets.filter(({ dsm }) => dsm === chosen.dsm).map(({ cpu }) => cpu);
  return (
    <Stack direction="row" sx={{ gap: 1, '& > *': { height: 34, bgcolor: 'background.paper' } }}>
      <ToggleButtonGroup
        exclusive
        aria-label="DSM version to preview"
        value={chosen.dsm}
        onChange={(_event, dsm: DsmMajor | null) => dsm && choosePreviewTarget({ dsm })}
      >
        {DSM_MAJORS.map((dsm) => (
          <ToggleButton
            key={dsm}
            value={dsm}
            disabled={!targets.some((target) => target.dsm === dsm)}
            sx={{ px: 1.5, whiteSpace: 'nowrap' }}
          >
            DSM {dsm}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      {withCpu && cpus.length > 1 && (
        <NativeSelect
          value={chosen.cpu}
          input={<OutlinedInput size="small" />}
          inputProps={{ 'aria-label': 'CPU to preview' }}
          onChange={(event) => choosePreviewTarget({ cpu: event.target.value })}
        >
          {cpus.map((cpu) => (
            <option key={cpu} value={cpu}>
              {cpuLabel(cpu)}
            </option>
          ))}
        </NativeSelect>
      )}
    </Stack>
  );
}
