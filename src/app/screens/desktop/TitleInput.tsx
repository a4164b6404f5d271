import TranslateRounded from '@mui/icons-material/TranslateRounded';
import type { Draft } from 'immer';
import { BASE_LANGUAGE, isStringKey } from '../../../dsm/desktop/ui-strings';
import { addString } from '../../../project/desktop/edits';
import type { Desktop } from '../../../project/schema/desktop';
import { goTo } from '../../shell/routes';
import type { FieldProps } from '../../ui/Field';
import { IconAction } from '../../ui/IconAction';
import { TextInput } from '../../ui/inputs';
import { editDesktop, useDesktop } from './edits';

interface Props extends FieldProps {
  /** Plain text, or the `section:key` of a string. */
  value: string;
  set: (desktop: Draft<Desktop>, value: string) => void;
  /** The key that it gets when it is to be translated. */
  newKey: string;
  placeholder?: string;
}

/** A text that can move into the strings. From then on, the box edits its English version. */
export function TitleInput({ value, set, newKey, ...input }: Props) {
  const { strings = {} } = useDesktop();
  const translations = isStringKey(value) ? strings[value] : undefined;
  const change = (text: string) =>
    editDesktop(
      `edit the ${input.label.toLowerCase()}`,
      (desktop) => {
        if (translations)
          (desktop.strings ??= {})[value] = { ...translations, [BASE_LANGUAGE]: text };
        else set(desktop, text);
      },
      input.field,
    );
  function translate(): void {
    if (!translations) {
      editDesktop('make a text translatable', (desktop) => {
        const [key, text] = isStringKey(value)
          ? [value, '']
          : [newKey, value || (input.placeholder ?? '')];
        set(desktop, addString(desktop, key, text));
      });
    }
    goTo('desktop', 'desktop.strings');
  }
  return (
    <TextInput
      {...input}
      dsmKey={translations ? value : input.dsmKey}
      value={translations ? (translations[BASE_LANGUAGE] ?? '') : value}
      onChange={change}
      adornment={
        <IconAction
          label={`Translate the ${input.label.toLowerCase()}`}
          Icon={TranslateRounded}
          color={translations ? 'primary' : 'default'}
          onClick={translate}
          sx={{ p: 0.25 }}
        />
      }
    />
  );
}
