import PlayArrowRounded from '@mui/icons-material/PlayArrowRounded';
import Button from '@mui/material/Button';
import { useEffect } from 'react';
import { WHOLE_LIFE } from '../../../rehearsal/lifecycle/timeline';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { ActionCard } from './ActionCard';
import { Controls } from './Controls';
import { Introduction } from './Introduction';
import { NasBrowser } from './NasBrowser';
import { isStaged, playFromStart, useRehearsal } from './rehearsal-store';
import { Report } from './Report';
import { SetupPanel } from './SetupPanel';
import { StandIns } from './StandIns';
import { useScene } from './use-scene';
import { WizardModal } from './WizardModal';

export default function RehearseScreen() {
  const scene = useScene();
  const timeline = useRehearsal((state) => state.timeline);

  useEffect(() => {
    const { requested } = useRehearsal.getState();
    if (requested.length > 0 && !isStaged(scene)) playFromStart(scene, requested);
  }, [scene]);

  const playEverything = () =>
    playFromStart(
      scene,
      WHOLE_LIFE.map((name) => ({ name })),
    );
  return (
    <ScreenLayout
      title="Rehearse"
      intro="See your package run before it reaches a NAS."
      actions={
        <>
          <TargetPicker />
          <Button variant="contained" startIcon={<PlayArrowRounded />} onClick={playEverything}>
            Play everything
          </Button>
        </>
      }
      aside={
        <>
          <SetupPanel scene={scene} />
          <StandIns />
          {timeline.length > 0 && <NasBrowser packageName={scene.plan.info.get('package') ?? ''} />}
        </>
      }
    >
      <Controls scene={scene} />
      {timeline.length === 0 ? <Introduction /> : <Report timeline={timeline} />}
      {timeline.map((played, index) => (
        <ActionCard
          // The newest starts open, and folds again when another follows.
          key={`${index} ${played.outcome} ${index === timeline.length - 1}`}
          played={played}
          startsOpen={played.outcome === 'failed' || index === timeline.length - 1}
        />
      ))}
      <WizardModal scene={scene} />
    </ScreenLayout>
  );
}
