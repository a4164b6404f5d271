import { isJsonObject } from '../../base/json';
import { scalarText } from './fields';
import { valueAt, type Path } from './paths';
import type { DesignedField, Field } from './steps';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** `values` is `["a"]`, `pairs` is `[["a", "Label"]]`, `table` is an array store, and `api` is asked of DSM. */
export type StoreForm = 'values' | 'pairs' | 'table' | 'api';

export const VOLUME_API = 'SYNO.Core.Storage.Volume';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export function storeFormOf({ store, api_store }: DesignedField): StoreForm {
  if (store === undefined && api_store !== undefined) return 'api';
  if (isJsonObject(store)) return 'table';
  return Array.isArray(listOf(store)[0]) ? 'pairs' : 'values';
}

export function columnsOf(store: unknown): string[] {
  return listOf(valueAt(store, ['fields'])).map((column) =>
    scalarText(isJsonObject(column) ? column.name : column),
  );
}

/** Ext JS takes the two field names from the combobox; the guide also lists them for its store. */
function fieldNames(field: DesignedField) {
  const nameOf = (property: string) =>
    scalarText(field[property] ?? valueAt(field.store ?? field.api_store, [property]));
  const label = nameOf('displayField');
  return { value: nameOf('valueField') || label, label };
}

/** Where the value and the label of each stored row lie, from the field. */
export function choicePaths(field: DesignedField): { value: Path; label: Path }[] {
  const form = storeFormOf(field);
  if (form !== 'table') {
    return listOf(field.store).map((_, row) =>
      form === 'pairs'
        ? { value: ['store', row, 0], label: ['store', row, 1] }
        : { value: ['store', row], label: ['store', row] },
    );
  }
  const names = fieldNames(field);
  const column = (name: string) => Math.max(0, columnsOf(field.store).indexOf(name));
  return listOf(valueAt(field.store, ['data'])).map((_, row) => ({
    value: ['store', 'data', row, column(names.value)],
    label: ['store', 'data', row, column(names.label)],
  }));
}

/** Only a NAS can answer a Web API call, so these stand in for its rows. */
function sampleChoices(field: Field): Choice[] {
  const names = fieldNames(field);
  const isVolumes = valueAt(field.api_store, ['api']) === VOLUME_API;
  const cell = (name: string, row: number) => {
    if (isVolumes && name === 'volume_path') return `/volume${row}`;
    return isVolumes && name === 'display_name' ? `Volume ${row}` : `${name || 'sample'}-${row}`;
  };
  return [1, 2, 3].map((row) => ({ value: cell(names.value, row), label: cell(names.label, row) }));
}

export function choicesOf(field: Field): Choice[] {
  if (storeFormOf(field) === 'api') return sampleChoices(field);
  return choicePaths(field).map(({ value, label }) => ({
    value: scalarText(valueAt(field, value)),
    label: scalarText(valueAt(field, label) ?? valueAt(field, value)),
  }));
}
