import { useForm, useWatch } from 'react-hook-form';
import { isJunk, pathProblem } from '../../../base/paths';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';

const MAX_NAME_BYTES = 100;

interface Props {
  title: string;
  initial?: string;
  taken: readonly string[];
  onName: (name: string) => void;
  onClose: () => void;
}

export function ScriptNameDialog({ title, initial = '', taken, onName, onClose }: Props) {
  const { control, handleSubmit } = useForm({ defaultValues: { name: initial } });
  const value = useWatch({ control, name: 'name' });
  function validate(typed: string) {
    const name = typed.trim();
    if (taken.includes(name)) return `There is already a ${name}.`;
    if (name.includes('/')) return 'A name cannot hold "/".';
    if (isJunk(name)) return 'That is the name of a backup or system file, which is never packed.';
    if (new Blob([name]).size > MAX_NAME_BYTES)
      return `A name here may be at most ${MAX_NAME_BYTES} bytes long.`;
    return pathProblem(name) ?? true;
  }
  return (
    <ConfirmDialog
      title={title}
      action="Save"
      onConfirm={handleSubmit(({ name }) => onName(name.trim()))}
      onClose={onClose}
    >
      <FormText
        control={control}
        name="name"
        validate={validate}
        label="File name"
        help={
          <>
            A script can load it with <code>. "$(dirname "$0")/{value || 'name'}"</code>
          </>
        }
        autoFocus
        monospace
      />
    </ConfirmDialog>
  );
}
