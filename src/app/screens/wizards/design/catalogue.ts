import ArrowDropDownCircleOutlined from '@mui/icons-material/ArrowDropDownCircleOutlined';
import CheckBoxOutlined from '@mui/icons-material/CheckBoxOutlined';
import DeleteSweepOutlined from '@mui/icons-material/DeleteSweepOutlined';
import FolderSharedOutlined from '@mui/icons-material/FolderSharedOutlined';
import KeyRounded from '@mui/icons-material/KeyRounded';
import LanOutlined from '@mui/icons-material/LanOutlined';
import NotesRounded from '@mui/icons-material/NotesRounded';
import PasswordRounded from '@mui/icons-material/PasswordRounded';
import PersonOutlineRounded from '@mui/icons-material/PersonOutlineRounded';
import RadioButtonCheckedRounded from '@mui/icons-material/RadioButtonCheckedRounded';
import StorageRounded from '@mui/icons-material/StorageRounded';
import TextFieldsRounded from '@mui/icons-material/TextFieldsRounded';
import type { WizardKind } from '../../../../dsm/wizard/files';
import {
  deleteDataField,
  passwordFields,
  portField,
  sharedFolderField,
  userNameField,
  volumeField,
} from '../../../../dsm/wizard/ready-fields';
import type { Field, Item, ItemType } from '../../../../dsm/wizard/steps';

export interface Offer {
  readonly name: string;
  readonly Icon: typeof NotesRounded;
  readonly item: Item;
  readonly only?: WizardKind;
}

interface TypeLook extends Omit<Offer, 'item'> {
  /** Completes "Add …". */
  readonly another: string;
  readonly field: Field;
}

// prettier-ignore
export const TYPE_LOOKS: Record<ItemType, TypeLook> = {
  textfield: { name: 'Text field', Icon: TextFieldsRounded, another: 'a text field', field: { key: 'wizard_text', desc: 'Text' } },
  password: { name: 'Password', Icon: PasswordRounded, another: 'a password', field: { key: 'wizard_secret', desc: 'Password' } },
  combobox: { name: 'Drop-down list', Icon: ArrowDropDownCircleOutlined, another: 'a list', field: { key: 'wizard_choice', desc: 'Choice', defaultValue: 'first', editable: false, store: [['first', 'First'], ['second', 'Second']] } },
  multiselect: { name: 'Checkboxes', Icon: CheckBoxOutlined, another: 'a checkbox', field: { key: 'wizard_check', desc: 'Turn this on', defaultValue: false } },
  singleselect: { name: 'Radio buttons', Icon: RadioButtonCheckedRounded, another: 'a radio button', field: { key: 'wizard_option', desc: 'Another option', defaultValue: false } },
};

const PARAGRAPH: Offer = {
  name: 'Text',
  Icon: NotesRounded,
  item: { desc: 'Write something here.' },
};

export function typeLookOf(type: string | undefined): TypeLook | undefined {
  return type && Object.hasOwn(TYPE_LOOKS, type) ? TYPE_LOOKS[type as ItemType] : undefined;
}

export const iconOf = (type: string | undefined) => (typeLookOf(type) ?? PARAGRAPH).Icon;

const RADIO_PAIR = [
  { key: 'wizard_option_1', desc: 'First option', defaultValue: true },
  { key: 'wizard_option_2', desc: 'Second option', defaultValue: false },
];

export const BASIC_OFFERS: readonly Offer[] = [
  PARAGRAPH,
  ...Object.entries(TYPE_LOOKS).map(([type, { name, Icon, field }]) => {
    return { name, Icon, item: { type, subitems: type === 'singleselect' ? RADIO_PAIR : [field] } };
  }),
];

export const READY_OFFERS: readonly Offer[] = [
  { name: 'Delete my data', Icon: DeleteSweepOutlined, item: deleteDataField(), only: 'uninstall' },
  { name: 'Port', Icon: LanOutlined, item: portField() },
  { name: 'Shared folder', Icon: FolderSharedOutlined, item: sharedFolderField() },
  { name: 'Volume', Icon: StorageRounded, item: volumeField() },
  { name: 'User name', Icon: PersonOutlineRounded, item: userNameField() },
  { name: 'Password, twice', Icon: KeyRounded, item: passwordFields() },
];
