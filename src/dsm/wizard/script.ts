import { STEP_KEYS } from './spelling';
import type { Step } from './steps';
import { writeWizard } from './write';

/** A dynamic wizard that writes these steps, for an author to build on. */
export function wizardScript(steps: readonly Step[]): string {
  const renames = Object.values(STEP_KEYS).map((keys) => `-e 's/"${keys[7]}"/"${keys[6]}"/'`);
  return `#!/bin/sh
# DSM runs this first, and shows the pages that it writes.

# The quotes around END keep $ and \\ as they are.
# To fill in a value, pass the pages through sed.
pages() {
  cat <<'END'
${writeWizard(steps, 7)}END
}

if [ "$SYNOPKG_DSM_VERSION_MAJOR" -ge 7 ]; then
  pages
else
  pages | sed ${renames.join(' \\\n    ')}
fi >"$SYNOPKG_TEMP_LOGFILE"
`;
}
