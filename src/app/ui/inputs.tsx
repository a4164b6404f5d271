import Autocomplete from '@mui/material/Autocomplete';
import InputAdornment from '@mui/material/InputAdornment';
import NativeSelect from '@mui/material/NativeSelect';
import OutlinedInput from '@mui/material/OutlinedInput';
import Switch from '@mui/material/Switch';
import TextField from '@mui/material/TextField';
import SearchRounded from '@mui/icons-material/SearchRounded';
import type { ReactNode } from 'react';
import { MONOSPACE } from '../theme';
import { Field, type FieldProps } from './Field';

interface InputProps<Value> extends FieldProps {
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

interface TextProps extends InputProps<string> {
  placeholder?: string;
  /** Makes it a text area of at least this many rows. */
  rows?: number;
  monospace?: boolean;
  type?: 'text' | 'password' | 'url';
  inputMode?: 'numeric';
  lang?: string;
  autoFocus?: boolean;
  /** A button or unit at the end of the box. */
  adornment?: ReactNode;
  onBlur?: () => void;
}

// The smaller type keeps the height of its neighbours' boxes.
const CODE_LOOK = { fontFamily: MONOSPACE, fontSize: 13, '& input': { height: '1.294rem' } };

export function TextInput(props: TextProps) {
  const {
    value,
    onChange,
    onBlur,
    disabled,
    placeholder,
    rows,
    monospace,
    type,
    inputMode,
    lang,
    autoFocus,
    adornment,
    ...frame
  } = props;
  return (
    <Field {...frame}>
      {(control) => (
        <OutlinedInput
          {...{ value, onBlur, disabled, placeholder, type, autoFocus }}
          {...(rows && { multiline: true, minRows: rows, maxRows: 16 })}
          size="small"
          fullWidth
          error={control['aria-invalid']}
          onChange={(event) => onChange(event.target.value)}
          endAdornment={adornment && <InputAdornment position="end">{adornment}</InputAdornment>}
          inputProps={{
            ...control,
            inputMode,
            lang,
            autoComplete: 'off',
            spellCheck: Boolean(rows) && !monospace,
          }}
          sx={monospace ? CODE_LOOK : undefined}
        />
      )}
    </Field>
  );
}

export function SwitchInput({ value, onChange, disabled, ...frame }: InputProps<boolean>) {
  return (
    <Field {...frame} inline>
      {(control) => (
        <Switch
          checked={value}
          disabled={disabled}
          onChange={(event) => onChange(event.target.checked)}
          slotProps={{ input: { ...control, role: 'switch' } }}
        />
      )}
    </Field>
  );
}

export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
}

interface SelectProps<Value extends string> extends InputProps<Value> {
  choices: readonly Choice<Value>[];
}

/** A value that is none of the choices is shown as it is, so that nothing imported is lost. */
export function SelectInput<Value extends string>({
  value,
  onChange,
  disabled,
  choices,
  ...frame
}: SelectProps<Value>) {
  const all = choices.some((choice) => choice.value === value)
    ? choices
    : [{ value, label: value }, ...choices];
  return (
    <Field {...frame}>
      {(control) => (
        <NativeSelect
          {...{ value, disabled }}
          input={<OutlinedInput size="small" fullWidth error={control['aria-invalid']} />}
          inputProps={control}
          onChange={(event) => onChange(event.target.value as Value)}
        >
          {all.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </NativeSelect>
      )}
    </Field>
  );
}

interface Suggesting {
  suggestions: readonly string[];
  /** A remark beside a suggestion in the list. */
  describe?: (suggestion: string) => string | undefined;
  placeholder?: string;
}

function optionRenderer(describe: Suggesting['describe']) {
  return (
    { key, ...item }: React.HTMLAttributes<HTMLLIElement> & { key: React.Key },
    option: string,
  ) => (
    <li key={key} {...item} style={{ justifyContent: 'space-between', gap: 16 }}>
      {option} <small>{describe?.(option)}</small>
    </li>
  );
}

/** Free text, with suggestions. */
export function SuggestInput(props: InputProps<string> & Suggesting) {
  const { value, onChange, disabled, suggestions, describe, placeholder, ...frame } = props;
  const matching = (option: string) =>
    `${option} ${describe?.(option) ?? ''}`.toLowerCase().includes(value.toLowerCase());
  return (
    <Field {...frame}>
      {({ id, ...control }) => (
        <Autocomplete
          {...{ id, disabled, value }}
          freeSolo
          disableClearable
          forcePopupIcon
          options={suggestions}
          // A complete value would otherwise hide every other suggestion.
          filterOptions={(options) =>
            (options.includes(value) ? options : options.filter(matching)).slice(0, 200)
          }
          inputValue={value}
          onInputChange={(_event, text, reason) =>
            reason !== 'reset' && text !== value && onChange(text)
          }
          renderOption={optionRenderer(describe)}
          renderInput={({ slotProps, ...input }) => (
            <TextField
              {...input}
              placeholder={placeholder}
              error={control['aria-invalid']}
              slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...control } }}
            />
          )}
        />
      )}
    </Field>
  );
}

/** A list of words as chips, with suggestions. */
export function ListInput(props: InputProps<readonly string[]> & Suggesting) {
  const { value, onChange, disabled, suggestions, describe, placeholder, ...frame } = props;
  return (
    <Field {...frame}>
      {({ id, ...control }) => (
        <Autocomplete
          {...{ id, disabled }}
          multiple
          freeSolo
          // Keeps typed text when the user leaves the box without pressing Enter.
          autoSelect
          filterSelectedOptions
          options={suggestions}
          value={[...value]}
          onChange={(_event, words) => onChange(words.map((word) => word.trim()).filter(Boolean))}
          renderOption={optionRenderer(describe)}
          renderInput={({ slotProps, ...input }) => (
            <TextField
              {...input}
              placeholder={value.length === 0 ? placeholder : undefined}
              error={control['aria-invalid']}
              slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...control } }}
            />
          )}
        />
      )}
    </Field>
  );
}

export function SearchBox({
  label,
  value,
  onChange,
}: Pick<InputProps<string>, 'label' | 'value' | 'onChange'>) {
  return (
    <OutlinedInput
      size="small"
      type="search"
      fullWidth
      placeholder={label}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      inputProps={{ 'aria-label': label }}
      startAdornment={<SearchRounded fontSize="small" sx={{ mr: 1, color: 'text.secondary' }} />}
      sx={{ bgcolor: 'background.paper' }}
    />
  );
}
