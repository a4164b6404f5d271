import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors';
import type { FieldProps } from '../../ui/Field';
import { ParsedInput } from '../../ui/ParsedInput';

interface Props extends FieldProps {
  value: number | undefined;
  onChange: (value: number | undefined) => void;
  min: number;
  max: number;
  placeholder?: string;
  adornment?: ReactNode;
}

export function WholeNumberInput({ min, max, ...input }: Props) {
  function parse(text: string): number | undefined {
    if (text.trim() === '') return undefined;
    if (/^\s*\d+\s*$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InputError(`Enter a whole number from ${min} to ${max}.`);
  }
  return (
    <ParsedInput
      {...input}
      inputMode="numeric"
      parse={parse}
      format={(value) => String(value ?? '')}
    />
  );
}
