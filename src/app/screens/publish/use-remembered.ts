import { useState } from 'react';
import { useProjectStore } from '../../store/project-store';

/** Text that this browser remembers for the open project. It changes no package, so it is not part of it. */
export function useRemembered(name: string): [string, (text: string) => void] {
  const key = `spk-designer.${name}.${useProjectStore(({ id }) => id)}`;
  const [text, setText] = useState(() => {
    try {
      return localStorage.getItem(key) ?? '';
    } catch {
      return '';
    }
  });
  function remember(changed: string) {
    setText(changed);
    try {
      localStorage.setItem(key, changed);
    } catch {
      // Without storage, it lasts as long as the screen is open.
    }
  }
  return [text, remember];
}
