import { create } from 'zustand';
import { isAbort, messageOf } from '../../base/errors';

export interface Notice {
  id: number;
  severity: 'success' | 'info' | 'warning' | 'error';
  message: string;
  details?: readonly string[];
  action?: { label: string; run: () => void };
}

const MAX_SHOWN = 3;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let nextId = 0;

export function notify(
  message: string,
  severity: Notice['severity'] = 'success',
  details?: readonly string[],
  action?: Notice['action'],
): void {
  useNotices.setState(({ notices }) => {
    const others = notices.filter((notice) => notice.message !== message);
    return {
      notices: [...others, { id: nextId++, severity, message, details, action }].slice(-MAX_SHOWN),
    };
  });
}

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Shows a failure. The user's own cancelling is none. */
export function reportError(error: unknown): void {
  if (!isAbort(error)) notify(messageOf(error), 'error');
}
