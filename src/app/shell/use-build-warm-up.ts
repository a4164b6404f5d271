import { useEffect } from 'react';
import { useFindings } from '../store/live-check';

/** Once the project's first check is done, the cores are free to load the build's workers. */
export function useBuildWarmUp(): void {
  useEffect(() => {
    const unsubscribe = useFindings.subscribe(({ checked }) => {
      if (!checked) return;
      unsubscribe();
      // A failure to load is reported when the user builds.
      import('../screens/build/build-store').then(
        ({ warmUpBuild }) => warmUpBuild(),
        () => undefined,
      );
    });
    return unsubscribe;
  }, []);
}
