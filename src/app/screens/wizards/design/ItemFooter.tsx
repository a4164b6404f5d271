import AddRounded from '@mui/icons-material/AddRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { memo } from 'react';
import { isTickable } from '../../../../dsm/wizard/fields';
import { pathOf, valueAt, withValueAt, type Path } from '../../../../dsm/wizard/paths';
import type { DesignedField, DesignedItem } from '../../../../dsm/wizard/steps';
import { withStoreForm } from '../../../../dsm/wizard/stores';
import { ActionMenu } from '../ActionMenu';
import { append, editSteps } from '../edits';
import { TYPE_LOOKS, typeLookOf } from './catalogue';
import { positionFrom } from './sorting';

/** A default does not carry over between boxes and ticks, and a list needs choices. */
function retyped(item: DesignedItem, type: string): DesignedItem {
  const adapt = (field: DesignedField) => {
    const keepsDefault = isTickable(item) === isTickable({ type });
    const adapted = keepsDefault ? field : withValueAt(field, ['defaultValue'], undefined);
    const lacksChoices = type === 'combobox' && !field.store && !field.api_store;
    return lacksChoices ? withStoreForm(adapted, 'pairs') : adapted;
  };
  return { ...item, type, subitems: item.subitems?.map(adapt) ?? [] };
}

function changeType(path: Path, type: string): void {
  editSteps('change a wizard item', (steps) =>
    withValueAt(steps, path, retyped(valueAt(steps, path) as DesignedItem, type)),
  );
}

export const ItemFooter = memo(function ItemFooter({ id, type }: { id: string; type: string }) {
  const at = positionFrom(id);
  const look = typeLookOf(type);
  const changes = () =>
    Object.entries(TYPE_LOOKS).map(([other, { name }]) => ({
      label: name,
      disabled: other === type,
      run: () => changeType(pathOf(at), other),
    }));
  return (
    <Stack direction="row" sx={{ justifyContent: 'space-between', flexWrap: 'wrap', my: -0.5 }}>
      {look && (
        <Button size="small" startIcon={<AddRounded />} onClick={() => append(at, look.field)}>
          Add {look.another} here
        </Button>
      )}
      <ActionMenu worded label="Change kind" actions={changes} />
    </Stack>
  );
});
