import { useState } from 'react';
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

const isNoFolder = ({ type }: Entry) => type !== 'folder';

/** Paths in the previewed build's payload. It may be huge, so they are listed only while `focus` has it. */
export function usePayloadPaths({ offers = isNoFolder, spell = (path) => path }: PathChoice) {
  const { payload } = usePreviewPlan();
  const [hasFocus, setFocus] = useState(false);
  const offered = hasFocus ? payload.filter(offers) : [];
  return {
    paths: [...new Set(offered.map(({ path }) => spell(path)))],
    focus: { onFocus: () => setFocus(true), onBlur: () => setFocus(false) },
  };
}

interface Props extends FieldProps, PathChoice {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
}

/** A path that is picked from the payload, or typed. */
export function PayloadPathInput({ offers = isNoFolder, spell, ...input }: Props) {
  const { paths, focus } = usePayloadPaths({ offers, spell });
  const hasAny = usePreviewPlan().payload.some(offers);
  const placeholder = hasAny ? 'Pick from your files' : 'Add it under Files first';
  return (
    <div {...focus}>
      <SuggestInput placeholder={placeholder} {...input} suggestions={paths} />
    </div>
  );
}
