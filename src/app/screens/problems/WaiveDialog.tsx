import Typography from '@mui/material/Typography';
import { Controller, useForm } from 'react-hook-form';
import type { Finding } from '../../../check/finding';
import { editDocument } from '../../store/project-store';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';
import { SwitchInput } from '../../ui/inputs';

export function WaiveDialog({ finding, onClose }: { finding: Finding; onClose: () => void }) {
  const { rule, path, severity } = finding;
  const { control, handleSubmit } = useForm({ defaultValues: { reason: '', everywhere: false } });
  const waive = handleSubmit(({ reason, everywhere }) => {
    editDocument(`waive ${rule}`, (document) => {
      (document.waivers ??= []).push({ rule, ...(!everywhere && { path }), reason: reason.trim() });
    });
    onClose();
  });
  return (
    <ConfirmDialog title={`Waive ${rule}`} action="Waive" onConfirm={waive} onClose={onClose}>
      <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
        What this rule finds in <code>{path}</code> will no longer show
        {severity === 'error' ? ', or stop a build. It is still expected to fail on the NAS.' : '.'}
      </Typography>
      <FormText
        control={control}
        name="reason"
        validate={(reason) => reason.trim() !== '' || 'Say why this is fine here.'}
        label="Reason"
        help="Kept in the project, for whoever reads it next."
        autoFocus
      />
      <Controller
        control={control}
        name="everywhere"
        render={({ field: { value, onChange } }) => (
          <SwitchInput {...{ value, onChange }} label="In all other files too" />
        )}
      />
    </ConfirmDialog>
  );
}
