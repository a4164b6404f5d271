import { useState } from 'react';
import { messageOf } from '../../../../base/errors';
import { isJsonObject, parseJson } from '../../../../base/json';
import { columnsOf, storeFormOf, type StoreForm } from '../../../../dsm/wizard/choices';
import type { Path } from '../../../../dsm/wizard/paths';
import type { DesignedField } from '../../../../dsm/wizard/steps';
import { withStoreForm } from '../../../../dsm/wizard/stores';
import { asProblem, FieldRow } from '../../../ui/Field';
import { ListInput, SelectInput, TextInput, type Choice } from '../../../ui/inputs';
import { setProperty } from '../edits';
import { ChoiceRows } from './ChoiceRows';
import { useProperty } from './editor';
import { PropertyInput } from './PropertyInput';

const FORMS: readonly Choice<StoreForm>[] = [
  { value: 'pairs', label: 'Values with labels' },
  { value: 'values', label: 'Values alone' },
  { value: 'table', label: 'A table with named columns' },
  { value: 'api', label: 'DSM’s Web API' },
];

function ParametersInput({ path }: { path: Path }) {
  const { value, frame } = useProperty(path);
  const [draft, setDraft] = useState<{ typed: string; fault?: string }>();
  function change(typed: string): void {
    try {
      const parameters = typed.trim() ? parseJson(typed, 'Parameters') : undefined;
      if (parameters !== undefined && !isJsonObject(parameters)) {
        return setDraft({ typed, fault: 'Write names and values inside { and }.' });
      }
      setProperty(path, parameters);
      setDraft({ typed });
    } catch (error) {
      setDraft({ typed, fault: messageOf(error) });
    }
  }
  return (
    <TextInput
      {...frame}
      label="Parameters"
      rows={1}
      monospace
      placeholder={'{"limit": -1}'}
      value={draft?.typed ?? JSON.stringify(value) ?? ''}
      problem={asProblem(draft?.fault)}
      onChange={change}
      onBlur={() => !draft?.fault && setDraft(undefined)}
    />
  );
}

function ColumnsInput({ path }: { path: Path }) {
  const { value: store } = useProperty(path);
  const { frame } = useProperty([...path, 'fields']);
  return (
    <ListInput
      {...frame}
      label="Columns"
      suggestions={[]}
      value={columnsOf(store)}
      onChange={(columns) => setProperty([...path, 'fields'], columns)}
    />
  );
}

export function ChoicesTab({ path, field }: { path: Path; field: DesignedField }) {
  const form = storeFormOf(field);
  const { frame } = useProperty([...path, 'store']);
  const store = [...path, form === 'api' ? 'api_store' : 'store'];
  const word = (at: Path, name: string, label: string) => (
    <PropertyInput path={[...at, name]} label={label} kind="word" monospace />
  );
  return (
    <>
      <SelectInput
        {...frame}
        label="Choices come from"
        dsmKey={form === 'api' ? 'api_store' : 'store'}
        help={
          form === 'api'
            ? 'Only a NAS can answer, so the preview shows sample rows.'
            : 'Scripts get the value.'
        }
        choices={FORMS}
        value={form}
        onChange={(next) => setProperty(path, withStoreForm(field, next))}
      />
      {form === 'api' && (
        <>
          {word(store, 'api', 'API')}
          <FieldRow minWidth={150}>
            {word(store, 'method', 'Method')}
            <PropertyInput path={[...store, 'version']} label="Version" kind="number" />
            {word(store, 'root', 'List in the reply')}
            {word(store, 'idProperty', 'Row id')}
          </FieldRow>
          <ParametersInput path={[...store, 'baseParams']} />
        </>
      )}
      {(form === 'api' || form === 'table') && (
        <>
          <ColumnsInput path={store} />
          <FieldRow minWidth={150}>
            {word(path, 'valueField', 'Value column')}
            {word(path, 'displayField', 'Label column')}
          </FieldRow>
        </>
      )}
      {form !== 'api' && <ChoiceRows path={path} field={field} />}
    </>
  );
}
