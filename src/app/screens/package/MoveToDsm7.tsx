import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { plural } from '../../../base/text';
import { canMoveToDsm7, moveToDsm7, type Decision } from '../../../project/move-to-dsm7';
import { hrefOf, useRoute } from '../../shell/routes';
import { useFindings } from '../../store/findings';
import { choosePreviewTarget } from '../../store/preview';
import { currentProject, editProject, useDocument, useProject } from '../../store/project-store';
import { ConfirmDialog } from '../../ui/ConfirmDialog';

/** Outlives the screen, as each decision is made on another one. */
const useLastMove = create<{ projectId?: string; decide: Decision[] }>(() => ({ decide: [] }));

function Points({ points }: { points: readonly ReactNode[] }) {
  return (
    <Box component="ul" sx={{ m: 0, mt: 0.5, pl: 2.5, display: 'grid', gap: 0.5 }}>
      {points.map((point, index) => (
        <li key={index}>{point}</li>
      ))}
    </Box>
  );
}

function MoveDialog({ onClose }: { onClose: () => void }) {
  const [{ changed, decide }] = useState(() => moveToDsm7(currentProject()));
  function move() {
    editProject('the move to DSM 7', (project) => moveToDsm7(project).project);
    useLastMove.setState({ projectId: useRoute.getState().projectId, decide });
    choosePreviewTarget({ dsm: 7 });
    onClose();
  }
  return (
    <ConfirmDialog wide title="Move to DSM 7" action="Add DSM 7" onConfirm={move} onClose={onClose}>
      <div>
        <Typography variant="h3">Done for you, in one step that you can undo</Typography>
        <Points points={changed} />
      </div>
      <div>
        <Typography variant="h3">For you to decide afterwards</Typography>
        <Points points={decide.map(({ text }) => text)} />
      </div>
    </ConfirmDialog>
  );
}

function Decisions() {
  const projectId = useRoute((route) => route.projectId);
  const { decide, projectId: movedId } = useLastMove();
  const hasDsm7 = useDocument(({ targets }) => targets.dsm7.enabled);
  const problemCount = useFindings(
    ({ findings }) =>
      findings.filter(
        ({ severity, targets }) => severity !== 'note' && targets.some((id) => id.endsWith('dsm7')),
      ).length,
  );
  if (!hasDsm7 || movedId !== projectId) return null;

  const problems = {
    text: `The checks find ${plural(problemCount, 'problem')} in the DSM 7 packages.`,
    section: 'problems',
  };
  const points = [...(problemCount > 0 ? [problems] : []), ...decide].map(({ text, section }) => (
    <>
      {text}{' '}
      <Link href={hrefOf({ projectId, section })} sx={{ whiteSpace: 'nowrap' }}>
        Go there
      </Link>
    </>
  ));
  return (
    <Alert severity="info" onClose={() => useLastMove.setState({ projectId: undefined })}>
      <AlertTitle>DSM 7 is added. What is left for you to decide:</AlertTitle>
      <Points points={points} />
    </Alert>
  );
}

export function MoveToDsm7() {
  const canMove = useProject(canMoveToDsm7);
  const [isAsking, setAsking] = useState(false);
  if (!canMove) return <Decisions />;
  const button = (
    <Button
      variant="outlined"
      color="inherit"
      size="small"
      onClick={() => setAsking(true)}
      sx={{ whiteSpace: 'nowrap' }}
    >
      Move to DSM 7
    </Button>
  );
  return (
    <>
      <Alert severity="info" role="status" data-field="move-to-dsm7" action={button}>
        This package is for DSM 6 or older. DSM 7 refuses it.
      </Alert>
      {isAsking && <MoveDialog onClose={() => setAsking(false)} />}
    </>
  );
}
