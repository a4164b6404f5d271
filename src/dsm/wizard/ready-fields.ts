import { VOLUME_API } from './choices';
import type { Field, Item, ItemType } from './steps';

interface ReadyOptions {
  key?: string;
  label?: string;
  /** The words above the field. */
  help?: string;
  defaultValue?: string;
}

function itemOf(type: ItemType, help: string, ...subitems: Field[]): Item {
  return { type, ...(help && { desc: help }), subitems };
}

// 1024 to 65535, as the package user may bind nothing lower, without DSM's own 5000 and 5001.
const PORT_PATTERN = String.raw`/^(?!500[01]$)(102[4-9]|10[3-9]\d|1[1-9]\d\d|[2-9]\d{3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])$/`;

export function portField({
  key = 'wizard_port',
  label = 'Port',
  help = 'Choose a port that nothing else on this NAS uses.',
  defaultValue = '8080',
}: ReadyOptions = {}): Item {
  const errorText = 'Enter a port from 1024 to 65535. DSM itself uses 5000 and 5001.';
  return itemOf('textfield', help, {
    key,
    desc: label,
    defaultValue,
    validator: { allowBlank: false, regex: { expr: PORT_PATTERN, errorText } },
  });
}

const SHARE_PATTERN = String.raw`/^(?![- ])(?!.* $)[^!"#$%&'()*+,\/:;<=>?@[\]\\^\x60{}|~]+\$?$/`;

export function sharedFolderField({
  key = 'wizard_share',
  label = 'Shared folder',
  help = 'Name the shared folder to keep the data in.',
  defaultValue = 'data',
}: ReadyOptions = {}): Item {
  const errorText =
    'Enter a name, not a path. Letters, digits, spaces, dots, - and _ are safe; it cannot start with - or have a space at either end.';
  return itemOf('textfield', help, {
    key,
    desc: label,
    defaultValue,
    validator: { allowBlank: false, maxLength: 32, regex: { expr: SHARE_PATTERN, errorText } },
  });
}

/** The answer is a path such as /volume1. */
export function volumeField({
  key = 'wizard_volume',
  label = 'Volume',
  help = 'Choose where to keep the data.',
}: Omit<ReadyOptions, 'defaultValue'> = {}): Item {
  return itemOf('combobox', help, {
    key,
    desc: label,
    validator: { allowBlank: false },
    editable: false,
    mode: 'remote',
    valueField: 'volume_path',
    displayField: 'display_name',
    api_store: {
      api: VOLUME_API,
      method: 'list',
      version: 1,
      baseParams: { limit: -1, offset: 0, location: 'internal' },
      root: 'volumes',
      idProperty: 'volume_path',
      fields: ['display_name', 'volume_path'],
    },
  });
}

/** Two boxes that must agree. The second has the key `<key>_confirm`. */
export function passwordFields({
  key = 'wizard_password',
  label = 'Password',
  help = 'Choose a password of at least 8 characters.',
}: Omit<ReadyOptions, 'defaultValue'> = {}): Item {
  return itemOf(
    'password',
    help,
    { key, desc: label, validator: { allowBlank: false, minLength: 8 } },
    {
      key: `${key}_confirm`,
      desc: 'Confirm password',
      // The message is kept out of the code, so that it can be translated.
      validator: {
        fn: `{\n  var first = arguments[2] && arguments[2].getComponent('${key}');\n  return !first || arguments[0] === first.getValue();\n}`,
      },
      invalidText: 'The passwords do not match.',
    },
  );
}

export function userNameField({
  key = 'wizard_user',
  label = 'User name',
  help = 'Choose a name to sign in with.',
  defaultValue = 'admin',
}: ReadyOptions = {}): Item {
  const regex = {
    expr: String.raw`/^[A-Za-z_][\w.-]*$/`,
    errorText: 'Start with a letter, then use letters, digits, dots, - and _.',
  };
  return itemOf('textfield', help, {
    key,
    desc: label,
    defaultValue,
    validator: { allowBlank: false, maxLength: 32, regex },
  });
}

export const DELETE_DATA_KEY = 'wizard_delete_data';

/** For the uninstall wizard. The answer is `true` only when the user ticks it. */
export function deleteDataField({
  key = DELETE_DATA_KEY,
  label = 'Delete my data and settings. This cannot be undone.',
  help = 'Your data is kept for a later install, unless you choose to delete it.',
}: Omit<ReadyOptions, 'defaultValue'> = {}): Item {
  return itemOf('multiselect', help, { key, desc: label, defaultValue: false });
}
