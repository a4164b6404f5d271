import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { WizardDialog, type DialogContent } from '../../../rehearsal/wizard/dialog';
import type { DialogState } from '../../../rehearsal/wizard/dialog-state';
import { workerSandbox } from './sandbox';

/** A dialog that follows edits to its steps. Give the component a `key` for each wizard. */
export function useWizardDialog({ steps, dsm, hasLicence }: DialogContent): WizardDialog {
  const [dialog] = useState(() => new WizardDialog({ steps, dsm, hasLicence }, workerSandbox));
  useLayoutEffect(() => void dialog.start(), [dialog]);
  // Before paint, so that an edit reaches the preview in the same frame.
  useLayoutEffect(
    () => void dialog.load({ steps, dsm, hasLicence }),
    [dialog, steps, dsm, hasLicence],
  );
  return dialog;
}

export function useDialogState(dialog: WizardDialog): DialogState {
  return useSyncExternalStore(dialog.subscribe, () => dialog.state);
}
