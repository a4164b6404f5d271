import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { saveNow, useSaveState } from '../store/autosave';
import { allowFolder, syncWithFolder, unlinkFolder, useFolderLink } from '../store/folder-link';
import { reportError } from '../store/notices';
import { downloadSpkproj } from '../store/project-files';
import { currentProject } from '../store/project-store';
import { loadStoredProject, startAsNewProject } from '../store/session';
import { ACTIONS } from './actions';

/** What the user can do, by the words on its button. */
type Ways = Record<string, () => Promise<void>>;

interface Props {
  severity: 'error' | 'warning';
  headline: string;
  cause?: string;
  ways: Ways;
}

function Banner({ severity, headline, cause, ways }: Props) {
  return (
    <Alert severity={severity} square sx={{ flexShrink: 0 }}>
      <strong>{headline}</strong> {cause}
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

function FolderBanner() {
  const { handle, trouble } = useFolderLink();
  if (!handle || !trouble) return null;
  const remedies: Record<typeof trouble.kind, [string | undefined, Ways]> = {
    permission: ['The browser needs your leave to use it again.', { 'Allow access': allowFolder }],
    failed: [trouble.detail, { 'Try again': syncWithFolder }],
    conflict: [
      `${trouble.detail} has changed there, and you have made changes here.`,
      {
        "Load the folder's version": () => syncWithFolder('folder'),
        'Overwrite the folder with mine': () => syncWithFolder('project'),
      },
    ],
  };
  const [cause, ways] = remedies[trouble.kind];
  return (
    <Banner
      severity="warning"
      headline={`Your changes are not reaching the folder "${handle.name}".`}
      cause={cause}
      ways={{ ...ways, [ACTIONS.leaveFolder.label]: unlinkFolder }}
    />
  );
}

/** Stays for as long as the open project is not where the user expects it to be. */
export function SaveBanner({ projectId }: { projectId: string }) {
  const state = useSaveState();
  if (!('message' in state)) return <FolderBanner />;

  const ways: Ways =
    state.status === 'conflict'
      ? {
          'Keep mine as a copy': () => startAsNewProject(currentProject()),
          "Discard mine and load the other tab's": () => loadStoredProject(projectId),
        }
      : { [ACTIONS.save.label]: downloadSpkproj, 'Try again': saveNow };
  return (
    <Banner
      severity="error"
      headline="Your latest changes are only in this tab."
      cause={state.message}
      ways={ways}
    />
  );
}
