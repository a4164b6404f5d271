import { Controller, useForm } from 'react-hook-form';
import { DEFAULT_KEY_SIZE, KEY_SIZES } from '../../../build/signing/key-info';
import { runJob } from '../../store/jobs';
import { useDocument } from '../../store/project-store';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';
import { SelectInput } from '../../ui/inputs';
import { addKey } from './key-store';
import { inSigningWorker } from './worker-bridge';

const EMAIL_OR_NOTHING = /^\s*([^\s@<>]+@[^\s@<>]+)?\s*$/;

const SIZES = KEY_SIZES.map((bits) => ({
  value: String(bits),
  label: `RSA, ${bits} bits${bits === DEFAULT_KEY_SIZE ? ' (recommended)' : ''}`,
}));

export function NewKeyDialog({ onClose }: { onClose: () => void }) {
  const maintainer = useDocument(({ info }) => info.maintainer ?? '');
  const { control, handleSubmit } = useForm({
    defaultValues: { name: maintainer, email: '', size: String(DEFAULT_KEY_SIZE) },
  });
  const make = handleSubmit(({ name, email, size }) => {
    onClose();
    const bits = KEY_SIZES.find((each) => String(each) === size);
    return runJob('Making a key', async ({ signal }) => {
      const file = await inSigningWorker((api) => api.generateKey({ name, email, bits }), signal);
      await addKey(file, { needsBackup: true });
    });
  });
  return (
    <ConfirmDialog title="Make a key" action="Make key" onConfirm={make} onClose={onClose}>
      <FormText
        control={control}
        name="name"
        validate={(name) => name.trim() !== '' || 'A key needs the name of its owner.'}
        label="Name"
        help="You, or your project. Everyone who checks a package sees it."
        autoFocus
      />
      <FormText
        control={control}
        name="email"
        validate={(email) => EMAIL_OR_NOTHING.test(email) || 'This is not an e-mail address.'}
        label="E-mail address"
        help="Optional."
      />
      <Controller
        control={control}
        name="size"
        render={({ field: { value, onChange } }) => (
          <SelectInput {...{ value, onChange }} label="Kind" choices={SIZES} />
        )}
      />
    </ConfirmDialog>
  );
}
