import { useShallow } from 'zustand/react/shallow';
import { useDocument } from '../../store/project-store';

/** Every key that has a value, for any build. */
export function useInfoKeysInUse(): string[] {
  return useDocument(
    useShallow(({ info, targets }) =>
      Object.keys({ ...info, ...targets.dsm6.info, ...targets.dsm7.info }),
    ),
  );
}
