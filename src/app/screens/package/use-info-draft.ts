import { useEffect } from 'react';
import { useController } from 'react-hook-form';
import type { InfoKey } from '../../../dsm/info/info-keys';
import type { DsmMajor } from '../../../dsm/target';
import { infoValue, setInfoValue } from '../../../project/info-edits';
import { editDocument, useDocument } from '../../store/project-store';

/** INFO holds one line for each key, and a stray space at either end is never meant. */
function toStored(key: string, typed: string): string {
  return typed.trim().replace(/\s*\n\s*/g, key === 'changelog' ? '<br>' : ' ');
}

/** The text in the box, which may hold spaces and line breaks that the stored value does not. */
export function useInfoDraft({ key, label }: InfoKey, dsm?: DsmMajor) {
  const stored = useDocument((document) => infoValue(document, key, dsm));
  // In a form's name, a dot would mean nesting.
  const name = `dsm${dsm ?? ''}_${key.replaceAll('.', ':')}`;
  const { field } = useController<Record<string, string>>({ name, defaultValue: stored ?? '' });
  const { value: typed, onChange: setTyped } = field;
  // Undo, or a fix, changes the stored value from outside.
  const isCurrent = typed === stored || toStored(key, typed) === (stored ?? '');
  useEffect(() => {
    if (!isCurrent) setTyped(stored ?? '');
  }, [isCurrent, setTyped, stored]);

  function onChange(text: string) {
    setTyped(text);
    const value = toStored(key, text) || undefined;
    editDocument(`change ${label}`, (document) => setInfoValue(document, key, value, dsm), {
      coalesce: name,
    });
  }
  return { stored, value: isCurrent ? typed : (stored ?? ''), onChange };
}
