import type { Entry } from '../../base/entry';
import { usePreviewPlan } from '../store/preview';
import type { FieldProps } from './Field';
import { SuggestInput } from './inputs';

interface Props extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  /** Which files and folders are offered; files and links unless given. */
  offers?: (entry: Entry) => boolean;
  /** How an offered path is written, where that is not relative to the payload. */
  spell?: (path: string) => string;
  placeholder?: string;
}

/** A path that is picked from the previewed build's payload, or typed. */
export function PayloadPathInput({
  offers = ({ type }) => type !== 'folder',
  spell = (path) => path,
  ...input
}: Props) {
  const { payload } = usePreviewPlan();
  const paths = new Set(payload.filter(offers).map(({ path }) => spell(path)));
  const placeholder = paths.size > 0 ? 'Pick from your files' : 'Add it under Files first';
  return <SuggestInput placeholder={placeholder} {...input} suggestions={[...paths]} />;
}
