import LinearProgress from '@mui/material/LinearProgress';
import { lazy, Suspense } from 'react';
import { StartScreen } from './screens/start/StartScreen';
import { JobDialog } from './shell/JobDialog';
import { Notices } from './shell/Notices';
import { useRoute } from './shell/routes';
import { ScreenBoundary } from './shell/ScreenBoundary';
import { findPage } from './shell/sections';

const Workspace = lazy(() => import('./shell/Workspace'));

// A file dropped beside a drop area would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

export function App() {
  const route = useRoute();
  const Page = findPage(route.page)?.Screen ?? StartScreen;
  return (
    <>
      <ScreenBoundary key={route.projectId ?? route.page}>
        <Suspense fallback={<LinearProgress aria-label="Loading" />}>
          {route.projectId ? <Workspace projectId={route.projectId} /> : <Page />}
        </Suspense>
      </ScreenBoundary>
      <JobDialog />
      <Notices />
    </>
  );
}
