import { useEffect } from 'react';
import { useRoute } from './routes';

const GIVE_UP_AFTER_MS = 5000;
const CONTROL = 'input:not([type=hidden], [hidden]), textarea, select, [contenteditable=true]';

/** The element for a field or its first part, or else for the nearest thing that holds it: `a.b.c`, then `a.b`. */
function elementFor(field: string, exactly: boolean): HTMLElement | undefined {
  const name = CSS.escape(field);
  const found =
    document.querySelector<HTMLElement>(`[data-field="${name}"]`) ??
    (exactly ? null : document.querySelector<HTMLElement>(`[data-field^="${name}."]`));
  if (found || exactly || !field.includes('.')) return found ?? undefined;
  return elementFor(field.slice(0, field.lastIndexOf('.')), false);
}

/** Focuses the field that the route names, as soon as its screen has rendered it. */
export function useFieldFocus(): void {
  // The whole route, so that asking for the same field again focuses it again.
  const route = useRoute();
  useEffect(() => {
    const { field } = route;
    if (!field) return;
    const started = performance.now();
    const timer = setInterval(() => {
      const waited = performance.now() - started;
      const element = elementFor(field, waited < GIVE_UP_AFTER_MS / 10);
      // A code editor loads after its screen.
      if (element?.querySelector('[aria-busy=true]') && waited < GIVE_UP_AFTER_MS) return;
      if (element || waited > GIVE_UP_AFTER_MS) clearInterval(timer);
      element?.scrollIntoView({ block: 'center' });
      const control =
        element?.querySelector<HTMLElement>(CONTROL) ?? element?.querySelector('button') ?? element;
      control?.focus({ preventScroll: true });
    }, 50);
    return () => clearInterval(timer);
  }, [route]);
}
