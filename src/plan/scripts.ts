import { EXECUTABLE_MODE, file } from '../base/entry';
import { LIFECYCLE_SCRIPTS } from '../dsm/scripts';
import type { Planner } from './part';

const NOTHING_TO_RUN = `#!/bin/sh
# This package keeps no program running, so every action succeeds.
case "$1" in
  start | stop | status | prestart | prestop | log) exit 0 ;;
  *) exit 0 ;;
esac
`;

/** The scripts that a package gets where its author has written none. */
export const planScripts: Planner = () => ({
  members: new Map(
    LIFECYCLE_SCRIPTS.filter(({ optional }) => !optional).map(({ name, when }) => {
      const text = name === 'start-stop-status' ? NOTHING_TO_RUN : `#!/bin/sh\n# ${when}\nexit 0\n`;
      return [`scripts/${name}`, file(text, EXECUTABLE_MODE)];
    }),
  ),
});
