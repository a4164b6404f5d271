import { useState } from 'react';
import { useProjectStore } from '../../store/project-store';

/** Where the open project's source is hosted. It changes no package, so it is not in the project. */
export function useBaseUrl(): [string, (url: string) => void] {
  const key = `spk-designer.base-url.${useProjectStore(({ id }) => id)}`;
  const [url, setUrl] = useState(() => {
    try {
      return localStorage.getItem(key) ?? '';
    } catch {
      return '';
    }
  });
  function remember(typed: string) {
    setUrl(typed);
    try {
      localStorage.setItem(key, typed);
    } catch {
      // Without storage, it is typed again next time.
    }
  }
  return [url, remember];
}
