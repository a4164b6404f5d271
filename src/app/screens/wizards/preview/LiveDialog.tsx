import Alert from '@mui/material/Alert';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { plainWords } from '../../../../dsm/wizard/html';
import type { Position } from '../../../../dsm/wizard/paths';
import type { DesignedStep, Step } from '../../../../dsm/wizard/steps';
import type { WizardDialog } from '../../../../rehearsal/wizard/dialog';
import {
  invalidFields,
  isNextDisabled,
  shownPage,
} from '../../../../rehearsal/wizard/dialog-state';
import { notify } from '../../../store/notices';
import { useDialogState, useWizardDialog } from '../../../ui/wizard/use-wizard-dialog';
import { WizardPreview, type WizardPreviewProps } from '../../../ui/wizard/WizardPreview';
import { select, useView } from '../view';
import { Answers } from './Answers';
import { Stage } from './Stage';

export interface LiveDialogProps extends Pick<
  WizardPreviewProps,
  'dsm' | 'kind' | 'info' | 'licence' | 'language'
> {
  steps: readonly Step[];
  /** The steps in the designer, if they are these, so that the two can follow each other. */
  design?: readonly DesignedStep[];
  /** The dialog starts again each time that this changes. */
  restarts: number;
  banner?: ReactNode;
}

/** Selecting or editing a step shows it, and moving through the dialog selects the step. */
function useFollowing(dialog: WizardDialog, design: LiveDialogProps['design']): Position {
  const isDesigned = Boolean(design);
  const selected = useView((view) => view.selected);
  const shown = shownPage(useDialogState(dialog))?.index;
  useLayoutEffect(() => {
    if (design) void dialog.showStep(selected[0] ?? 0);
  }, [dialog, selected, design]);
  useEffect(() => {
    const index = shownPage(dialog.state)?.index;
    if (isDesigned && index !== undefined && index !== useView.getState().selected[0])
      select([index]);
  }, [dialog, shown, isDesigned]);
  return selected;
}

function HeldNext({ dialog }: { dialog: WizardDialog }) {
  const state = useDialogState(dialog);
  const names = invalidFields(state).map(
    ({ field }) => plainWords(field.desc ?? '') || field.key || 'a field',
  );
  return (
    isNextDisabled(state) &&
    names.length > 0 && (
      <Alert severity="info" role="status" sx={{ py: 0 }}>
        Next waits for: {names.join(', ')}
      </Alert>
    )
  );
}

export function LiveDialog({ steps, design, restarts, banner, ...preview }: LiveDialogProps) {
  const { dsm, kind, licence } = preview;
  const dialog = useWizardDialog({ steps, dsm, hasLicence: Boolean(licence) });
  const selected = useFollowing(dialog, design);
  const started = useRef(restarts);
  useEffect(() => {
    if (started.current !== restarts) void dialog.start();
    started.current = restarts;
  }, [dialog, restarts]);
  return (
    <>
      <Stage dsm={dsm}>
        {banner}
        <WizardPreview
          {...preview}
          dialog={dialog}
          selecting={design && { selected, onSelect: select }}
          onCancel={() => void dialog.start()}
          onDone={() =>
            notify(`DSM would now ${kind} the package, and give your scripts the answers.`, 'info')
          }
        />
        <HeldNext dialog={dialog} />
      </Stage>
      <Answers dialog={dialog} kind={kind} />
    </>
  );
}
