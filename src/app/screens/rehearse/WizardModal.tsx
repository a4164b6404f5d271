import Dialog from '@mui/material/Dialog';
import { majorOf } from '../../../rehearsal/lifecycle/setup';
import { StepsWizard } from '../../ui/wizard/PlanWizard';
import { useRehearsal } from './rehearsal-store';
import type { Scene } from './rehearse.worker';

const PAPER = { maxWidth: 680, m: 1, width: '100%', bgcolor: 'transparent', boxShadow: 'none' };

export function WizardModal({ scene: { setup } }: { scene: Scene }) {
  const wizard = useRehearsal((state) => state.wizard);
  if (!wizard) return null;
  const { answer, ...content } = wizard;
  return (
    <Dialog
      open
      // A stray click beside it must not throw the answers away.
      onClose={(_event, reason) => reason === 'escapeKeyDown' && answer()}
      slotProps={{ paper: { sx: PAPER, 'aria-label': 'Wizard' } }}
    >
      <StepsWizard
        {...content}
        dsm={majorOf(setup)}
        language={setup.language}
        onDone={answer}
        onCancel={() => answer()}
      />
    </Dialog>
  );
}
