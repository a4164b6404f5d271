import { useForm } from 'react-hook-form';
import type { Template } from '../../../project/templates/template';
import { blankProject } from '../../../project/new-project';
import { runJob } from '../../store/jobs';
import { createProject } from '../../store/session';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';

export default function NameDialog({
  template,
  onClose,
}: {
  template: Template;
  onClose: () => void;
}) {
  const { control, handleSubmit } = useForm({ defaultValues: { name: '' } });
  const create = ({ name }: { name: string }) =>
    runJob('Creating the project', () =>
      createProject(template.apply(blankProject({ name, now: new Date() }))),
    );
  return (
    <ConfirmDialog
      title={template.title}
      action="Create"
      onConfirm={handleSubmit(create)}
      onClose={onClose}
    >
      <FormText
        control={control}
        name="name"
        validate={(name) => name.trim() !== '' || 'Give your package a name.'}
        label="Name"
        help="You can change it later."
        autoFocus
      />
    </ConfirmDialog>
  );
}
