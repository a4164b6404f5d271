import LockOutlined from '@mui/icons-material/LockOutlined';
import UploadFileRounded from '@mui/icons-material/UploadFileRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { lazy, Suspense, useState } from 'react';
import { hrefOf } from '../../shell/routes';
import { TopBar } from '../../shell/TopBar';
import { runJob } from '../../store/jobs';
import { reportError } from '../../store/notices';
import { entriesOfDropped, type Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { canEditFolders, pickFolder } from '../../ui/pick-folder';
import { PickButton } from '../../ui/PickButton';
import { useFileDrop } from '../../ui/use-file-drop';
import { usePastedText } from '../../ui/use-pasted-text';
import { RecentProjects } from './RecentProjects';

const Templates = lazy(() => import('./Templates'));
const PasteWizardDialog = lazy(() => import('./PasteWizardDialog'));

const previewWizard = async (text: string) => (await import('./pasted-wizard')).previewPasted(text);

function open(dropped: Dropped[]): void {
  void runJob('Opening your files', async (control) => {
    const { openDropped } = await import('../../store/project-files');
    await openDropped(await entriesOfDropped(dropped, control.signal), control);
  });
}

async function editInPlace(): Promise<void> {
  const handle = await pickFolder();
  await runJob('Opening the folder', async ({ signal }) => {
    const { editFolderInPlace } = await import('../../store/folder-link');
    await editFolderInPlace(handle, signal);
  });
}

export function StartScreen() {
  const { dropProps } = useFileDrop(open);
  const [isPasting, setPasting] = useState(false);
  usePastedText(previewWizard);
  return (
    <Box {...dropProps} sx={{ minHeight: '100dvh' }}>
      <TopBar />
      <Stack
        component="main"
        sx={{ maxWidth: 960, mx: 'auto', px: { xs: 2, sm: 3 }, py: { xs: 3, sm: 6 }, gap: 4.5 }}
      >
        <Box sx={{ textAlign: 'center' }}>
          <Typography
            variant="h1"
            sx={{ fontSize: { xs: '1.75rem', sm: '2.4rem' }, letterSpacing: '-0.03em' }}
          >
            Turn your program into a Synology package
          </Typography>
          <Typography sx={{ mt: 1, fontSize: '1.05rem', color: 'text.secondary' }}>
            Drop it, build, download. You get an .spk for each CPU, for DSM 6 and DSM 7.
          </Typography>
        </Box>

        <DropZone
          label="Drop files to start"
          onFiles={open}
          sx={{ py: { xs: 4, sm: 5.5 }, borderRadius: 2 }}
        >
          <UploadFileRounded color="primary" sx={{ fontSize: 44 }} />
          <Box>
            <Typography variant="h2" sx={{ fontSize: '1.15rem' }}>
              Drop your Linux programs here
            </Typography>
            <Typography sx={{ color: 'text.secondary' }}>
              Or a folder, a release archive, a compose file, an existing .spk, or a saved project
            </Typography>
          </Box>
          <Stack
            direction="row"
            sx={{ gap: 1, mt: 0.5, flexWrap: 'wrap', justifyContent: 'center' }}
          >
            <PickButton variant="contained" pick="files" onPick={open}>
              Choose files
            </PickButton>
            <PickButton variant="outlined" pick="folder" onPick={open}>
              Choose a folder
            </PickButton>
            {canEditFolders() && (
              <Button onClick={() => void editInPlace().catch(reportError)}>
                Edit a project folder in place
              </Button>
            )}
          </Stack>
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            <LockOutlined sx={{ fontSize: 15, verticalAlign: -2, mr: 0.25 }} /> Nothing is uploaded.
            It all happens in this browser.
          </Typography>
        </DropZone>

        <Typography sx={{ mt: -2.5, textAlign: 'center', color: 'text.secondary' }}>
          Only want to look?{' '}
          <Link href={hrefOf({ page: 'inspect' })}>Inspect or compare .spk files</Link>, or{' '}
          <Link
            component="button"
            onClick={() => setPasting(true)}
            sx={{ font: 'inherit', verticalAlign: 'baseline' }}
          >
            preview a wizard
          </Link>
        </Typography>
        <Suspense>{isPasting && <PasteWizardDialog onClose={() => setPasting(false)} />}</Suspense>

        <RecentProjects />
        <Suspense>
          <Templates />
        </Suspense>

        <Typography
          component="footer"
          variant="body2"
          sx={{ textAlign: 'center', color: 'text.secondary' }}
        >
          SPK Designer is free software, and is not affiliated with or endorsed by Synology Inc.{' '}
          <Link href="./third-party-notices.txt" color="inherit">
            Third-party notices
          </Link>
        </Typography>
      </Stack>
    </Box>
  );
}
