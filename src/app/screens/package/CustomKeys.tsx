import DeleteOutlineRounded from '@mui/icons-material/DeleteOutlineRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { INFO_KEY_PATTERN } from '../../../dsm/info/info';
import { findInfoKey, type InfoKey } from '../../../dsm/info/info-keys';
import { DSM_MAJORS, dsmKey } from '../../../dsm/target';
import { setInfoValue } from '../../../project/info-edits';
import { goTo } from '../../shell/routes';
import { editDocument } from '../../store/project-store';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FormText } from '../../ui/FormText';
import { IconAction } from '../../ui/IconAction';
import { SelectInput } from '../../ui/inputs';
import { FoldedPanel } from '../../ui/Panel';
import { useInfoKeysInUse } from './info-keys-in-use';
import { InfoField } from './InfoField';

const REACHES = [
  { value: '', label: 'All builds' },
  ...DSM_MAJORS.map((dsm) => ({ value: dsmKey(dsm), label: `DSM ${dsm} only` })),
];

const customKey = (key: string): InfoKey => ({
  key,
  label: key,
  group: 'basics',
  kind: 'text',
  help: '',
});

function keyProblem(typed: string): string | true {
  const key = typed.trim();
  if (!INFO_KEY_PATTERN.test(key) || key === '__proto__')
    return 'A key is made of letters, digits and "_".';
  if (key === 'arch') return 'arch follows each build. Set it under Models.';
  return findInfoKey(key)?.kind === 'computed' ? `${key} is computed when you build.` : true;
}

function AddKeyDialog({ onClose }: { onClose: () => void }) {
  const { control, handleSubmit } = useForm({ defaultValues: { key: '', value: '', reach: '' } });
  const add = handleSubmit(({ key, value, reach }) => {
    const dsm = DSM_MAJORS.find((major) => dsmKey(major) === reach);
    editDocument(`add ${key}`, (document) => setInfoValue(document, key.trim(), value.trim(), dsm));
    onClose();
    goTo('package', `info.${key.trim()}`);
  });
  return (
    <ConfirmDialog title="Add an INFO key" action="Add" onConfirm={add} onClose={onClose}>
      <FormText
        control={control}
        name="key"
        validate={keyProblem}
        label="Key"
        autoFocus
        monospace
      />
      <FormText control={control} name="value" label="Value" />
      <Controller
        control={control}
        name="reach"
        render={({ field: { value, onChange } }) => (
          <SelectInput {...{ value, onChange }} label="Written in" choices={REACHES} />
        )}
      />
    </ConfirmDialog>
  );
}

export function CustomKeys({ reveal }: { reveal: boolean }) {
  const inUse = useInfoKeysInUse().filter((key) => !findInfoKey(key));
  // A key stays listed while its box is being emptied and filled again.
  const [editing, setEditing] = useState<string>();
  const keys = [...new Set(editing ? [...inUse, editing] : inUse)].sort();
  const [isAdding, setAdding] = useState(false);

  function remove(key: string) {
    setEditing(undefined);
    editDocument(`remove ${key}`, (document) => setInfoValue(document, key, undefined));
  }
  return (
    <FoldedPanel
      title="Custom keys"
      summary={inUse.length > 0 && `${inUse.length} set`}
      reveal={reveal}
    >
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        DSM ignores keys that it does not know. You can also give a known key its own value for one
        DSM version here.
      </Typography>
      {keys.map((key) => (
        <Stack key={key} direction="row" sx={{ gap: 1, alignItems: 'start' }}>
          <Box sx={{ flex: 1, minWidth: 0 }} onFocus={() => setEditing(key)}>
            <InfoField known={customKey(key)} />
          </Box>
          <IconAction
            label={`Remove ${key}`}
            Icon={DeleteOutlineRounded}
            onClick={() => remove(key)}
            sx={{ mt: 3.25 }}
          />
        </Stack>
      ))}
      <div data-field="custom">
        <Button size="small" onClick={() => setAdding(true)}>
          Add a key
        </Button>
      </div>
      {isAdding && <AddKeyDialog onClose={() => setAdding(false)} />}
    </FoldedPanel>
  );
}
