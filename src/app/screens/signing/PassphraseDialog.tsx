import LinearProgress from '@mui/material/LinearProgress';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { messageOf } from '../../../base/errors';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';
import { unlockKey, type HeldKey } from './key-store';

const MIN_NEW_LENGTH = 8;

interface Props {
  title: string;
  action: string;
  /** A new passphrase is typed twice. An optional one may be left empty. */
  asks: 'existing' | 'new' | 'optional';
  /** If this fails, the dialog stays open and shows why. */
  onPassphrase: (passphrase: string) => Promise<void>;
  onClose: () => void;
  children: ReactNode;
}

export function PassphraseDialog({ title, action, asks, onPassphrase, onClose, children }: Props) {
  const form = useForm({ defaultValues: { passphrase: '', repeated: '' } });
  const { isSubmitting } = form.formState;
  const submit = form.handleSubmit(({ passphrase }) =>
    onPassphrase(passphrase).then(onClose, (error: unknown) =>
      form.setError('passphrase', { message: messageOf(error) }),
    ),
  );
  const isLongEnough = (typed: string) =>
    asks === 'existing' || typed.length >= MIN_NEW_LENGTH || (asks === 'optional' && typed === '');

  const input = (
    name: 'passphrase' | 'repeated',
    label: string,
    validate: (typed: string) => string | true,
  ) => (
    <FormText
      control={form.control}
      name={name}
      validate={validate}
      label={label}
      type="password"
      autoFocus={name === 'passphrase'}
    />
  );
  return (
    <ConfirmDialog {...{ title, action, onClose }} onConfirm={() => isSubmitting || submit()}>
      <Typography sx={{ overflowWrap: 'anywhere' }}>{children}</Typography>
      {input(
        'passphrase',
        'Passphrase',
        (typed) => isLongEnough(typed) || `Use at least ${MIN_NEW_LENGTH} characters.`,
      )}
      {asks !== 'existing' &&
        input(
          'repeated',
          'Once more',
          (typed) => typed === form.getValues('passphrase') || 'The two differ.',
        )}
      <LinearProgress
        aria-label="Working"
        sx={{ visibility: isSubmitting ? 'visible' : 'hidden' }}
      />
    </ConfirmDialog>
  );
}

export function UnlockDialog({ held, onClose }: { held: HeldKey; onClose: () => void }) {
  return (
    <PassphraseDialog
      title="Unlock the key"
      action="Unlock"
      asks="existing"
      onPassphrase={(passphrase) => unlockKey(held, passphrase)}
      onClose={onClose}
    >
      The key of {held.file.info.owner} stays unlocked until you close this tab.
    </PassphraseDialog>
  );
}
