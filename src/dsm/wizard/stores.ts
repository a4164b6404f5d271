import { choicePaths, type StoreForm } from './choices';
import { scalarText } from './fields';
import { valueAt } from './paths';
import { volumeField } from './ready-fields';
import type { DesignedField } from './steps';
import { isText, textIn } from './texts';

function storeProperties(form: StoreForm, rows: [string, unknown][]): DesignedField {
  if (form === 'values') return { store: rows.map(([value]) => value) };
  if (form === 'pairs') return { store: rows };
  if (form === 'table') {
    const store = { xtype: 'arraystore', fields: ['value', 'label'], data: rows };
    return { mode: 'local', valueField: 'value', displayField: 'label', store };
  }
  const { mode, valueField, displayField, api_store } = volumeField().subitems?.[0] ?? {};
  return { mode, valueField, displayField, api_store };
}

/** The same choices in another form, with the properties that each form needs beside it. */
export function withStoreForm(field: DesignedField, form: StoreForm): DesignedField {
  const rows = choicePaths(field).map((paths): [string, unknown] => {
    const value = valueAt(field, paths.value);
    const words = isText(value) ? textIn(value) : scalarText(value);
    return [words, valueAt(field, paths.label) ?? words];
  });
  const { store, api_store, mode, valueField, displayField, ...rest } = field;
  return { ...rest, ...storeProperties(form, rows.length > 0 ? rows : [['first', 'First']]) };
}
