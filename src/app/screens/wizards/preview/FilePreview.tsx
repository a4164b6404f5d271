import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import { useState } from 'react';
import type { Step } from '../../../../dsm/wizard/steps';
import { typicalVariables } from '../../../../rehearsal/wizard/variables';
import { useFileSteps } from '../../../ui/wizard/use-file-steps';
import type { WizardFile } from '../source';
import { LiveDialog, type LiveDialogProps } from './LiveDialog';
import { ScriptReport, ScriptVariables } from './ScriptPanels';
import { Stage } from './Stage';

type Props = Omit<LiveDialogProps, 'steps'> & { file: WizardFile };

export function FilePreview({ file: { name, text }, ...preview }: Props) {
  const { info, dsm, kind, language } = preview;
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const variables = { ...typicalVariables(info, dsm, kind, language), ...chosen };
  const outcome = useFileSteps(name, text, variables);
  // The last good pages stay while an edit is half made, and so do their answers.
  const [steps, setSteps] = useState<Step[]>();
  if (outcome.steps && outcome.steps !== steps) setSteps(outcome.steps);

  const fault = outcome.fault && (
    <Alert severity="error">
      {outcome.fault}
      {steps?.length ? ' (The preview shows the last pages that worked.)' : ''}
    </Alert>
  );
  const extras = name.endsWith('.sh') && (
    <>
      <ScriptReport {...outcome} />
      <ScriptVariables
        script={text}
        variables={variables}
        onChange={(variable, value) => setChosen({ ...chosen, [variable]: value })}
      />
    </>
  );
  return (
    <>
      {steps?.length ? (
        <LiveDialog {...preview} steps={steps} banner={fault} />
      ) : (
        <Stage dsm={dsm}>
          {fault || (
            <Alert severity="info" role="status">
              <AlertTitle>{steps ? 'No pages' : 'Running the script…'}</AlertTitle>
              {steps && 'This wizard gives no pages, so DSM asks nothing.'}
            </Alert>
          )}
        </Stage>
      )}
      {extras}
    </>
  );
}
