import type { ComponentProps } from 'react';
import { useController, type Control, type FieldValues, type Path } from 'react-hook-form';
import { asProblem } from './Field';
import { TextInput } from './inputs';

type Props<Values extends FieldValues> = Omit<
  ComponentProps<typeof TextInput>,
  'value' | 'onChange' | 'problem'
> & {
  control: Control<Values>;
  name: Path<Values>;
  /** True, or what is wrong. */
  validate?: (typed: string) => string | true;
};

/** A text box of a dialog's form, which shows its own fault. */
export function FormText<Values extends FieldValues>(props: Props<Values>) {
  const { control, name, validate, ...input } = props;
  const { field, fieldState } = useController({ control, name, rules: { validate } });
  return (
    <TextInput
      {...input}
      value={field.value}
      onChange={field.onChange}
      problem={asProblem(fieldState.error?.message)}
    />
  );
}
