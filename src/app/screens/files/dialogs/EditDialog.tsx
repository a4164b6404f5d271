import Alert from '@mui/material/Alert';
import type { ReactNode } from 'react';
import { useForm, type DefaultValues, type FieldValues } from 'react-hook-form';
import { messageOf } from '../../../../base/errors';
import { ConfirmDialog } from '../../../ui/ConfirmDialog';
import { closeDialog, useView } from '../view-store';

interface Props<Draft extends FieldValues> {
  title: string;
  action: string;
  initial: Draft;
  /** What it throws is shown, and the dialog stays open. */
  onSubmit: (draft: Draft) => void;
  children: (bind: Bind<Draft>, draft: Draft) => ReactNode;
}

/** The props that tie an input to one value of the draft. */
type Bind<Draft> = <Key extends keyof Draft>(
  key: Key,
) => { value: Draft[Key]; onChange: (value: Draft[Key]) => void };

/** A form whose only judge is the edit itself. */
export function EditDialog<Draft extends FieldValues>({
  title,
  action,
  initial,
  onSubmit,
  children,
}: Props<Draft>) {
  const { watch, reset, setError, formState } = useForm<Draft>({
    defaultValues: initial as DefaultValues<Draft>,
  });
  const draft = watch();
  const bind: Bind<Draft> = (key) => ({
    value: draft[key],
    onChange: (value) => reset({ ...draft, [key]: value }),
  });
  const submit = () => {
    const { dialog } = useView.getState();
    try {
      onSubmit(draft);
      // The edit may have led on to another dialog.
      if (useView.getState().dialog === dialog) closeDialog();
    } catch (error) {
      setError('root', { message: messageOf(error) });
    }
  };
  const refusal = formState.errors.root?.message;
  return (
    <ConfirmDialog {...{ title, action }} onConfirm={submit} onClose={closeDialog}>
      {children(bind, draft)}
      {refusal && (
        <Alert severity="error" sx={{ overflowWrap: 'anywhere' }}>
          {refusal}
        </Alert>
      )}
    </ConfirmDialog>
  );
}
