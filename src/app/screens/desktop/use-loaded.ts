import { useEffect, useState } from 'react';
import { messageOf } from '../../../base/errors';

interface Loaded<Value> {
  value?: Value;
  error?: string;
}

/** What `load` gives for `source`; nothing while it is at work. `load` must be a stable function. */
export function useLoaded<Source, Value>(
  source: Source | undefined,
  load: (source: Source) => Promise<Value>,
): Loaded<Value> {
  const [result, setResult] = useState<Loaded<Value> & { source?: Source }>({});
  useEffect(() => {
    if (source === undefined) return;
    let isCurrent = true;
    load(source).then(
      (value) => isCurrent && setResult({ source, value }),
      (error: unknown) => isCurrent && setResult({ source, error: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [source, load]);
  return result.source === source ? result : {};
}
