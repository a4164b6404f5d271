import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { choicesOf, storeFormOf } from '../../../../dsm/wizard/choices';
import { VTYPES } from '../../../../dsm/wizard/faults';
import { defaultAnswer, fieldsOf, isTickable, scalarText } from '../../../../dsm/wizard/fields';
import { pathOf, type Position } from '../../../../dsm/wizard/paths';
import {
  DOCUMENTED_PROPERTIES,
  FIELD_PROPERTIES,
  type FieldProperty,
} from '../../../../dsm/wizard/properties';
import type { DesignedField, DesignedItem } from '../../../../dsm/wizard/steps';
import { inLanguage } from '../../../../dsm/wizard/texts';
import { FieldRow } from '../../../ui/Field';
import { SelectInput, SuggestInput, SwitchInput } from '../../../ui/inputs';
import { setProperty } from '../edits';
import { validatorExamples } from './code-examples';
import { CodeInput } from './CodeInput';
import { useEditor, useProperty } from './editor';
import { KeyInput, RenameReport, type Renamed } from './KeyInput';
import { PatternInput } from './PatternInput';
import { PropertyInput } from './PropertyInput';

export interface TabProps {
  at: Position;
  item: DesignedItem;
  field: DesignedField;
}

const VTYPE_LABELS: Record<(typeof VTYPES)[number], string> = {
  alpha: 'Letters and _',
  alphanum: 'Letters, digits and _',
  email: 'An e-mail address',
  url: 'A web address',
};

export function propertiesOf(item: DesignedItem, group: string): FieldProperty[] {
  return FIELD_PROPERTIES.filter(
    (property) =>
      property.group === group && (property.types?.some((type) => type === item.type) ?? true),
  );
}

/** The plain properties of one group: switches first. */
export function PropertyGroup({ at, item, group }: TabProps & { group: string }) {
  const properties = propertiesOf(item, group);
  return [true, false].map((areFlags) => {
    const some = properties.filter(({ kind }) => (kind === 'flag') === areFlags);
    const isWide = areFlags || group === 'messages';
    return (
      some.length > 0 && (
        <FieldRow key={String(areFlags)} minWidth={isWide ? 320 : group === 'list' ? 190 : 125}>
          {some.map((property) => (
            <PropertyInput
              key={property.label}
              {...property}
              path={[...pathOf(at), ...property.path]}
            />
          ))}
        </FieldRow>
      )
    );
  });
}

function DefaultInput({ at, item, field }: TabProps) {
  const { steps } = useEditor();
  const path = [...pathOf(at), 'defaultValue'];
  const { frame } = useProperty(path);
  const value = defaultAnswer(item, field);
  if (isTickable(item)) {
    const tick = (isOn: boolean) => {
      if (item.type !== 'singleselect' || !isOn) return setProperty(path, isOn);
      const group = item.subitems?.map((radio) => ({ ...radio, defaultValue: radio === field }));
      setProperty(pathOf(at).slice(0, -1), group);
    };
    return (
      <SwitchInput {...frame} label="Selected at first" value={value === 'true'} onChange={tick} />
    );
  }
  if (item.type !== 'combobox' || storeFormOf(field) === 'api') {
    return <PropertyInput path={path} label="Default" kind="word" />;
  }
  const plain = fieldsOf(inLanguage(steps)).find((placed) => placed.at.join() === at.join());
  const choices = choicesOf(plain?.field ?? {});
  return (
    <SuggestInput
      {...frame}
      label="Default"
      suggestions={choices.map((choice) => choice.value)}
      describe={(suggestion) => choices.find((choice) => choice.value === suggestion)?.label}
      value={value}
      onChange={(chosen) => setProperty(path, chosen || undefined)}
    />
  );
}

export function BasicsTab(props: TabProps) {
  const path = pathOf(props.at);
  const unknown = Object.keys(props.field).filter((name) => !DOCUMENTED_PROPERTIES.has(name));
  const [renamed, setRenamed] = useState<Renamed>();
  return (
    <>
      <FieldRow minWidth={190}>
        <PropertyInput path={[...path, 'desc']} label="Label" kind="text" />
        <KeyInput path={[...path, 'key']} onRenamed={setRenamed} />
      </FieldRow>
      {renamed && renamed.to === props.field.key && <RenameReport {...renamed} />}
      <FieldRow minWidth={190}>
        <DefaultInput {...props} />
        {!isTickable(props.item) && (
          <PropertyInput path={[...path, 'emptyText']} label="Placeholder" kind="text" />
        )}{' '}
      </FieldRow>
      {unknown.length > 0 && (
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          Also kept, and editable as JSON: <code>{unknown.join(', ')}</code>
        </Typography>
      )}
    </>
  );
}

export function ChecksTab(props: TabProps) {
  const path = [...pathOf(props.at), 'validator'];
  const blank = useProperty([...path, 'allowBlank']);
  const vtype = useProperty([...path, 'vtype']);
  return (
    <>
      <SwitchInput
        {...blank.frame}
        label="Required"
        help={blank.value === false ? undefined : 'An empty answer skips the checks below.'}
        value={blank.value === false}
        onChange={(isRequired) =>
          setProperty([...path, 'allowBlank'], isRequired ? false : undefined)
        }
      />
      <PropertyGroup {...props} group="checks" />
      <SelectInput
        {...vtype.frame}
        label="Must be"
        choices={[
          { value: '', label: 'Anything' },
          ...VTYPES.map((value) => ({ value, label: VTYPE_LABELS[value] })),
        ]}
        value={scalarText(vtype.value)}
        onChange={(chosen) => setProperty([...path, 'vtype'], chosen || undefined)}
      />
      <PatternInput path={[...path, 'regex']} />
    </>
  );
}

export function CodeTab({ at, item, field }: TabProps) {
  const { steps } = useEditor();
  const examples = () => {
    const others = fieldsOf(steps).filter(
      (placed) => placed.at[0] === at[0] && placed.field !== field,
    );
    return validatorExamples(
      isTickable(item),
      others.flatMap((other) => other.field.key ?? []),
    );
  };
  return (
    <CodeInput
      path={[...pathOf(at), 'validator', 'fn']}
      label="Validator code"
      examples={examples}
      help={
        <>
          Runs before the other checks. <code>arguments[0]</code> is the answer and{' '}
          <code>arguments[2]</code> the step. Return <code>true</code>, or the message to show.
        </>
      }
    />
  );
}
