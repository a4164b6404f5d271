import { useEffect } from 'react';
import { reportError } from '../store/notices';

/** Hands over text that is pasted outside any box or dialog, and reports a refusal. */
export function usePastedText(onText: (text: string) => unknown): void {
  useEffect(() => {
    async function take({ target, clipboardData }: ClipboardEvent) {
      if (target instanceof Element && target.closest('input, textarea, .cm-editor, [role=dialog]'))
        return;
      const text = clipboardData?.getData('text/plain');
      if (text) await onText(text);
    }
    const onPaste = (event: ClipboardEvent) => void take(event).catch(reportError);
    window.addEventListener('paste', onPaste);
    return () => window.removeEventListener('paste', onPaste);
  }, [onText]);
}
