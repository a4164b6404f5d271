import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { saveNow, useSaveState } from '../store/autosave';
import { reportError } from '../store/notices';
import { downloadSpkproj } from '../store/project-files';
import { currentProject } from '../store/project-store';
import { loadStoredProject, startAsNewProject } from '../store/session';

/** Stays for as long as the open project is not in storage. */
export function SaveBanner({ projectId }: { projectId: string }) {
  const state = useSaveState();
  if (!('message' in state)) return null;

  const ways: Record<string, () => Promise<void>> =
    state.status === 'conflict'
      ? {
          'Keep mine as a copy': () => startAsNewProject(currentProject()),
          "Discard mine and load the other tab's": () => loadStoredProject(projectId),
        }
      : { 'Save as .spkproj': downloadSpkproj, 'Try again': saveNow };
  return (
    <Alert severity="error" square>
      <strong>Your latest changes are only in this tab.</strong> {state.message}
      <Stack direction="row" sx={{ gap: 1, mt: 1, flexWrap: 'wrap' }}>
        {Object.entries(ways).map(([label, take]) => (
          <Button
            key={label}
            size="small"
            variant="outlined"
            color="inherit"
            onClick={() => void take().catch(reportError)}
          >
            {label}
          </Button>
        ))}
      </Stack>
    </Alert>
  );
}
