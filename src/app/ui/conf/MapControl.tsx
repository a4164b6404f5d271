import Stack from '@mui/material/Stack';
import { useState } from 'react';
import type { JsonObject } from '../../../base/json';
import { TEXT, type Location } from '../../../dsm/shapes/shapes';
import { FieldRow, type FieldProps } from '../Field';
import { TextInput } from '../inputs';
import { ShapeFormContext, useShapeForm, type ShapeForm } from './form-context';
import { AddButton, Part, RemoveButton } from './parts';
import { ValueControl } from './ValueControl';

interface Props extends FieldProps {
  value: JsonObject;
  at: Location;
}

/** Values under names of the author's choice. */
export function MapControl({ value, at, ...frame }: Props) {
  const form = useShapeForm();
  const [typed, setTyped] = useState('');
  // An emptied box must not take its name away from under the cursor.
  const keepingNames: ShapeForm = {
    ...form,
    edit: (label, place, next = '') => form.edit(label, place, next),
  };

  function add(): void {
    const name = typed.trim();
    if (name && !Object.hasOwn(value, name)) form.edit(`add ${name}`, [...at, name], '');
    setTyped('');
  }

  return (
    <Part {...frame}>
      <ShapeFormContext value={keepingNames}>
        {Object.entries(value).map(([name, text]) => (
          <Stack
            key={name}
            direction="row"
            sx={{ gap: 0.5, alignItems: 'end', '& > :first-of-type': { flex: 1 } }}
          >
            <ValueControl
              label={name}
              shape={TEXT}
              value={text}
              at={[...at, name]}
              field={form.fieldOf([...at, name])}
            />
            <RemoveButton
              what={name}
              onClick={() => form.edit(`remove ${name}`, [...at, name], undefined)}
            />
          </Stack>
        ))}
      </ShapeFormContext>
      <div onKeyDown={({ key }) => key === 'Enter' && add()}>
        <FieldRow>
          <TextInput
            label="Name of another value"
            value={typed}
            onChange={setTyped}
            adornment={<AddButton label="Add" onClick={add} />}
          />
        </FieldRow>
      </div>
    </Part>
  );
}
