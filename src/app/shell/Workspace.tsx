import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import Stack from '@mui/material/Stack';
import { lazy, Suspense, useEffect, useState } from 'react';
import { messageOf } from '../../base/errors';
import { displayNameOf } from '../../project/project';
import { reportError } from '../store/notices';
import { useDocument, useProjectStore } from '../store/project-store';
import { openStoredProject } from '../store/session';
import { useFileDrop } from '../ui/use-file-drop';
import { runShortcut, useSearch } from './actions';
import { Header } from './Header';
import { hrefOf, useRoute } from './routes';
import { SaveBanner } from './SaveBanner';
import { ScreenBoundary } from './ScreenBoundary';
import { SectionNav } from './SectionNav';
import { SECTIONS } from './sections';
import { TopBar } from './TopBar';
import { useBuildWarmUp } from './use-build-warm-up';
import { useFieldFocus } from './use-field-focus';

const SearchDialog = lazy(() => import('./SearchDialog'));

function OpenProject({ projectId }: { projectId: string }) {
  const sectionId = useRoute((route) => route.section);
  const section = SECTIONS.find(({ id }) => id === sectionId) ?? SECTIONS[0];
  const name = useDocument(displayNameOf);
  const isSearching = useSearch(({ isOpen }) => isOpen);
  const { dropProps } = useFileDrop(
    (dropped) =>
      void import('./drop-anywhere').then(({ takeDropped }) => takeDropped(dropped), reportError),
  );
  useFieldFocus();
  useBuildWarmUp();
  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);
  if (!section) return null;

  return (
    <Stack {...dropProps} sx={{ height: '100dvh' }}>
      <title>{`${section.title} · ${name} · SPK Designer`}</title>
      <Header />
      <Suspense>
        {isSearching && <SearchDialog onClose={() => useSearch.setState({ isOpen: false })} />}
      </Suspense>
      <SaveBanner projectId={projectId} />
      <Stack direction={{ md: 'row' }} sx={{ flex: 1, minHeight: 0 }}>
        <SectionNav projectId={projectId} current={section} />
        <Box
          component="main"
          key={section.id}
          sx={{
            flex: 1,
            minWidth: 0,
            position: 'relative',
            overflowY: 'auto',
            p: { xs: 1.5, sm: 3 },
            '&::after': { content: '""', display: 'block', height: 'var(--notices-height)' },
          }}
        >
          <ScreenBoundary>
            <Suspense fallback={<LinearProgress aria-label="Loading" />}>
              <section.Screen />
            </Suspense>
          </ScreenBoundary>
        </Box>
      </Stack>
    </Stack>
  );
}

export default function Workspace({ projectId }: { projectId: string }) {
  const isOpen = useProjectStore(({ id }) => id === projectId);
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    openStoredProject(projectId).catch((error: unknown) => setFault(messageOf(error)));
  }, [projectId]);
  if (isOpen) return <OpenProject projectId={projectId} />;

  const home = (
    <Button color="inherit" size="small" href={hrefOf({})}>
      Start page
    </Button>
  );
  return (
    <>
      <TopBar />
      <main>
        {fault ? (
          <Alert severity="error" action={home} sx={{ m: 3 }}>
            {fault}
          </Alert>
        ) : (
          <LinearProgress aria-label="Opening the project" />
        )}
      </main>
    </>
  );
}
