import { useState, type ComponentProps } from 'react';
import { InputError } from '../../base/errors';
import { TextInput } from './inputs';

interface Props<Value> extends Omit<ComponentProps<typeof TextInput>, 'value' | 'onChange'> {
  value: Value;
  onChange: (value: Value) => void;
  format: (value: Value) => string;
  /** Throws an InputError for text that is no value. */
  parse: (text: string) => Value;
}

/** A text box for a value that is not text. What does not parse stays in the box, and the value as it was. */
export function ParsedInput<Value>({
  value,
  onChange,
  format,
  parse,
  problem,
  ...input
}: Props<Value>) {
  const stored = format(value);
  const [draft, setDraft] = useState<{ text: string; stored: string; fault?: string }>();
  if (draft && draft.stored !== stored) setDraft(undefined);

  function change(text: string): void {
    try {
      const parsed = parse(text);
      setDraft({ text, stored: format(parsed) });
      onChange(parsed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, stored, fault: `${error.message} It is not saved yet.` });
    }
  }
  return (
    <TextInput
      {...input}
      value={draft?.text ?? stored}
      onChange={change}
      problem={draft?.fault ? { severity: 'error', message: draft.fault } : problem}
    />
  );
}
