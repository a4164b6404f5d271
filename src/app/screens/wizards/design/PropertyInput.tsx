import { memo, useState, type ReactNode } from 'react';
import { languageName } from '../../../../dsm/languages';
import { scalarText } from '../../../../dsm/wizard/fields';
import type { Path } from '../../../../dsm/wizard/paths';
import type { FieldProperty } from '../../../../dsm/wizard/properties';
import { isText, textIn, translationOf, withTranslation } from '../../../../dsm/wizard/texts';
import { SwitchInput, TextInput } from '../../../ui/inputs';
import { setProperty } from '../edits';
import { useEditor, useProperty } from './editor';

interface Props extends Pick<FieldProperty, 'label' | 'kind' | 'fallback'> {
  path: Path;
  help?: ReactNode;
  rows?: number;
  monospace?: boolean;
}

/** A text as the box for the language being edited shows it, and what typing makes of it. */
export function editableText(value: unknown, language: string | undefined) {
  const text = isText(value) ? value : scalarText(value);
  return {
    shown: language ? (translationOf(text, language) ?? '') : textIn(text),
    original: language && textIn(text),
    typing: (typed: string) => withTranslation(text, language, typed || undefined),
  };
}

type ControlProps = Props & ReturnType<typeof useProperty> & { translating?: string };

function Control({ path, kind, fallback, translating, value, frame, ...rest }: ControlProps) {
  const [unfit, setUnfit] = useState<string>();
  const shared = { ...frame, ...rest };
  if (kind === 'flag') {
    const change = (isOn: boolean) =>
      setProperty(path, isOn === Boolean(fallback) ? undefined : isOn);
    return <SwitchInput {...shared} value={Boolean(value ?? fallback)} onChange={change} />;
  }
  const placeholder = scalarText(fallback);
  if (kind === 'text') {
    const { shown, original, typing } = editableText(value, translating);
    return (
      <TextInput
        {...shared}
        reach={translating && languageName(translating)}
        placeholder={original || placeholder}
        value={shown}
        onChange={(typed) => setProperty(path, typing(typed) || undefined)}
      />
    );
  }
  const change = (typed: string) => {
    if (kind === 'word') return setProperty(path, typed || undefined);
    const isNumber = /^\s*\d{0,9}\s*$/.test(typed);
    setUnfit(isNumber ? undefined : typed);
    if (isNumber) setProperty(path, typed.trim() ? Number(typed) : undefined);
  };
  return (
    <TextInput
      {...shared}
      {...(unfit && { problem: { severity: 'error', message: 'Enter a whole number.' } })}
      inputMode={kind === 'number' ? 'numeric' : undefined}
      placeholder={placeholder}
      value={unfit ?? scalarText(value)}
      onChange={change}
    />
  );
}

// A keystroke draws one control again, not the whole form. Help that is not text never changes.
const contentOf = ({ help, ...props }: ControlProps) => JSON.stringify([props, scalarText(help)]);
const StableControl = memo(Control, (before, after) => contentOf(before) === contentOf(after));

/** The control for one property. Left empty, or at DSM's own default, the property is removed. */
export function PropertyInput(props: Props) {
  const { translating } = useEditor();
  return <StableControl {...props} {...useProperty(props.path)} translating={translating} />;
}
