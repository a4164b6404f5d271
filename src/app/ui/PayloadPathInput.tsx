import type { Entry } from '../../base/entry';
import { usePreviewPlan } from '../store/preview';
import type { FieldProps } from './Field';
import { SuggestInput } from './inputs';

interface PathChoice {
  /** Which files and folders are offered; files and links unless given. */
  offers?: (entry: Entry) => boolean;
  /** How an offered path is written, where that is not relative to the payload. */
  spell?: (path: string) => string;
}

/** Paths in the previewed build's payload. */
export function usePayloadPaths({
  offers = ({ type }) => type !== 'folder',
  spell = (path) => path,
}: PathChoice): string[] {
  const { payload } = usePreviewPlan();
  return [...new Set(payload.filter(offers).map(({ path }) => spell(path)))];
}

interface Props extends FieldProps, PathChoice {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
}

/** A path that is picked from the payload, or typed. */
export function PayloadPathInput({ offers, spell, ...input }: Props) {
  const paths = usePayloadPaths({ offers, spell });
  const placeholder = paths.length > 0 ? 'Pick from your files' : 'Add it under Files first';
  return <SuggestInput placeholder={placeholder} {...input} suggestions={paths} />;
}
