import Box from '@mui/material/Box';
import type { Entry } from '../../../base/entry';
import type { Json } from '../../../base/json';
import { hasAnswer, installedPath } from '../../../dsm/shapes/shapes';
import type { Location, PathShape, Shape, TextShape } from '../../../dsm/shapes/shapes';
import { useDocument } from '../../store/project-store';
import type { FieldProblem, FieldProps } from '../Field';
import { ListInput, SelectInput, SuggestInput, SwitchInput, TextInput } from '../inputs';
import { KeyPicker, useHasWizardKeys } from '../KeyPicker';
import { PayloadPathInput, usePayloadPaths } from '../PayloadPathInput';
import { useShapeForm } from './form-context';

interface Props extends FieldProps {
  shape: Shape;
  value: Json | undefined;
  at: Location;
  required?: boolean;
}

const READABLE_SECRET: FieldProblem = {
  severity: 'warning',
  message: 'Anyone who has the package can read this. Ask for it in the wizard instead.',
};

const ROOM_FOR_PICKER = { '& :has(> label), & [aria-live]': { pr: 3.5 } };
const BESIDE_LABEL = { top: -3, right: 0 };
const BESIDE_SWITCH = { top: 'calc(50% - 12px)', right: 64 };

const asTyped = (value: Json | undefined) =>
  typeof value === 'string'
    ? value
    : value === undefined || value === null
      ? ''
      : JSON.stringify(value);

function usePathChoice(shape: Shape) {
  const packageId = useDocument(({ info }) => info.package ?? '');
  const {
    of,
    suffix = '',
    installed,
    sized,
  }: Partial<PathShape> = shape.kind === 'path' ? shape : {};
  return {
    offers: ({ type, path }: Entry) =>
      of !== undefined &&
      (of === 'any' || (of === 'folder') === (type === 'folder')) &&
      path.endsWith(sized ? '.png' : suffix),
    spell: (path: string) => {
      if (sized) return path.replace(/\d+(?=\.png$)/, '{0}');
      return installed ? installedPath(packageId, path) : path;
    },
  };
}

function useSuggestions(shape: Shape): readonly string[] {
  const { candidates } = useShapeForm();
  if (shape.kind !== 'text') return [];
  return (shape.names && candidates?.(shape.names)) ?? shape.suggestions ?? [];
}

/** Chips for a list of texts or paths, given the shape of one. */
function Words({ shape: item, value, at, required, ...frame }: Props) {
  const { edit } = useShapeForm();
  const { paths, focus } = usePayloadPaths(usePathChoice(item));
  return (
    <div {...focus}>
      <ListInput
        {...frame}
        value={Array.isArray(value) ? value.map(asTyped) : []}
        onChange={(words) => edit(`change ${frame.label}`, at, [...words])}
        suggestions={[...useSuggestions(item), ...paths]}
        placeholder={item.kind === 'path' ? 'Pick from your files' : 'Type, then press Enter'}
      />
    </div>
  );
}

function SingleValue({ shape, value, at, required, ...frame }: Props) {
  const { edit } = useShapeForm();
  const [pathChoice, suggestions] = [usePathChoice(shape), useSuggestions(shape)];
  const set = (next: Json | undefined) => edit(`change ${frame.label}`, at, next);
  const typed = {
    ...frame,
    value: asTyped(value),
    onChange: (text: string) => set(text || undefined),
  };

  if (shape.kind === 'path') return <PayloadPathInput {...typed} {...pathChoice} />;
  if (shape.kind === 'boolean' && typeof (value ?? false) === 'boolean') {
    return <SwitchInput {...frame} value={Boolean(value ?? shape.fallback)} onChange={set} />;
  }
  if (shape.kind === 'boolean') {
    const parse = (text: string) =>
      /^(true|false)$/.test(text) ? text === 'true' : text || undefined;
    const help = frame.help ?? 'Empty the box to get the switch back.';
    return <TextInput {...typed} help={help} onChange={(text) => set(parse(text))} />;
  }
  if (shape.kind === 'choice') {
    const fallback = shape.choices.find((choice) => choice.value === shape.fallback)?.label;
    const unset = { value: '', label: fallback ? `Default (${fallback})` : 'Not set' };
    const choices = shape.choices.map(({ value, label }) => ({ value: String(value), label }));
    return (
      <SelectInput
        {...typed}
        choices={required && typed.value ? choices : [unset, ...choices]}
        onChange={(text) => set(shape.choices.find(({ value }) => String(value) === text)?.value)}
      />
    );
  }
  if (shape.kind === 'integer') {
    const parse = (text: string) =>
      /^\s*\d{1,15}\s*$/.test(text) ? Number(text) : text || undefined;
    return (
      <TextInput
        {...typed}
        inputMode="numeric"
        placeholder={shape.fallback?.toString()}
        onChange={(text) => set(parse(text))}
      />
    );
  }
  const { fallback, example, secret } = shape as TextShape;
  const placeholder = fallback ?? (example && `e.g. ${example}`);
  if (suggestions.length > 0) return <SuggestInput {...typed} {...{ suggestions, placeholder }} />;
  const isReadable = secret && typed.value !== '' && !hasAnswer(value);
  const problem = frame.problem ?? (isReadable ? READABLE_SECRET : undefined);
  return <TextInput {...typed} {...{ placeholder, problem }} />;
}

/** The control for one value or a list of words, with a button that puts a wizard answer in. */
export function ValueControl(props: Props) {
  const { shape, value, at, label } = props;
  const { edit, takesAnswers } = useShapeForm();
  const isSecret = shape.kind === 'text' && shape.secret;
  const isSwitch = shape.kind === 'boolean' && !hasAnswer(value);
  const hasPicker = (useHasWizardKeys() || isSecret) && takesAnswers;

  function trim(): void {
    if (isSecret || typeof value !== 'string' || value === value.trim()) return;
    edit(`change ${label}`, at, value.trim() || undefined);
  }

  function pick(answer: string): void {
    const words = Array.isArray(value) ? value : [];
    edit(`use an answer for ${label}`, at, shape.kind === 'list' ? [...words, answer] : answer);
  }

  return (
    <Box
      onBlur={trim}
      sx={{ position: 'relative', minWidth: 0, ...(hasPicker && ROOM_FOR_PICKER) }}
    >
      {shape.kind === 'list' ? <Words {...props} shape={shape.item} /> : <SingleValue {...props} />}
      {hasPicker && (
        <Box
          sx={{ position: 'absolute', lineHeight: 0, ...(isSwitch ? BESIDE_SWITCH : BESIDE_LABEL) }}
        >
          <KeyPicker label={label} onPick={pick} />
        </Box>
      )}
    </Box>
  );
}
