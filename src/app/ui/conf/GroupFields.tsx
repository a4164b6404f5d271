import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import type { ReactNode } from 'react';
import { isJsonObject, type Json, type JsonObject } from '../../../base/json';
import { asObject } from '../../../dsm/json-object';
import { isOptionalPart } from '../../../dsm/shapes/shape-edits';
import { hasTypeOf, unknownKeys } from '../../../dsm/shapes/shape-problems';
import { applies, initialValue } from '../../../dsm/shapes/shapes';
import type { GroupShape, ListShape, Location, Setting, Shape } from '../../../dsm/shapes/shapes';
import { navigate, useRequestedField, useRoute } from '../../shell/routes';
import type { FieldProps } from '../Field';
import { useShapeForm } from './form-context';
import { JsonInput } from './JsonInput';
import { MapControl } from './MapControl';
import { AddButton, INDENTED, Item, More, Part, RemoveButton, RowItem } from './parts';
import { ValueControl } from './ValueControl';

const GRID = {
  display: 'grid',
  gap: 2.25,
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(max(190px, 34%), 100%), 1fr))',
  '& > [data-wide]': { gridColumn: '1 / -1' },
};

interface Props<Kind extends Shape, Value> {
  shape: Kind;
  value: Value;
  at: Location;
}

const SMALL_KINDS = ['text', 'path', 'choice', 'integer'];

const fitsOnALine = (item: Shape) =>
  item.kind === 'group' &&
  item.fields.length <= 2 &&
  item.fields.every(({ shape }) => SMALL_KINDS.includes(shape.kind));

function ObjectList({ shape, value, at, ...frame }: Props<ListShape, Json[]> & FieldProps) {
  const { edit, fieldOf, problemAt } = useShapeForm();
  const { noun, item } = shape;
  const Frame = fitsOnALine(item) ? RowItem : Item;

  function add(): void {
    const place = [...at, value.length];
    edit(`add ${noun}`, place, initialValue(item));
    navigate({ ...useRoute.getState(), field: fieldOf(place) });
  }

  return (
    <Part {...frame} action={<AddButton label={`Add ${noun}`} onClick={add} />}>
      {value.map((one, index) => {
        const [label, place] = [
          `${noun.charAt(0).toUpperCase()}${noun.slice(1)} ${index + 1}`,
          [...at, index],
        ];
        return (
          <Frame
            key={index}
            label={label}
            field={fieldOf(place)}
            problem={problemAt(place)}
            onRemove={() => edit(`remove ${label}`, place, undefined)}
          >
            {item.kind === 'group' && isJsonObject(one) ? (
              <GroupFields shape={item} value={one} at={place} />
            ) : (
              <JsonInput
                label={label}
                value={one}
                onChange={(json) => edit(`change ${label}`, place, json)}
              />
            )}
          </Frame>
        );
      })}
    </Part>
  );
}

function SettingControl({ setting, value, at }: { setting: Setting; value?: Json; at: Location }) {
  const { edit, fieldOf, problemAt, provider } = useShapeForm();
  const { key, label, help, shape, required, since, providerSince } = setting;
  const reach = since ? `DSM ${since}+` : providerSince && `${provider} ${providerSince}+`;
  const frame = { label, help, reach, dsmKey: key, field: fieldOf(at), problem: problemAt(at) };
  const remove = () => edit(`remove ${label}`, at, undefined);
  const wide = (control: ReactNode) => <div data-wide>{control}</div>;

  if (shape.kind === 'boolean') return wide(<ValueControl {...frame} {...{ shape, value, at }} />);
  if (shape.kind !== 'group' && shape.kind !== 'list' && shape.kind !== 'map') {
    return <ValueControl {...frame} {...{ shape, value, at, required }} />;
  }
  if (value !== undefined && value !== null && !hasTypeOf(shape, value)) {
    return wide(
      <Part {...frame} action={<Button onClick={remove}>Start afresh</Button>}>
        <JsonInput
          label={label}
          value={value}
          onChange={(json) => edit(`change ${label}`, at, json)}
        />
      </Part>,
    );
  }
  if (shape.kind === 'map') return wide(<MapControl {...frame} value={asObject(value)} at={at} />);
  if (shape.kind === 'list') {
    const items = Array.isArray(value) ? value : [];
    const problem =
      frame.problem ?? items.map((_, index) => problemAt([...at, index])).find(Boolean);
    if (shape.single) {
      return (
        <ValueControl
          {...frame}
          problem={problem}
          shape={shape.item}
          value={items[0]}
          at={[...at, 0]}
        />
      );
    }
    if (shape.item.kind === 'group')
      return wide(<ObjectList {...frame} {...{ shape, at }} value={items} />);
    return wide(<ValueControl {...frame} {...{ shape, value, at, problem }} />);
  }

  const isOptional = isOptionalPart(setting);
  if (isOptional && !isJsonObject(value)) {
    const add = () => edit(`add ${label}`, at, initialValue(shape));
    return wide(<Part {...frame} action={<AddButton label="Add" onClick={add} />} />);
  }
  return wide(
    <Part {...frame} action={isOptional && <RemoveButton what={label} onClick={remove} />}>
      <Stack sx={{ gap: 2, ...INDENTED }}>
        <GroupFields shape={shape} value={asObject(value)} at={at} />
      </Stack>
    </Part>,
  );
}

/** Controls for some keys of an object, side by side where they are small. */
export function SettingGrid({
  settings,
  value,
  at,
}: {
  settings: readonly Setting[];
  value: JsonObject;
  at: Location;
}) {
  return (
    <Box sx={GRID}>
      {settings.map((setting) => (
        <SettingControl
          key={setting.key}
          setting={setting}
          value={value[setting.key]}
          at={[...at, setting.key]}
        />
      ))}
    </Box>
  );
}

/** Keys that the shape does not know, kept and editable. */
export function UnknownFields({ shape, value, at }: Props<GroupShape, JsonObject>) {
  const { edit, fieldOf } = useShapeForm();
  return unknownKeys(shape, value).map((key) => (
    <Part
      key={key}
      label={key}
      field={fieldOf([...at, key])}
      help="Not a documented setting. It is written as it stands."
      action={
        <RemoveButton what={key} onClick={() => edit(`remove ${key}`, [...at, key], undefined)} />
      }
    >
      <JsonInput
        label={key}
        value={value[key] ?? null}
        onChange={(json) => edit(`change ${key}`, [...at, key], json)}
      />
    </Part>
  ));
}

/** The form for an object, made from its shape. */
export function GroupFields({ shape, value, at }: Props<GroupShape, JsonObject>) {
  const { fieldOf } = useShapeForm();
  const requested = `${useRequestedField()}.`;
  const shown = shape.fields.filter((setting) => applies(setting, value) || setting.key in value);
  const [usual, rare] = [
    shown.filter(({ advanced }) => !advanced),
    shown.filter(({ advanced }) => advanced),
  ];
  const isWanted = ({ key }: Setting) =>
    key in value || requested.startsWith(`${fieldOf([...at, key])}.`);
  return (
    <>
      {usual.length > 0 && <SettingGrid settings={usual} {...{ value, at }} />}
      {rare.length > 0 && (
        <More reveal={rare.some(isWanted)}>
          <SettingGrid settings={rare} {...{ value, at }} />
        </More>
      )}
      <UnknownFields {...{ shape, value, at }} />
    </>
  );
}
