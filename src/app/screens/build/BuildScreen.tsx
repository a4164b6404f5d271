import DownloadRounded from '@mui/icons-material/DownloadRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useEffect, useRef } from 'react';
import { plural } from '../../../base/text';
import { targetsOf } from '../../../project/targets';
import { goTo } from '../../shell/routes';
import { useProject } from '../../store/project-store';
import { Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { ActiveKey } from '../signing/ActiveKey';
import { SigningPanel } from '../signing/SigningPanel';
import { replacePackage, startBuild, useBuildStore, useIsStale } from './build-store';
import { BuildStatus } from './BuildStatus';
import { downloadZip } from './downloads';
import { PackageList } from './PackageList';
import { TargetMatrix } from './TargetMatrix';

const TWO_COLUMNS = {
  display: 'grid',
  gap: 2,
  alignItems: 'start',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 420px), 1fr))',
};

export default function BuildScreen() {
  const count = useProject((project) => targetsOf(project).length);
  const result = useBuildStore((state) => state.result);
  const isRunning = useBuildStore(({ running }) => running !== undefined);
  const isStale = useIsStale(result);
  const isReady = result && !isStale && !isRunning;

  // Cancel and "Build anyway" vanish when pressed, which would drop the keyboard's focus.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) button.current?.focus({ preventScroll: true });
  }, [isRunning]);

  // One button that changes its job, so the keyboard's focus is on Download when the build ends.
  const mainButton = (
    <Button
      ref={button}
      disableRipple
      variant="contained"
      size="large"
      disabled={count === 0 && !isReady}
      aria-disabled={isRunning}
      startIcon={isReady && <DownloadRounded />}
      onClick={() => void (isReady ? downloadZip(result) : startBuild())}
    >
      {isReady ? 'Download' : isRunning ? 'Building…' : `Build ${plural(count, 'package')}`}
    </Button>
  );

  return (
    <ScreenLayout
      title="Build"
      intro="One package for each CPU and DSM version, made in this browser."
      actions={
        <>
          {isReady && (
            <Button size="large" onClick={() => goTo('publish')}>
              Publish
            </Button>
          )}
          {mainButton}
        </>
      }
    >
      <BuildStatus isStale={isStale} hasTargets={count > 0} />
      {result && <PackageList result={result} />}
      <Box sx={TWO_COLUMNS}>
        <TargetMatrix />
        <Panel title="Signing">
          <ActiveKey />
          {result && (
            <SigningPanel
              spks={result.packages}
              onTimestamped={(spk) => Promise.resolve(replacePackage(spk))}
            />
          )}
        </Panel>
      </Box>
    </ScreenLayout>
  );
}
